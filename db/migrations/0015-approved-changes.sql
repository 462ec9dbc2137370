PRAGMA user_version = 15;

-- A text of a part that may be used though it differs from the known one. approved_by is NULL for a
-- text that was in use before approval was asked for.
CREATE TABLE part_approvals (
    id                 INTEGER PRIMARY KEY,
    part_definition_id INTEGER NOT NULL REFERENCES part_definitions,
    approved_by        TEXT,
    approved_at_us     INTEGER NOT NULL
) STRICT;

INSERT INTO part_approvals (part_definition_id, approved_at_us)
SELECT id, unixepoch() * 1000000 FROM part_definitions ORDER BY id;

-- How a lot's criteria differed from the known text of its part, one difference a line, and on whose
-- authority they were used.
CREATE TABLE criteria_changes (
    id          INTEGER PRIMARY KEY,
    lot_id      INTEGER NOT NULL UNIQUE REFERENCES lots,
    reference   TEXT NOT NULL,
    differences TEXT NOT NULL CHECK (differences <> ''),
    approval_id INTEGER REFERENCES part_approvals
) STRICT;

-- The last row of a bench and role stands; without one, the gain is 1 and the offset 0. approved_by
-- is NULL as above.
CREATE TABLE gain_approvals (
    id             INTEGER PRIMARY KEY,
    bench          TEXT NOT NULL,
    simulated      INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    role           TEXT NOT NULL,
    gain           REAL NOT NULL,
    offset         REAL NOT NULL,
    approved_by    TEXT,
    approved_at_us INTEGER NOT NULL
) STRICT;

INSERT INTO gain_approvals (bench, simulated, role, gain, offset, approved_at_us)
SELECT bench, simulated, role, gain, offset, unixepoch() * 1000000
FROM (SELECT bench, simulated, role, gain, offset, max(used_at_us)
      FROM (SELECT bench, simulated, setup_id, max(started_at_us) AS used_at_us
            FROM runs JOIN lots ON lots.id = lot_id
            GROUP BY bench, simulated, setup_id
            UNION ALL
            SELECT bench, simulated, setup_id, started_at_us
            FROM trial_runs JOIN trials ON trials.id = trial_id
            UNION ALL
            SELECT bench, simulated, setup_id, approved_at_us FROM approved_samples)
      JOIN setup_instruments USING (setup_id)
      GROUP BY bench, simulated, role)
WHERE gain <> 1 OR offset <> 0;

-- Rows are only ever added.

CREATE TRIGGER part_approvals_refuse_update BEFORE UPDATE ON part_approvals
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER part_approvals_refuse_delete BEFORE DELETE ON part_approvals
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER criteria_changes_refuse_update BEFORE UPDATE ON criteria_changes
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER criteria_changes_refuse_delete BEFORE DELETE ON criteria_changes
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER gain_approvals_refuse_update BEFORE UPDATE ON gain_approvals
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER gain_approvals_refuse_delete BEFORE DELETE ON gain_approvals
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
