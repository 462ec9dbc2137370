PRAGMA user_version = 9;

-- Who answered a check by eye after the run; NULL for a step of the run itself.
ALTER TABLE steps ADD COLUMN answered_by TEXT CHECK (answered_by <> '');

-- What an inspector saw, and how the lot's rules graded it. NULL is a figure that was not given.
CREATE TABLE findings (
    id        INTEGER PRIMARY KEY,
    step_id   INTEGER NOT NULL REFERENCES steps,
    kind      TEXT NOT NULL CHECK (kind <> ''),
    zone      TEXT CHECK (length(zone) = 1),
    length_mm REAL CHECK (length_mm >= 0),
    width_mm  REAL CHECK (width_mm >= 0),
    x_mm      REAL,
    y_mm      REAL,
    harms_use INTEGER NOT NULL CHECK (harms_use IN (0, 1)),
    remark    TEXT,
    standing  TEXT NOT NULL CHECK (standing IN ('ignored', 'allowed', 'undecided', 'defect')),
    class     TEXT NOT NULL CHECK (class IN ('none', 'minor', 'major')),
    reason    TEXT NOT NULL,
    clause    TEXT
) STRICT;
CREATE INDEX findings_by_step ON findings (step_id);

CREATE TABLE finding_figures (
    id         INTEGER PRIMARY KEY,
    finding_id INTEGER NOT NULL REFERENCES findings,
    name       TEXT NOT NULL CHECK (name <> ''),
    value      REAL NOT NULL CHECK (abs(value) < 1e308),
    UNIQUE (finding_id, name)
) STRICT;

CREATE TABLE photos (
    id         INTEGER PRIMARY KEY,
    finding_id INTEGER NOT NULL REFERENCES findings,
    content    BLOB NOT NULL
) STRICT;
CREATE INDEX photos_by_finding ON photos (finding_id);

-- A rule that a step's findings break, or may break. Several marks can make one breach.
CREATE TABLE breaches (
    id       INTEGER PRIMARY KEY,
    step_id  INTEGER NOT NULL REFERENCES steps,
    standing TEXT NOT NULL CHECK (standing IN ('undecided', 'defect')),
    class    TEXT NOT NULL CHECK (class IN ('none', 'minor', 'major')),
    reason   TEXT NOT NULL,
    clause   TEXT
) STRICT;
CREATE INDEX breaches_by_step ON breaches (step_id);

CREATE TRIGGER findings_need_open_lot BEFORE INSERT ON findings
WHEN EXISTS (SELECT 1 FROM steps JOIN runs ON runs.id = run_id JOIN lot_closings USING (lot_id)
             WHERE steps.id = NEW.step_id)
BEGIN SELECT RAISE(ABORT, 'the lot is closed and takes no more results'); END;
CREATE TRIGGER findings_refuse_update BEFORE UPDATE ON findings
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER findings_refuse_delete BEFORE DELETE ON findings
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER finding_figures_need_open_lot BEFORE INSERT ON finding_figures
WHEN EXISTS (SELECT 1 FROM findings JOIN steps ON steps.id = step_id JOIN runs ON runs.id = run_id
             JOIN lot_closings USING (lot_id) WHERE findings.id = NEW.finding_id)
BEGIN SELECT RAISE(ABORT, 'the lot is closed and takes no more results'); END;
CREATE TRIGGER finding_figures_refuse_update BEFORE UPDATE ON finding_figures
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER finding_figures_refuse_delete BEFORE DELETE ON finding_figures
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER photos_need_open_lot BEFORE INSERT ON photos
WHEN EXISTS (SELECT 1 FROM findings JOIN steps ON steps.id = step_id JOIN runs ON runs.id = run_id
             JOIN lot_closings USING (lot_id) WHERE findings.id = NEW.finding_id)
BEGIN SELECT RAISE(ABORT, 'the lot is closed and takes no more results'); END;
CREATE TRIGGER photos_refuse_update BEFORE UPDATE ON photos
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER photos_refuse_delete BEFORE DELETE ON photos
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;

CREATE TRIGGER breaches_need_open_lot BEFORE INSERT ON breaches
WHEN EXISTS (SELECT 1 FROM steps JOIN runs ON runs.id = run_id JOIN lot_closings USING (lot_id)
             WHERE steps.id = NEW.step_id)
BEGIN SELECT RAISE(ABORT, 'the lot is closed and takes no more results'); END;
CREATE TRIGGER breaches_refuse_update BEFORE UPDATE ON breaches
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER breaches_refuse_delete BEFORE DELETE ON breaches
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
