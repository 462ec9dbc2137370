PRAGMA user_version = 7;

-- The id is the sequence number. The hash covers the previous entry's hash, the other columns and
-- the content of the rows that added names: "steps:12 measurements:30-34".
CREATE TABLE audit_entries (
    id           INTEGER PRIMARY KEY,
    stored_at_us INTEGER NOT NULL,
    operator     TEXT NOT NULL,
    station      TEXT NOT NULL,
    lot_id       INTEGER REFERENCES lots,
    action       TEXT NOT NULL,
    added        TEXT NOT NULL,
    hash         BLOB NOT NULL CHECK (length(hash) = 32)
) STRICT;
CREATE INDEX audit_entries_by_lot ON audit_entries (lot_id) WHERE lot_id IS NOT NULL;

CREATE TRIGGER audit_entries_refuse_update BEFORE UPDATE ON audit_entries
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER audit_entries_refuse_delete BEFORE DELETE ON audit_entries
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
