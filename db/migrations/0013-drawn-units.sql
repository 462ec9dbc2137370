PRAGMA user_version = 13;

-- QcRules in criteria/decision/attempt.h.
ALTER TABLE lot_closings ADD COLUMN rules INTEGER NOT NULL DEFAULT 1 CHECK (rules IN (1, 2));

-- The position of the step that caused the verdict. NULL if none did, and in earlier rows.
ALTER TABLE verdicts ADD COLUMN step_position INTEGER;

-- Whether the operator's name was confirmed by that supervisor's PIN.
ALTER TABLE audit_entries ADD COLUMN confirmed INTEGER NOT NULL DEFAULT 0 CHECK (confirmed IN (0, 1));

-- The moment at which something was learnt in a run. They are numbered within their lot.
CREATE TABLE draws (
    id     INTEGER PRIMARY KEY,
    lot_id INTEGER NOT NULL REFERENCES lots,
    number INTEGER NOT NULL CHECK (number > 0),
    run_id INTEGER NOT NULL UNIQUE REFERENCES runs,
    UNIQUE (lot_id, number)
) STRICT;

-- Open lots go on under the new rules. Earlier versions did not record that a pattern was shown, so
-- every step that began counts as showing one, unless it is of a kind that shows none.
INSERT INTO draws (lot_id, number, run_id)
SELECT lot_id, row_number() OVER (PARTITION BY lot_id ORDER BY run.id), run.id
FROM run_results AS run
WHERE lot_id IN open_lots
  AND (verdict IN ('pass', 'fail', 'incomplete')
       OR EXISTS (SELECT 1 FROM steps
                  WHERE run_id = run.id
                    AND (steps.verdict = 'fail'
                         OR steps.verdict IN ('pass', 'error', 'aborted')
                            AND name NOT IN ('power-up', 'init', 'bus', 'status', 'identity', 'ddram',
                                             'cgram', 'ram', 'gram', 'registers', 'backlight', 'vop',
                                             'reverse-current', 'touch-resistance'))))
ORDER BY lot_id, run.id;

-- A mistake that was put right. The subject is a detail's name or a serial; run_id is the last run
-- of a withdrawn unit. approved_by is NULL where no supervisor's PIN was given.
CREATE TABLE corrections (
    id             INTEGER PRIMARY KEY,
    lot_id         INTEGER NOT NULL REFERENCES lots,
    kind           TEXT NOT NULL CHECK (kind IN ('detail', 'serial', 'withdrawal', 'cancellation')),
    subject        TEXT,
    old_value      TEXT,
    new_value      TEXT,
    run_id         INTEGER UNIQUE REFERENCES runs,
    reason         TEXT NOT NULL CHECK (reason <> ''),
    recorded_by    TEXT NOT NULL,
    approved_by    TEXT,
    recorded_at_us INTEGER NOT NULL,
    CONSTRAINT withdrawal_names_a_run CHECK ((run_id IS NOT NULL) = (kind = 'withdrawal'))
) STRICT;
CREATE INDEX corrections_by_lot ON corrections (lot_id);
CREATE UNIQUE INDEX cancellations_by_lot ON corrections (lot_id) WHERE kind = 'cancellation';

CREATE VIEW cancelled_lots AS SELECT lot_id FROM corrections WHERE kind = 'cancellation';

-- The unit that a run belongs to, where that is not the one it was stored under. The last row of a
-- run stands.
CREATE TABLE serial_corrections (
    id            INTEGER PRIMARY KEY,
    lot_id        INTEGER NOT NULL REFERENCES lots,
    correction_id INTEGER NOT NULL REFERENCES corrections,
    run_id        INTEGER NOT NULL REFERENCES runs,
    serial        TEXT NOT NULL CHECK (serial <> ''),
    attempt       INTEGER NOT NULL CHECK (attempt > 0)
) STRICT;
CREATE INDEX serial_corrections_by_run ON serial_corrections (run_id);
CREATE INDEX serial_corrections_by_serial ON serial_corrections (serial, lot_id);
CREATE INDEX serial_corrections_by_lot ON serial_corrections (lot_id);

-- For finding the runs of a serial, as corrected.
CREATE VIEW unit_runs AS
SELECT id, lot_id, serial, attempt FROM runs WHERE id NOT IN (SELECT run_id FROM serial_corrections)
UNION ALL
SELECT run_id, lot_id, serial, attempt FROM serial_corrections AS correction
WHERE id = (SELECT max(id) FROM serial_corrections WHERE run_id = correction.run_id);

DROP VIEW run_results;

-- Each run with the serial and the verdict that stand.
CREATE VIEW run_results AS
SELECT runs.id, uuid, runs.lot_id,
       coalesce(correction.serial, runs.serial) AS serial,
       coalesce(correction.attempt, runs.attempt) AS attempt,
       operator, station, bench, software, visual, sim_faults, started_at_us, setup_id,
       approved_sample_id, retest_reason,
       coalesce(verdicts.verdict, 'running') AS verdict,
       coalesce(verdicts.class, 'none') AS class,
       coalesce(verdicts.detail, '') AS detail,
       verdicts.ended_at_us, verdicts.step_position
FROM runs
LEFT JOIN verdicts ON verdicts.id = (SELECT max(id) FROM verdicts WHERE run_id = runs.id)
LEFT JOIN serial_corrections AS correction
       ON correction.id = (SELECT max(id) FROM serial_corrections WHERE run_id = runs.id);

-- For finding a serial's twins: SQLite folds A to Z, and the rare other serials are compared in C.
CREATE INDEX runs_by_folded_serial ON runs (lot_id, serial COLLATE NOCASE);
CREATE INDEX runs_with_unusual_serial ON runs (lot_id, serial) WHERE serial GLOB '*[^!-~]*';

DROP TRIGGER verdicts_take_places;
DROP TRIGGER voids_hand_places_on;
DROP TABLE sample_places;

-- An index, not a record: the units with more to them than one attempt that passed. Where a lot
-- stands can be told from these and the number of its draws.
CREATE TABLE notable_units (
    lot_id INTEGER NOT NULL,
    serial TEXT NOT NULL,
    PRIMARY KEY (lot_id, serial)
) STRICT, WITHOUT ROWID;

INSERT INTO notable_units SELECT DISTINCT lot_id, serial FROM runs WHERE lot_id IN open_lots;

CREATE TRIGGER retests_are_notable AFTER INSERT ON runs WHEN NEW.attempt > 1
BEGIN INSERT OR IGNORE INTO notable_units VALUES (NEW.lot_id, NEW.serial); END;

CREATE TRIGGER other_verdicts_are_notable AFTER INSERT ON verdicts WHEN NEW.verdict <> 'pass'
BEGIN INSERT OR IGNORE INTO notable_units SELECT lot_id, serial FROM runs WHERE id = NEW.run_id; END;

CREATE TRIGGER voids_are_notable AFTER INSERT ON voids
BEGIN INSERT OR IGNORE INTO notable_units SELECT lot_id, serial FROM runs WHERE id = NEW.run_id; END;

CREATE TRIGGER withdrawals_are_notable AFTER INSERT ON corrections
BEGIN INSERT OR IGNORE INTO notable_units SELECT lot_id, serial FROM runs WHERE id = NEW.run_id; END;

CREATE TRIGGER serial_corrections_are_notable AFTER INSERT ON serial_corrections
BEGIN INSERT OR IGNORE INTO notable_units VALUES (NEW.lot_id, NEW.serial); END;

CREATE TRIGGER cancellations_end_open AFTER INSERT ON corrections WHEN NEW.kind = 'cancellation'
BEGIN DELETE FROM open_lots WHERE id = NEW.lot_id; END;

-- A closed lot does not change, though it can be cancelled; a cancelled one takes no more units.

CREATE TRIGGER draws_need_open_lot BEFORE INSERT ON draws
WHEN NEW.lot_id NOT IN open_lots
BEGIN SELECT RAISE(ABORT, 'the lot is closed and takes no more results'); END;

CREATE TRIGGER corrections_need_open_lot BEFORE INSERT ON corrections
WHEN NEW.kind <> 'cancellation' AND NEW.lot_id NOT IN open_lots
BEGIN SELECT RAISE(ABORT, 'the lot is closed and cannot change'); END;

CREATE TRIGGER serial_corrections_need_open_lot BEFORE INSERT ON serial_corrections
WHEN NEW.lot_id NOT IN open_lots
BEGIN SELECT RAISE(ABORT, 'the lot is closed and cannot change'); END;

-- Rows are only ever added.

CREATE TRIGGER draws_refuse_update BEFORE UPDATE ON draws
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER draws_refuse_delete BEFORE DELETE ON draws
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER corrections_refuse_update BEFORE UPDATE ON corrections
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER corrections_refuse_delete BEFORE DELETE ON corrections
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER serial_corrections_refuse_update BEFORE UPDATE ON serial_corrections
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER serial_corrections_refuse_delete BEFORE DELETE ON serial_corrections
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
