PRAGMA user_version = 3;

-- A lot without a row has a single plan that counts defectives.
CREATE TABLE plan_kinds (
    id              INTEGER PRIMARY KEY,
    lot_id          INTEGER NOT NULL UNIQUE REFERENCES lots,
    sampling        TEXT NOT NULL CHECK (sampling IN
                        ('single', 'double', 'multiple', 'zero-acceptance', 'fixed', 'full')),
    counting        TEXT NOT NULL CHECK (counting IN ('defectives', 'defects')),
    one_sample_size INTEGER NOT NULL CHECK (one_sample_size IN (0, 1))
) STRICT;

CREATE TRIGGER plan_kinds_refuse_update BEFORE UPDATE ON plan_kinds
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER plan_kinds_refuse_delete BEFORE DELETE ON plan_kinds
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
