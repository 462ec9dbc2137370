-- name: add-audit-entry
-- Also for a restored copy of an older schema.
INSERT INTO audit_entries (id, stored_at_us, operator, station, lot_id, action, added, hash)
VALUES (?, ?, ?, ?, nullif(?, 0), ?, ?, ?);

-- name: add-confirmed-audit-entry
INSERT INTO audit_entries (id, stored_at_us, operator, station, lot_id, action, added, hash,
                           confirmed)
VALUES (?, ?, ?, ?, nullif(?, 0), ?, ?, ?, 1);

-- name: get-audit-head
SELECT id, lower(hex(hash)) FROM audit_entries ORDER BY id DESC LIMIT 1;

-- name: find-audit-hash
SELECT id FROM audit_entries WHERE substr(hex(hash), 1, length(?1)) = upper(?1);

-- name: list-audit-entries
SELECT entry.id, stored_at_us, operator, entry.station, lot_id, code, action, added,
       lower(hex(hash)), confirmed
FROM audit_entries AS entry LEFT JOIN current_lots AS lots ON lots.id = lot_id
ORDER BY entry.id;

-- name: list-lot-audit-entries
SELECT entry.id, stored_at_us, operator, entry.station, lot_id, code, action, added,
       lower(hex(hash)), confirmed
FROM audit_entries AS entry LEFT JOIN current_lots AS lots ON lots.id = lot_id
WHERE lot_id = ?
ORDER BY entry.id;

-- name: list-confirmed-names
SELECT operator, min(confirmed) FROM audit_entries WHERE lot_id = ? GROUP BY operator
HAVING max(confirmed);

-- name: has-audit-trail
SELECT 1 FROM sqlite_schema WHERE name = 'audit_entries';

-- name: list-record-tables
-- A table whose rows may be deleted is an index, not a record.
SELECT DISTINCT tbl_name FROM sqlite_schema
WHERE type = 'trigger' AND sql LIKE '%BEFORE DELETE%' AND tbl_name <> 'audit_entries';

-- Each make-* query writes a query for the table that it is given; NULL if there is no such table.

-- name: make-content-query
-- For each column: its name, whether it holds its default, and its value.
SELECT 'SELECT ' || group_concat(format('%Q, "%w" IS (%s) COLLATE BINARY, "%w"', name, name,
                                        coalesce(dflt_value, 'NULL'), name))
       || format(' FROM "%w" WHERE rowid = ?', ?1)
FROM (SELECT * FROM pragma_table_info(?1) ORDER BY cid);

-- name: make-parents-query
SELECT coalesce(group_concat(format('SELECT %Q, "%w" FROM "%w" WHERE rowid = ?1', "table", "from", ?1),
                             ' UNION ALL '),
                'SELECT NULL, NULL WHERE ?1 IS NULL')
FROM (SELECT * FROM pragma_foreign_key_list(?1) ORDER BY "from" <> 'lot_id', "from" <> 'run_id');

-- name: make-summary-query
-- "sample withdrawals: reason aged, withdrawn by qa"
SELECT format('SELECT rtrim(%Q%s, '':, '') FROM "%w" WHERE rowid = ?', replace(?1, '_', ' ') || ': ',
              group_concat(format(' || coalesce(%Q || nullif("%w", '''') || '', '', '''')',
                                  replace(name, '_', ' ') || ' ', name), ''), ?1)
FROM pragma_table_info(?1)
WHERE type = 'TEXT' AND name NOT IN ('uuid', 'sha256', 'station', 'software')
  AND name NOT LIKE '%yaml' AND name NOT LIKE '%hash';

-- name: make-ids-query
SELECT format('SELECT rowid FROM "%w" ORDER BY rowid', ?);

-- name: make-census-query
SELECT format('SELECT count(*), total(rowid) FROM "%w"', ?);
