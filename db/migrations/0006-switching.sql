PRAGMA user_version = 6;

-- One supplier and part on one kind of bench. The key is the name without case and spacing.
CREATE TABLE histories (
    id           INTEGER PRIMARY KEY,
    supplier_key TEXT NOT NULL,
    part_number  TEXT NOT NULL COLLATE NOCASE,
    simulated    INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    supplier     TEXT NOT NULL CHECK (supplier <> ''),
    UNIQUE (supplier_key, part_number, simulated)
) STRICT;

CREATE TABLE lot_severities (
    id           INTEGER PRIMARY KEY,
    lot_id       INTEGER NOT NULL UNIQUE REFERENCES lots,
    history_id   INTEGER NOT NULL REFERENCES histories,
    major_reason TEXT,
    minor_reason TEXT
) STRICT;
CREATE INDEX lot_severities_by_history ON lot_severities (history_id, lot_id);

-- A closed lot or a supervisor's act, and from severity on the state that it led to. The last row
-- of a history and class stands. Ids, not times, give the order: a clock can step back.
CREATE TABLE history_entries (
    id              INTEGER PRIMARY KEY,
    history_id      INTEGER NOT NULL REFERENCES histories,
    class           TEXT NOT NULL CHECK (class IN ('minor', 'major')),
    kind            TEXT NOT NULL,
    lot_id          INTEGER REFERENCES lots,
    inspected       INTEGER NOT NULL CHECK (inspected >= 0),
    defective       INTEGER NOT NULL CHECK (defective >= 0),
    recorded_by     TEXT NOT NULL,
    remark          TEXT CHECK ((remark IS NULL) <> (lot_id IS NULL)),
    recorded_at_us  INTEGER NOT NULL,
    severity        TEXT NOT NULL CHECK (severity IN ('normal', 'tightened', 'reduced')),
    discontinued    INTEGER NOT NULL CHECK (discontinued IN (0, 1)),
    reason          TEXT,
    standard        TEXT NOT NULL,
    aql             REAL NOT NULL CHECK (aql >= 0),
    lots            INTEGER NOT NULL,
    rejected        INTEGER NOT NULL,
    rejected_lots   TEXT,
    accepted_in_row INTEGER NOT NULL,
    first_accepted  TEXT,
    score           INTEGER NOT NULL,
    UNIQUE (lot_id, class)
) STRICT;
CREATE INDEX history_entries_by_class ON history_entries (history_id, class);

CREATE TRIGGER histories_refuse_update BEFORE UPDATE ON histories
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER histories_refuse_delete BEFORE DELETE ON histories
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER lot_severities_refuse_update BEFORE UPDATE ON lot_severities
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER lot_severities_refuse_delete BEFORE DELETE ON lot_severities
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER history_entries_refuse_update BEFORE UPDATE ON history_entries
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER history_entries_refuse_delete BEFORE DELETE ON history_entries
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
