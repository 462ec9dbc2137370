PRAGMA user_version = 14;

-- Five tables are made anew without their limit of one row for each lot: from now on the last row
-- stands. The rows keep their ids and the columns their order, so the audit trail still covers them.

-- lot_size and code_letter are NULL where those of the lot hold.
CREATE TABLE new_class_plans (
    id          INTEGER PRIMARY KEY,
    lot_id      INTEGER NOT NULL REFERENCES lots,
    class       TEXT NOT NULL CHECK (class IN ('minor', 'major')),
    aql         REAL NOT NULL CHECK (aql >= 0),
    severity    TEXT NOT NULL CHECK (severity IN ('normal', 'tightened', 'reduced')),
    lot_size    INTEGER CHECK (lot_size > 0),
    code_letter TEXT CHECK (length(code_letter) <= 1)
) STRICT;

-- All numbers are cumulative; ac is -1 where the stage cannot accept.
CREATE TABLE new_plan_stages (
    id            INTEGER PRIMARY KEY,
    class_plan_id INTEGER NOT NULL REFERENCES new_class_plans,
    stage         INTEGER NOT NULL CHECK (stage BETWEEN 0 AND 6),
    n             INTEGER NOT NULL CHECK (n > 0),
    ac            INTEGER NOT NULL CHECK (ac >= -1),
    re            INTEGER NOT NULL CHECK (re > ac),
    UNIQUE (class_plan_id, stage)
) STRICT;

-- What came with a lot. NULL is not known, but in lot_code and supplier it is as in lots. A code
-- that another lot had already stands here alone, and lots.name then holds the lot's UUID.
CREATE TABLE new_deliveries (
    id               INTEGER PRIMARY KEY,
    lot_id           INTEGER NOT NULL REFERENCES lots,
    purchase_order   TEXT,
    date_code        TEXT,
    received_on      TEXT CHECK (received_on IS date(received_on)),
    label            TEXT,
    quantity_ordered INTEGER CHECK (quantity_ordered > 0),
    per_box          INTEGER CHECK (per_box > 0),
    boxes_per_carton INTEGER CHECK (boxes_per_carton > 0),
    pick_seed        INTEGER NOT NULL CHECK (pick_seed BETWEEN 0 AND 0xFFFFFFFF),
    lot_code         TEXT CHECK (lot_code <> ''),
    supplier         TEXT CHECK (supplier <> '')
) STRICT;

-- chosen_by approved a plan other than the part's.
CREATE TABLE new_lot_severities (
    id           INTEGER PRIMARY KEY,
    lot_id       INTEGER NOT NULL REFERENCES lots,
    history_id   INTEGER NOT NULL REFERENCES histories,
    major_reason TEXT,
    minor_reason TEXT,
    chosen_by    TEXT
) STRICT;

-- A decided lot or a supervisor's act, and from severity on the state that it led to. Of the rows of
-- a history and class that are not withdrawn, the last stands. Ids, not times, give the order: a
-- clock can step back. outcome is how the lot ended, and kind what that counted as. An entry that
-- was worked out again names the first of its forerunners in first_id.
CREATE TABLE new_history_entries (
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
    outcome         TEXT,
    first_id        INTEGER
) STRICT;

INSERT INTO new_class_plans SELECT *, NULL, NULL FROM class_plans;
INSERT INTO new_plan_stages SELECT * FROM plan_stages;
INSERT INTO new_deliveries SELECT *, NULL, NULL FROM deliveries;
INSERT INTO new_lot_severities SELECT *, NULL FROM lot_severities;
INSERT INTO new_history_entries SELECT *, NULL, NULL FROM history_entries;

DROP TABLE plan_stages;
DROP TABLE class_plans;
DROP TABLE deliveries;
DROP TABLE lot_severities;
DROP TABLE history_entries;

ALTER TABLE new_class_plans RENAME TO class_plans;
ALTER TABLE new_plan_stages RENAME TO plan_stages;
ALTER TABLE new_deliveries RENAME TO deliveries;
ALTER TABLE new_lot_severities RENAME TO lot_severities;
ALTER TABLE new_history_entries RENAME TO history_entries;

CREATE INDEX class_plans_by_lot ON class_plans (lot_id, class);
CREATE INDEX deliveries_by_lot ON deliveries (lot_id);
CREATE INDEX deliveries_by_code ON deliveries (lot_code) WHERE lot_code IS NOT NULL;
CREATE INDEX deliveries_by_order ON deliveries (purchase_order, date_code)
WHERE purchase_order IS NOT NULL;
CREATE INDEX lot_severities_by_lot ON lot_severities (lot_id);
CREATE INDEX lot_severities_by_history ON lot_severities (history_id, lot_id);
CREATE INDEX history_entries_by_class ON history_entries (history_id, class);
CREATE INDEX history_entries_by_lot ON history_entries (lot_id);
CREATE INDEX lots_by_resubmitted ON lots (resubmits_id) WHERE resubmits_id IS NOT NULL;

-- An entry that no longer holds, as its lot or an earlier one was cancelled or decided otherwise.
CREATE TABLE history_withdrawals (
    id       INTEGER PRIMARY KEY,
    entry_id INTEGER NOT NULL UNIQUE REFERENCES history_entries
) STRICT;

-- The supplier that a key stands for after a renaming or a merge. The last row of a key stands.
CREATE TABLE supplier_names (
    id             INTEGER PRIMARY KEY,
    old_key        TEXT NOT NULL,
    old_name       TEXT NOT NULL,
    supplier_key   TEXT NOT NULL,
    supplier       TEXT NOT NULL CHECK (supplier <> ''),
    reason         TEXT NOT NULL CHECK (reason <> ''),
    approved_by    TEXT NOT NULL,
    recorded_at_us INTEGER NOT NULL
) STRICT;
CREATE INDEX supplier_names_by_key ON supplier_names (old_key);

-- Each lot with the code and the supplier that stand.
CREATE VIEW current_lots AS
SELECT lots.id, coalesce(lot_code, name) AS code,
       coalesce(deliveries.supplier, lots.supplier) AS supplier,
       EXISTS (SELECT 1 FROM cancelled_lots WHERE lot_id = lots.id) AS cancelled
FROM lots
LEFT JOIN deliveries ON deliveries.id = (SELECT max(id) FROM deliveries WHERE lot_id = lots.id);

CREATE VIEW current_severities AS
SELECT * FROM lot_severities AS severity
WHERE id = (SELECT max(id) FROM lot_severities WHERE lot_id = severity.lot_id);

-- Rows with one supplier_key, part and kind of bench are one history, under the lowest of their ids.
CREATE VIEW current_histories AS
SELECT histories.id, coalesce(names.supplier_key, histories.supplier_key) AS supplier_key,
       coalesce(names.supplier, histories.supplier) AS supplier, part_number, simulated
FROM histories
LEFT JOIN supplier_names AS names
       ON names.id = (SELECT max(id) FROM supplier_names WHERE old_key = histories.supplier_key);

CREATE VIEW current_entries AS
SELECT * FROM history_entries WHERE id NOT IN (SELECT entry_id FROM history_withdrawals);

-- An index, not a record: the lots that may have been decided, or undecided again, since their
-- supplier's history last took account of them. Lot 0 stands for the suppliers' keys.
CREATE TABLE lots_to_review (
    id     INTEGER PRIMARY KEY,
    lot_id INTEGER NOT NULL UNIQUE
) STRICT;

INSERT INTO lots_to_review (lot_id) SELECT 0 FROM histories LIMIT 1;
INSERT INTO lots_to_review (lot_id)
SELECT id FROM open_lots ORDER BY (SELECT max(id) FROM runs WHERE lot_id = open_lots.id) NULLS LAST;

CREATE TRIGGER verdicts_ask_for_review AFTER INSERT ON verdicts
BEGIN
    INSERT OR IGNORE INTO lots_to_review (lot_id)
    SELECT lot_id FROM runs
    WHERE id = NEW.run_id
      AND (NEW.verdict <> 'pass' OR EXISTS (SELECT 1 FROM notable_units WHERE lot_id = runs.lot_id));
END;

CREATE TRIGGER voids_ask_for_review AFTER INSERT ON voids
BEGIN INSERT OR IGNORE INTO lots_to_review (lot_id) SELECT lot_id FROM runs WHERE id = NEW.run_id; END;

CREATE TRIGGER lot_finding_withdrawals_ask_for_review AFTER INSERT ON lot_finding_withdrawals
BEGIN
    INSERT OR IGNORE INTO lots_to_review (lot_id)
    SELECT lot_id FROM lot_findings WHERE id = NEW.lot_finding_id;
END;

CREATE TRIGGER lot_findings_ask_for_review AFTER INSERT ON lot_findings
BEGIN INSERT OR IGNORE INTO lots_to_review (lot_id) VALUES (NEW.lot_id); END;

CREATE TRIGGER qualifications_ask_for_review AFTER INSERT ON qualifications
BEGIN INSERT OR IGNORE INTO lots_to_review (lot_id) VALUES (NEW.lot_id); END;

CREATE TRIGGER corrections_ask_for_review AFTER INSERT ON corrections
BEGIN INSERT OR IGNORE INTO lots_to_review (lot_id) VALUES (NEW.lot_id); END;

CREATE TRIGGER lot_closings_ask_for_review AFTER INSERT ON lot_closings
BEGIN INSERT OR IGNORE INTO lots_to_review (lot_id) VALUES (NEW.lot_id); END;

-- A closed lot does not change.

CREATE TRIGGER class_plans_need_open_lot BEFORE INSERT ON class_plans
WHEN NEW.lot_id NOT IN open_lots
BEGIN SELECT RAISE(ABORT, 'the lot is closed and cannot change'); END;

CREATE TRIGGER deliveries_need_open_lot BEFORE INSERT ON deliveries
WHEN NEW.lot_id NOT IN open_lots
BEGIN SELECT RAISE(ABORT, 'the lot is closed and cannot change'); END;

-- Rows are only ever added.

CREATE TRIGGER class_plans_refuse_update BEFORE UPDATE ON class_plans
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER class_plans_refuse_delete BEFORE DELETE ON class_plans
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER plan_stages_refuse_update BEFORE UPDATE ON plan_stages
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER plan_stages_refuse_delete BEFORE DELETE ON plan_stages
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER deliveries_refuse_update BEFORE UPDATE ON deliveries
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER deliveries_refuse_delete BEFORE DELETE ON deliveries
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER lot_severities_refuse_update BEFORE UPDATE ON lot_severities
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER lot_severities_refuse_delete BEFORE DELETE ON lot_severities
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER history_entries_refuse_update BEFORE UPDATE ON history_entries
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER history_entries_refuse_delete BEFORE DELETE ON history_entries
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER history_withdrawals_refuse_update BEFORE UPDATE ON history_withdrawals
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER history_withdrawals_refuse_delete BEFORE DELETE ON history_withdrawals
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER supplier_names_refuse_update BEFORE UPDATE ON supplier_names
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER supplier_names_refuse_delete BEFORE DELETE ON supplier_names
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
