PRAGMA user_version = 5;

-- The rejected lot that this one presents again, after sorting or rework.
ALTER TABLE lots ADD COLUMN resubmits_id INTEGER REFERENCES lots;

-- NULL unless the run is a retest.
ALTER TABLE runs ADD COLUMN retest_reason TEXT CHECK (retest_reason <> '');

-- What came with a lot. NULL is not known.
CREATE TABLE deliveries (
    id               INTEGER PRIMARY KEY,
    lot_id           INTEGER NOT NULL UNIQUE REFERENCES lots,
    purchase_order   TEXT,
    date_code        TEXT,
    received_on      TEXT CHECK (received_on IS date(received_on)),
    label            TEXT,
    quantity_ordered INTEGER CHECK (quantity_ordered > 0),
    per_box          INTEGER CHECK (per_box > 0),
    boxes_per_carton INTEGER CHECK (boxes_per_carton > 0),
    pick_seed        INTEGER NOT NULL CHECK (pick_seed BETWEEN 0 AND 0xFFFFFFFF)
) STRICT;

CREATE TABLE lot_findings (
    id             INTEGER PRIMARY KEY,
    lot_id         INTEGER NOT NULL REFERENCES lots,
    kind           TEXT NOT NULL CHECK (kind IN ('wrong-part', 'wrong-quantity', 'mixed-types')),
    remark         TEXT NOT NULL CHECK (remark <> ''),
    recorded_by    TEXT NOT NULL,
    recorded_at_us INTEGER NOT NULL
) STRICT;
CREATE INDEX lot_findings_by_lot ON lot_findings (lot_id);

CREATE TABLE lot_finding_withdrawals (
    id             INTEGER PRIMARY KEY,
    lot_finding_id INTEGER NOT NULL UNIQUE REFERENCES lot_findings,
    reason         TEXT NOT NULL CHECK (reason <> ''),
    recorded_by    TEXT NOT NULL,
    approved_by    TEXT NOT NULL,
    recorded_at_us INTEGER NOT NULL
) STRICT;

CREATE TABLE voids (
    id             INTEGER PRIMARY KEY,
    run_id         INTEGER NOT NULL UNIQUE REFERENCES runs,
    reason         TEXT NOT NULL CHECK (reason <> ''),
    recorded_by    TEXT NOT NULL,
    approved_by    TEXT NOT NULL,
    recorded_at_us INTEGER NOT NULL
) STRICT;

-- The last row of a lot stands.
CREATE TABLE dispositions (
    id             INTEGER PRIMARY KEY,
    lot_id         INTEGER NOT NULL REFERENCES lots,
    kind           TEXT NOT NULL CHECK (kind IN ('accept', 'return', 'sort', 'concession', 'scrap')),
    reason         TEXT CHECK (reason <> ''),
    recorded_by    TEXT NOT NULL,
    approved_by    TEXT,
    recorded_at_us INTEGER NOT NULL,
    CONSTRAINT concession_is_approved
        CHECK (kind <> 'concession' OR (reason IS NOT NULL AND approved_by IS NOT NULL))
) STRICT;
CREATE INDEX dispositions_by_lot ON dispositions (lot_id);

CREATE TRIGGER dispositions_follow_decision BEFORE INSERT ON dispositions
WHEN NOT EXISTS (SELECT 1 FROM lot_closings
                 WHERE lot_id = NEW.lot_id AND (decision = 'accept' OR NEW.kind <> 'accept'))
BEGIN SELECT RAISE(ABORT, 'the lot is not closed with a decision that allows this'); END;

-- A closed lot does not change.

CREATE TRIGGER deliveries_need_open_lot BEFORE INSERT ON deliveries
WHEN EXISTS (SELECT 1 FROM lot_closings WHERE lot_id = NEW.lot_id)
BEGIN SELECT RAISE(ABORT, 'the lot is closed and cannot change'); END;

CREATE TRIGGER lot_findings_need_open_lot BEFORE INSERT ON lot_findings
WHEN EXISTS (SELECT 1 FROM lot_closings WHERE lot_id = NEW.lot_id)
BEGIN SELECT RAISE(ABORT, 'the lot is closed and cannot change'); END;

CREATE TRIGGER lot_finding_withdrawals_need_open_lot BEFORE INSERT ON lot_finding_withdrawals
WHEN EXISTS (SELECT 1 FROM lot_findings JOIN lot_closings USING (lot_id)
             WHERE lot_findings.id = NEW.lot_finding_id)
BEGIN SELECT RAISE(ABORT, 'the lot is closed and cannot change'); END;

CREATE TRIGGER voids_need_open_lot BEFORE INSERT ON voids
WHEN EXISTS (SELECT 1 FROM runs JOIN lot_closings USING (lot_id) WHERE runs.id = NEW.run_id)
BEGIN SELECT RAISE(ABORT, 'the lot is closed and cannot change'); END;

-- Rows are only ever added.

CREATE TRIGGER deliveries_refuse_update BEFORE UPDATE ON deliveries
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER deliveries_refuse_delete BEFORE DELETE ON deliveries
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER lot_findings_refuse_update BEFORE UPDATE ON lot_findings
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER lot_findings_refuse_delete BEFORE DELETE ON lot_findings
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER lot_finding_withdrawals_refuse_update BEFORE UPDATE ON lot_finding_withdrawals
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER lot_finding_withdrawals_refuse_delete BEFORE DELETE ON lot_finding_withdrawals
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER voids_refuse_update BEFORE UPDATE ON voids
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER voids_refuse_delete BEFORE DELETE ON voids
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER dispositions_refuse_update BEFORE UPDATE ON dispositions
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER dispositions_refuse_delete BEFORE DELETE ON dispositions
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
