PRAGMA user_version = 4;

-- The last row of a name stands.
CREATE TABLE people (
    id            INTEGER PRIMARY KEY,
    name          TEXT NOT NULL COLLATE NOCASE CHECK (name <> ''),
    pin_hash      TEXT,
    supervisor    INTEGER NOT NULL CHECK (supervisor IN (0, 1)),
    retired       INTEGER NOT NULL CHECK (retired IN (0, 1)),
    approved_by   TEXT NOT NULL,
    changed_at_us INTEGER NOT NULL,
    CONSTRAINT supervisors_have_pins CHECK ((pin_hash IS NOT NULL) = (supervisor AND NOT retired))
) STRICT;

-- A try belongs to the row that holds the PIN, so a new PIN starts with none.
CREATE TABLE pin_tries (
    id          INTEGER PRIMARY KEY,
    person_id   INTEGER NOT NULL REFERENCES people,
    act         TEXT NOT NULL,
    outcome     TEXT NOT NULL CHECK (outcome IN ('right', 'wrong', 'clock-back')),
    tried_at_us INTEGER NOT NULL
) STRICT;
CREATE INDEX pin_tries_by_person ON pin_tries (person_id);

-- The last row of a bench stands. Its waivers are lines of "step: reason", sorted.
CREATE TABLE waiver_approvals (
    id             INTEGER PRIMARY KEY,
    bench          TEXT NOT NULL,
    simulated      INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    waivers        TEXT NOT NULL,
    approved_by    TEXT NOT NULL,
    approved_at_us INTEGER NOT NULL
) STRICT;

-- Rows are only ever added.

CREATE TRIGGER people_refuse_update BEFORE UPDATE ON people
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER people_refuse_delete BEFORE DELETE ON people
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER pin_tries_refuse_update BEFORE UPDATE ON pin_tries
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER pin_tries_refuse_delete BEFORE DELETE ON pin_tries
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER waiver_approvals_refuse_update BEFORE UPDATE ON waiver_approvals
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER waiver_approvals_refuse_delete BEFORE DELETE ON waiver_approvals
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
