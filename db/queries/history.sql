-- name: find-history
SELECT id FROM histories WHERE supplier_key = ? AND part_number = ? AND simulated = ?;

-- name: add-history
INSERT INTO histories (supplier_key, part_number, simulated, supplier) VALUES (?, ?, ?, ?);

-- name: list-suppliers
SELECT supplier, min(id) FROM histories GROUP BY supplier_key ORDER BY supplier_key;

-- name: list-histories
SELECT id, supplier, part_number, simulated
FROM histories
WHERE (?1 IS NULL OR supplier_key = ?1) AND (?2 IS NULL OR part_number = ?2)
ORDER BY supplier_key, part_number, simulated;

-- name: count-history-lots
SELECT count(*) FROM lot_severities WHERE history_id = ?;

-- name: add-lot-severity
INSERT INTO lot_severities (lot_id, history_id, major_reason, minor_reason) VALUES (?, ?, ?, ?);

-- name: get-lot-severity
SELECT major_reason, minor_reason FROM lot_severities WHERE lot_id = ?;

-- name: add-history-entry
INSERT INTO history_entries (history_id, class, kind, lot_id, inspected, defective, recorded_by,
                             remark, recorded_at_us, severity, discontinued, reason, standard, aql,
                             lots, rejected, rejected_lots, accepted_in_row, first_accepted, score)
VALUES (?, ?, ?, nullif(?, 0), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?);

-- name: get-switching-state
SELECT severity, discontinued, reason, standard, aql, lots, rejected, rejected_lots,
       accepted_in_row, first_accepted, score
FROM history_entries
WHERE history_id = ? AND class = ?
ORDER BY id DESC
LIMIT 1;

-- name: list-accepted-counts
SELECT inspected, defective
FROM history_entries
WHERE history_id = ? AND class = ? AND kind = 'accepted'
ORDER BY id DESC;

-- name: list-history-entries
SELECT class, kind, (SELECT name FROM lots WHERE id = lot_id), inspected, defective, recorded_by,
       remark, recorded_at_us, iif(discontinued, 'discontinued', severity), reason
FROM history_entries
WHERE history_id = ?
ORDER BY id DESC
LIMIT ?;
