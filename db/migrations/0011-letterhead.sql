PRAGMA user_version = 11;

-- The company that issues the reports. The last row is in force.
CREATE TABLE letterheads (
    id      INTEGER PRIMARY KEY,
    company TEXT CHECK (company <> ''),
    address TEXT CHECK (address <> ''),
    logo    BLOB CHECK (length(logo) > 0)
) STRICT;

-- Rows are only ever added.

CREATE TRIGGER letterheads_refuse_update BEFORE UPDATE ON letterheads
BEGIN SELECT RAISE(ABORT, 'records are never changed'); END;
CREATE TRIGGER letterheads_refuse_delete BEFORE DELETE ON letterheads
BEGIN SELECT RAISE(ABORT, 'records are never deleted'); END;
