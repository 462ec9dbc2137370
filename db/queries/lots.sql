-- name: find-definition
SELECT id FROM part_definitions WHERE sha256 = ?;

-- name: add-definition
INSERT INTO part_definitions (sha256, part_number, revision, part_yaml, inspection_yaml)
VALUES (?, ?, ?, ?, ?);

-- name: get-definition
SELECT part_yaml, inspection_yaml FROM part_definitions WHERE sha256 = ?;

-- name: find-lot
SELECT id FROM lots WHERE name = ?;

-- name: find-lot-by-uuid
SELECT id FROM lots WHERE uuid = ?;

-- name: list-lots-of-code
SELECT id, supplier, cancelled, id IN open_lots
FROM current_lots
WHERE code = ?1
  AND id IN (SELECT id FROM lots WHERE name = ?1 UNION SELECT lot_id FROM deliveries WHERE lot_code = ?1)
ORDER BY id;

-- name: get-lot-code
SELECT code, supplier FROM current_lots WHERE id = ?;

-- name: add-lot
INSERT INTO lots (uuid, name, supplier, part_definition_id, simulated, standard, level, lot_size,
                  code_letter, station, software, opened_by, opened_at_us, resubmits_id)
VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, nullif(?, 0));

-- name: add-closing
INSERT INTO lot_closings (lot_id, decision, closed_by, closed_at_us, rules) VALUES (?, ?, ?, ?, ?);

-- name: get-name-if-closed
SELECT code, cancelled FROM current_lots WHERE id = ? AND id NOT IN open_lots;

-- name: get-lot
SELECT lots.id, uuid, code, current.supplier, part_number, revision, sha256, simulated,
       standard, level, lot_size, unicode(code_letter), station, software, opened_by, opened_at_us,
       closed_by, closed_at_us, coalesce(decision, 'pending'), rules, cancelled
FROM lots
JOIN current_lots AS current USING (id)
JOIN part_definitions ON part_definitions.id = part_definition_id
LEFT JOIN lot_closings ON lot_id = lots.id
WHERE lots.id = ?;

-- name: find-lots
-- ?7 and ?8 are patterns for the text and for its supplier key. Each subquery runs at most once.
SELECT id
FROM lots
WHERE opened_at_us >= ?5 AND opened_at_us < ?6
  AND (?2 IS NULL OR part_definition_id IN (SELECT id FROM part_definitions
                                            WHERE part_number = ?2 COLLATE NOCASE))
  AND (?3 IS NULL OR id IN (SELECT lot_id
                            FROM current_histories AS history
                            CROSS JOIN current_severities ON history_id = history.id
                            WHERE supplier_key = ?3))
  AND (NOT ?1 OR id IN open_lots)
  AND (?4 = 'pending'
       OR ?4 = (SELECT decision FROM lot_closings WHERE lot_id = lots.id) AND id NOT IN cancelled_lots)
  AND (?7 IS NULL
       OR name LIKE ?7 ESCAPE '\' AND name <> uuid
       OR id IN (SELECT lot_id FROM deliveries WHERE lot_code LIKE ?7 ESCAPE '\')
       OR part_definition_id IN (SELECT id FROM part_definitions
                                 WHERE part_number LIKE ?7 ESCAPE '\')
       OR id IN (SELECT lot_id
                 FROM current_histories AS history
                 CROSS JOIN current_severities ON history_id = history.id
                 WHERE supplier_key LIKE ?8 ESCAPE '\')
       OR id IN (SELECT lot_id FROM unit_runs WHERE serial LIKE ?7 ESCAPE '\'))
ORDER BY id DESC
LIMIT ?9;

-- name: find-open-lots
SELECT id FROM open_lots ORDER BY id DESC LIMIT ?;

-- name: find-matching-serial
SELECT serial
FROM unit_runs
WHERE lot_id = ?1 AND serial LIKE ?2 ESCAPE '\'
  AND (SELECT code FROM current_lots WHERE id = ?1) NOT LIKE ?2 ESCAPE '\'
ORDER BY length(serial), id
LIMIT 1;

-- name: find-resubmission
SELECT id FROM lots WHERE resubmits_id = ? AND id <> ? AND id NOT IN cancelled_lots;

-- name: list-lots-of-order
SELECT DISTINCT lot_id FROM deliveries WHERE purchase_order = ? AND date_code = ? ORDER BY lot_id DESC;
