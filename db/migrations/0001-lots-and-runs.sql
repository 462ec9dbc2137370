-- Times are microseconds since 1970, UTC: datetime(opened_at_us / 1000000, 'unixepoch').

PRAGMA application_id = 0x4C434451; -- "LCDQ"
PRAGMA user_version = 1;

CREATE TABLE part_definitions (
    id              INTEGER PRIMARY KEY,
    sha256          TEXT NOT NULL UNIQUE CHECK (length(sha256) = 64),
    part_number     TEXT NOT NULL CHECK (part_number <> ''),
    revision        TEXT NOT NULL,
    part_yaml       TEXT NOT NULL,
    inspection_yaml TEXT
) STRICT;

CREATE TABLE lots (
    id                 INTEGER PRIMARY KEY,
    uuid               TEXT NOT NULL UNIQUE CHECK (length(uuid) = 36),
    name               TEXT NOT NULL UNIQUE CHECK (name <> ''),
    supplier           TEXT NOT NULL CHECK (supplier <> ''),
    part_definition_id INTEGER NOT NULL REFERENCES part_definitions,
    simulated          INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    standard           TEXT NOT NULL,
    level              TEXT NOT NULL,
    lot_size           INTEGER NOT NULL CHECK (lot_size > 0),
    code_letter        TEXT NOT NULL CHECK (length(code_letter) <= 1),
    station            TEXT NOT NULL,
    software           TEXT NOT NULL,
    opened_by          TEXT NOT NULL,
    opened_at_us       INTEGER NOT NULL
) STRICT;

CREATE TABLE class_plans (
    id       INTEGER PRIMARY KEY,
    lot_id   INTEGER NOT NULL REFERENCES lots,
    class    TEXT NOT NULL CHECK (class IN ('minor', 'major')),
    aql      REAL NOT NULL CHECK (aql >= 0),
    severity TEXT NOT NULL CHECK (severity IN ('normal', 'tightened', 'reduced')),
    UNIQUE (lot_id, class)
) STRICT;

-- All numbers are cumulative; ac is -1 where the stage cannot accept.
CREATE TABLE plan_stages (
    id            INTEGER PRIMARY KEY,
    class_plan_id INTEGER NOT NULL REFERENCES class_plans,
    stage         INTEGER NOT NULL CHECK (stage BETWEEN 0 AND 6),
    n             INTEGER NOT NULL CHECK (n > 0),
    ac            INTEGER NOT NULL CHECK (ac >= -1),
    re            INTEGER NOT NULL CHECK (re > ac),
    UNIQUE (class_plan_id, stage)
) STRICT;

CREATE TABLE lot_closings (
    id           INTEGER PRIMARY KEY,
    lot_id       INTEGER NOT NULL UNIQUE REFERENCES lots,
    decision     TEXT NOT NULL CHECK (decision IN ('accept', 'reject')),
    closed_by    TEXT NOT NULL,
    closed_at_us INTEGER NOT NULL
) STRICT;

CREATE TABLE runs (
    id            INTEGER PRIMARY KEY,
    uuid          TEXT NOT NULL UNIQUE CHECK (length(uuid) = 36),
    lot_id        INTEGER NOT NULL REFERENCES lots,
    serial        TEXT NOT NULL CHECK (serial <> ''),
    attempt       INTEGER NOT NULL CHECK (attempt > 0),
    operator      TEXT NOT NULL,
    station       TEXT NOT NULL,
    bench         TEXT NOT NULL,
    software      TEXT NOT NULL,
    visual        TEXT NOT NULL,
    sim_faults    TEXT,
    started_at_us INTEGER NOT NULL,
    UNIQUE (serial, lot_id, attempt) -- also the index of a serial's history
) STRICT;
CREATE INDEX runs_by_lot ON runs (lot_id);

-- The last row of a run and position stands.
CREATE TABLE steps (
    id            INTEGER PRIMARY KEY,
    run_id        INTEGER NOT NULL REFERENCES runs,
    position      INTEGER NOT NULL CHECK (position >= 0),
    name          TEXT NOT NULL CHECK (name <> ''),
    verdict       TEXT NOT NULL CHECK (verdict IN
                      ('pass', 'fail', 'not-run', 'waived', 'pending', 'error', 'aborted')),
    class         TEXT NOT NULL CHECK (class IN ('none', 'minor', 'major')),
    detail        TEXT NOT NULL,
    clause        TEXT,
    started_at_us INTEGER NOT NULL,
    ended_at_us   INTEGER NOT NULL
) STRICT;
CREATE INDEX steps_by_run ON steps (run_id, position);

-- A limit that is NULL is open.
CREATE TABLE measurements (
    id            INTEGER PRIMARY KEY,
    step_id       INTEGER NOT NULL REFERENCES steps,
    name          TEXT NOT NULL CHECK (name <> ''),
    point         TEXT,
    value         REAL NOT NULL CHECK (abs(value) < 1e308),
    unit          TEXT NOT NULL,
    min           REAL,
    max           REAL CHECK (max >= min),
    min_exclusive INTEGER NOT NULL CHECK (min_exclusive IN (0, 1)),
    max_exclusive INTEGER NOT NULL CHECK (max_exclusive IN (0, 1)),
    clause        TEXT,
    passed        INTEGER NOT NULL CHECK (passed IN (0, 1))
) STRICT;
CREATE INDEX measurements_by_step ON measurements (step_id);

-- The last row of a run stands. Ids, not times, order the sample: a clock can step back.
CREATE TABLE verdicts (
    id          INTEGER PRIMARY KEY,
    run_id      INTEGER NOT NULL REFERENCES runs,
    verdict     TEXT NOT NULL CHECK (verdict IN ('pass', 'fail', 'incomplete', 'error', 'aborted')),
    class       TEXT NOT NULL CHECK (class IN ('none', 'minor', 'major')),
    detail      TEXT NOT NULL,
    ended_at_us INTEGER NOT NULL,
    CONSTRAINT pass_has_no_class CHECK (verdict <> 'pass' OR class = 'none'),
    CONSTRAINT fail_has_a_class CHECK (verdict <> 'fail' OR class <> 'none')
) STRICT;
CREATE INDEX verdicts_by_run ON verdicts (run_id);

-- Each run with the verdict that stands.
CREATE VIEW run_results AS
SELECT runs.*,
       coalesce(verdicts.verdict, 'running') AS verdict,
       coalesce(verdicts.class, 'none') AS class,
       coalesce(verdicts.detail, '') AS detail,
       verdicts.ended_at_us
FROM runs
LEFT JOIN verdicts ON verdicts.id = (SELECT max(id) FROM verdicts WHERE run_id = runs.id);

-- An index, not a record: SQLite cannot index the runs that lack a row in another table.
CREATE TABLE unfinished_runs (
    id INTEGER PRIMARY KEY REFERENCES runs
) STRICT;

CREATE TRIGGER runs_begin_unfinished AFTER INSERT ON runs
BEGIN INSERT INTO unfinished_runs VALUES (NEW.id); END;

CREATE TRIGGER verdicts_finish_runs AFTER INSERT ON verdicts
BEGIN DELETE FROM unfinished_runs WHERE id = NEW.run_id; END;

CREATE TRIGGER verdicts_stay_valid BEFORE INSERT ON verdicts
WHEN EXISTS (SELECT 1 FROM verdicts
             WHERE run_id = NEW.run_id AND verdict IN ('pass', 'fail')
               AND NEW.verdict NOT IN (verdict, 'fail'))
BEGIN SELECT RAISE(ABORT, 'a pass or a fail cannot be withdrawn; test the unit again'); END;

-- A closed lot does not change.

CREATE TRIGGER runs_need_open_lot BEFORE INSERT ON runs
WHEN EXISTS (SELECT 1 FROM lot_closings WHERE lot_id = NEW.lot_id)
BEGIN SELECT RAISE(ABORT, 'the lot is closed and takes no more results'); END;

CREATE TRIGGER steps_need_open_lot BEFORE INSERT ON steps
WHEN EXISTS (SELECT 1 FROM runs JOIN lot_closings USING (lot_id) WHERE runs.id = NEW.run_id)
BEGIN SELECT RAISE(ABORT, 'the lot is closed and takes no more results'); END;

CREATE TRIGGER measurements_need_open_lot BEFORE INSERT ON measurements
WHEN EXISTS (SELECT 1 FROM steps JOIN runs ON runs.id = run_id JOIN lot_closings USING (lot_id)
             WHERE steps.id = NEW.step_id)
BEGIN SELECT RAISE(ABORT, 'the lot is closed and takes no more results'); END;

CREATE TRIGGER verdicts_need_open_lot BEFORE INSERT ON verdicts
WHEN EXISTS (SELECT 1 FROM runs JOIN lot_closings USING (lot_id) WHERE runs.id = NEW.run_id)
BEGIN SELECT RAISE(ABORT, 'the lot is closed and takes no more results'); END;

-- Rows are only ever added.

CREATE TRIGGER part_definitions_refuse_update BEFORE UPDATE ON part_definitions
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER part_definitions_refuse_delete BEFORE DELETE ON part_definitions
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER lots_refuse_update BEFORE UPDATE ON lots
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER lots_refuse_delete BEFORE DELETE ON lots
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER class_plans_refuse_update BEFORE UPDATE ON class_plans
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER class_plans_refuse_delete BEFORE DELETE ON class_plans
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER plan_stages_refuse_update BEFORE UPDATE ON plan_stages
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER plan_stages_refuse_delete BEFORE DELETE ON plan_stages
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER lot_closings_refuse_update BEFORE UPDATE ON lot_closings
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER lot_closings_refuse_delete BEFORE DELETE ON lot_closings
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER runs_refuse_update BEFORE UPDATE ON runs
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER runs_refuse_delete BEFORE DELETE ON runs
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER steps_refuse_update BEFORE UPDATE ON steps
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER steps_refuse_delete BEFORE DELETE ON steps
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER measurements_refuse_update BEFORE UPDATE ON measurements
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER measurements_refuse_delete BEFORE DELETE ON measurements
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER verdicts_refuse_update BEFORE UPDATE ON verdicts
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER verdicts_refuse_delete BEFORE DELETE ON verdicts
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
