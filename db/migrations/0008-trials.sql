PRAGMA user_version = 8;

-- Trial runs have tables of their own, so that no query for a lot's sample can meet one.
CREATE TABLE trials (
    id                 INTEGER PRIMARY KEY,
    uuid               TEXT NOT NULL UNIQUE CHECK (length(uuid) = 36),
    name               TEXT NOT NULL UNIQUE CHECK (name <> ''),
    kind               TEXT NOT NULL CHECK (kind <> ''),
    part_definition_id INTEGER NOT NULL REFERENCES part_definitions,
    lot_id             INTEGER REFERENCES lots, -- where the units came from, if that is known
    simulated          INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    station            TEXT NOT NULL,
    software           TEXT NOT NULL,
    opened_by          TEXT NOT NULL,
    opened_at_us       INTEGER NOT NULL
) STRICT;

-- The last row of a trial stands.
CREATE TABLE trial_stresses (
    id             INTEGER PRIMARY KEY,
    trial_id       INTEGER NOT NULL REFERENCES trials,
    applied        TEXT NOT NULL CHECK (applied <> ''),
    duration_h     REAL CHECK (duration_h > 0),
    cycles         INTEGER CHECK (cycles > 0),
    recovery_h     REAL CHECK (recovery_h >= 0),
    recorded_by    TEXT NOT NULL,
    recorded_at_us INTEGER NOT NULL
) STRICT;
CREATE INDEX trial_stresses_by_trial ON trial_stresses (trial_id);

CREATE TABLE trial_runs (
    id            INTEGER PRIMARY KEY,
    uuid          TEXT NOT NULL UNIQUE CHECK (length(uuid) = 36),
    trial_id      INTEGER NOT NULL REFERENCES trials,
    phase         TEXT NOT NULL CHECK (phase IN ('before', 'after')),
    serial        TEXT NOT NULL CHECK (serial <> ''),
    attempt       INTEGER NOT NULL CHECK (attempt > 0),
    operator      TEXT NOT NULL,
    station       TEXT NOT NULL,
    bench         TEXT NOT NULL,
    software      TEXT NOT NULL,
    visual        TEXT NOT NULL,
    sim_faults    TEXT,
    started_at_us INTEGER NOT NULL,
    ended_at_us   INTEGER NOT NULL,
    verdict       TEXT NOT NULL CHECK (verdict IN ('pass', 'fail', 'incomplete', 'error', 'aborted')),
    class         TEXT NOT NULL CHECK (class IN ('none', 'minor', 'major')),
    detail        TEXT NOT NULL,
    setup_id      INTEGER NOT NULL REFERENCES setups,
    UNIQUE (trial_id, serial, attempt)
) STRICT;
CREATE INDEX trial_runs_by_serial ON trial_runs (serial);

CREATE TABLE trial_steps (
    id            INTEGER PRIMARY KEY,
    trial_run_id  INTEGER NOT NULL REFERENCES trial_runs,
    position      INTEGER NOT NULL CHECK (position >= 0),
    name          TEXT NOT NULL CHECK (name <> ''),
    verdict       TEXT NOT NULL,
    class         TEXT NOT NULL CHECK (class IN ('none', 'minor', 'major')),
    detail        TEXT NOT NULL,
    clause        TEXT,
    started_at_us INTEGER NOT NULL,
    ended_at_us   INTEGER NOT NULL
) STRICT;
CREATE INDEX trial_steps_by_run ON trial_steps (trial_run_id);

CREATE TABLE trial_measurements (
    id            INTEGER PRIMARY KEY,
    trial_step_id INTEGER NOT NULL REFERENCES trial_steps,
    name          TEXT NOT NULL CHECK (name <> ''),
    point         TEXT,
    value         REAL NOT NULL CHECK (abs(value) < 1e308),
    unit          TEXT NOT NULL,
    min           REAL,
    max           REAL CHECK (max >= min),
    min_exclusive INTEGER NOT NULL CHECK (min_exclusive IN (0, 1)),
    max_exclusive INTEGER NOT NULL CHECK (max_exclusive IN (0, 1)),
    clause        TEXT,
    passed        INTEGER NOT NULL CHECK (passed IN (0, 1)),
    marginal      INTEGER NOT NULL CHECK (marginal IN (0, 1))
) STRICT;
CREATE INDEX trial_measurements_by_step ON trial_measurements (trial_step_id);

CREATE TRIGGER trial_runs_keep_their_phase BEFORE INSERT ON trial_runs
WHEN (NEW.phase = 'after') <> EXISTS (SELECT 1 FROM trial_stresses WHERE trial_id = NEW.trial_id)
BEGIN SELECT RAISE(ABORT, 'the stress was recorded while the unit was under test'); END;

-- Rows are only ever added.

CREATE TRIGGER trials_refuse_update BEFORE UPDATE ON trials
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER trials_refuse_delete BEFORE DELETE ON trials
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER trial_stresses_refuse_update BEFORE UPDATE ON trial_stresses
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER trial_stresses_refuse_delete BEFORE DELETE ON trial_stresses
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER trial_runs_refuse_update BEFORE UPDATE ON trial_runs
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER trial_runs_refuse_delete BEFORE DELETE ON trial_runs
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER trial_steps_refuse_update BEFORE UPDATE ON trial_steps
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER trial_steps_refuse_delete BEFORE DELETE ON trial_steps
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER trial_measurements_refuse_update BEFORE UPDATE ON trial_measurements
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER trial_measurements_refuse_delete BEFORE DELETE ON trial_measurements
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
