PRAGMA user_version = 2;

ALTER TABLE measurements ADD COLUMN marginal INTEGER NOT NULL DEFAULT 0 CHECK (marginal IN (0, 1));

-- A bench as it stood: its instruments, and what it was warned of. Many runs share one.
CREATE TABLE setups (
    id     INTEGER PRIMARY KEY,
    sha256 TEXT NOT NULL UNIQUE CHECK (length(sha256) = 64)
) STRICT;

CREATE TABLE setup_instruments (
    id              INTEGER PRIMARY KEY,
    setup_id        INTEGER NOT NULL REFERENCES setups,
    role            TEXT NOT NULL CHECK (role <> ''),
    device          TEXT NOT NULL,
    identity        TEXT,
    gain            REAL NOT NULL,
    offset          REAL NOT NULL,
    calibration_due TEXT,
    overdue         INTEGER NOT NULL CHECK (overdue IN (0, 1))
) STRICT;
CREATE INDEX setup_instruments_by_setup ON setup_instruments (setup_id);

CREATE TABLE setup_warnings (
    id       INTEGER PRIMARY KEY,
    setup_id INTEGER NOT NULL REFERENCES setups,
    warning  TEXT NOT NULL CHECK (warning <> '')
) STRICT;
CREATE INDEX setup_warnings_by_setup ON setup_warnings (setup_id);

-- NULL in runs from before this migration.
ALTER TABLE runs ADD COLUMN setup_id INTEGER REFERENCES setups;

-- The last row of a part number and kind of bench stands, until it is withdrawn.
CREATE TABLE approved_samples (
    id                 INTEGER PRIMARY KEY,
    uuid               TEXT NOT NULL UNIQUE CHECK (length(uuid) = 36),
    part_definition_id INTEGER NOT NULL REFERENCES part_definitions,
    simulated          INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    serial             TEXT NOT NULL CHECK (serial <> ''),
    tolerance_percent  REAL CHECK (tolerance_percent > 0), -- NULL keeps the part's own
    operator           TEXT NOT NULL,
    station            TEXT NOT NULL,
    bench              TEXT NOT NULL,
    software           TEXT NOT NULL,
    visual             TEXT NOT NULL,
    sim_faults         TEXT,
    setup_id           INTEGER NOT NULL REFERENCES setups,
    approved_at_us     INTEGER NOT NULL
) STRICT;

CREATE TABLE approved_readings (
    id        INTEGER PRIMARY KEY,
    sample_id INTEGER NOT NULL REFERENCES approved_samples,
    name      TEXT NOT NULL CHECK (name <> ''),
    point     TEXT,
    value     REAL NOT NULL CHECK (abs(value) < 1e308),
    unit      TEXT NOT NULL
) STRICT;
CREATE INDEX approved_readings_by_sample ON approved_readings (sample_id);

CREATE TABLE sample_withdrawals (
    id              INTEGER PRIMARY KEY,
    sample_id       INTEGER NOT NULL UNIQUE REFERENCES approved_samples,
    reason          TEXT NOT NULL CHECK (reason <> ''),
    withdrawn_by    TEXT NOT NULL,
    withdrawn_at_us INTEGER NOT NULL
) STRICT;

ALTER TABLE runs ADD COLUMN approved_sample_id INTEGER REFERENCES approved_samples;
CREATE INDEX runs_with_sample ON runs (lot_id, approved_sample_id)
WHERE approved_sample_id IS NOT NULL;

CREATE TRIGGER runs_keep_their_lots_sample BEFORE INSERT ON runs
WHEN (SELECT approved_sample_id IS NOT NEW.approved_sample_id FROM runs
      WHERE lot_id = NEW.lot_id AND approved_sample_id IS NOT NULL LIMIT 1)
BEGIN SELECT RAISE(ABORT, 'the lot is judged against another approved sample; test the unit again'); END;

-- A limit that is NULL is open. A row with a correction, which is the reason for it, supersedes the
-- earlier rows of its lot, item and serial.
CREATE TABLE qualifications (
    id             INTEGER PRIMARY KEY,
    lot_id         INTEGER NOT NULL REFERENCES lots,
    item           TEXT NOT NULL CHECK (item <> ''),
    serial         TEXT CHECK (serial <> ''),
    value          REAL NOT NULL CHECK (abs(value) < 1e308),
    unit           TEXT NOT NULL,
    min            REAL,
    max            REAL CHECK (max >= min),
    min_exclusive  INTEGER NOT NULL CHECK (min_exclusive IN (0, 1)),
    max_exclusive  INTEGER NOT NULL CHECK (max_exclusive IN (0, 1)),
    clause         TEXT,
    result         TEXT NOT NULL CHECK (result IN ('passed', 'failed', 'recorded')),
    method         TEXT,
    correction     TEXT CHECK (correction <> ''),
    recorded_by    TEXT NOT NULL,
    recorded_at_us INTEGER NOT NULL
) STRICT;
CREATE INDEX qualifications_by_lot ON qualifications (lot_id, item, serial);

CREATE VIEW qualification_results AS
SELECT *, EXISTS (SELECT 1 FROM qualifications AS later
                  WHERE later.lot_id = entry.lot_id AND later.item = entry.item
                    AND later.serial IS entry.serial AND later.id > entry.id
                    AND later.correction IS NOT NULL) AS superseded
FROM qualifications AS entry;

CREATE TRIGGER qualifications_need_open_lot BEFORE INSERT ON qualifications
WHEN EXISTS (SELECT 1 FROM lot_closings WHERE lot_id = NEW.lot_id)
BEGIN SELECT RAISE(ABORT, 'the lot is closed and takes no more results'); END;

-- Rows are only ever added.

CREATE TRIGGER setups_refuse_update BEFORE UPDATE ON setups
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER setups_refuse_delete BEFORE DELETE ON setups
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER setup_instruments_refuse_update BEFORE UPDATE ON setup_instruments
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER setup_instruments_refuse_delete BEFORE DELETE ON setup_instruments
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER setup_warnings_refuse_update BEFORE UPDATE ON setup_warnings
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER setup_warnings_refuse_delete BEFORE DELETE ON setup_warnings
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER approved_samples_refuse_update BEFORE UPDATE ON approved_samples
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER approved_samples_refuse_delete BEFORE DELETE ON approved_samples
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER approved_readings_refuse_update BEFORE UPDATE ON approved_readings
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER approved_readings_refuse_delete BEFORE DELETE ON approved_readings
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER sample_withdrawals_refuse_update BEFORE UPDATE ON sample_withdrawals
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER sample_withdrawals_refuse_delete BEFORE DELETE ON sample_withdrawals
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER qualifications_refuse_update BEFORE UPDATE ON qualifications
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER qualifications_refuse_delete BEFORE DELETE ON qualifications
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
