PRAGMA user_version = 10;

-- A run that a line controller started. Station, bench and simulated name the line, so that no
-- bench is handed another's result.
CREATE TABLE line_runs (
    id          INTEGER PRIMARY KEY,
    run_id      INTEGER NOT NULL UNIQUE REFERENCES runs,
    station     TEXT NOT NULL,
    bench       TEXT NOT NULL,
    simulated   INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    counter     INTEGER NOT NULL CHECK (counter > 0),
    request_key TEXT UNIQUE CHECK (request_key <> ''),
    held        INTEGER NOT NULL CHECK (held IN (0, 1)), -- its result awaits an acknowledgement
    UNIQUE (station, bench, simulated, counter)
) STRICT;

CREATE TABLE line_acknowledgements (
    id                 INTEGER PRIMARY KEY,
    run_id             INTEGER NOT NULL UNIQUE REFERENCES runs,
    controller         TEXT NOT NULL,
    acknowledged_at_us INTEGER NOT NULL
) STRICT;

-- A controller cleared the fault that like failures had raised, the last of them being this run.
CREATE TABLE line_clearances (
    id            INTEGER PRIMARY KEY,
    run_id        INTEGER NOT NULL UNIQUE REFERENCES runs,
    controller    TEXT NOT NULL,
    cleared_at_us INTEGER NOT NULL
) STRICT;

-- Rows are only ever added.

CREATE TRIGGER line_runs_refuse_update BEFORE UPDATE ON line_runs
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER line_runs_refuse_delete BEFORE DELETE ON line_runs
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER line_acknowledgements_refuse_update BEFORE UPDATE ON line_acknowledgements
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER line_acknowledgements_refuse_delete BEFORE DELETE ON line_acknowledgements
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER line_clearances_refuse_update BEFORE UPDATE ON line_clearances
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER line_clearances_refuse_delete BEFORE DELETE ON line_clearances
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
