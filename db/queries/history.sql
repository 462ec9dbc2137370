-- name: find-history
SELECT min(id) FROM current_histories WHERE supplier_key = ? AND part_number = ? AND simulated = ?;

-- name: add-history
INSERT INTO histories (supplier_key, part_number, simulated, supplier) VALUES (?, ?, ?, ?);

-- name: list-histories
SELECT min(id), supplier, part_number, simulated
FROM current_histories
WHERE (?1 IS NULL OR supplier_key = ?1) AND (?2 IS NULL OR part_number = ?2)
GROUP BY supplier_key, part_number, simulated
ORDER BY supplier_key, part_number, simulated;

-- name: count-history-lots
SELECT count(*)
FROM current_histories AS own
CROSS JOIN current_histories AS merged USING (supplier_key, part_number, simulated)
CROSS JOIN current_severities ON history_id = merged.id
WHERE own.id = ? AND lot_id NOT IN cancelled_lots;

-- name: list-waiting-lots
-- Open lots of the history that have no unit yet.
SELECT open_lots.id
FROM open_lots
CROSS JOIN current_severities ON lot_id = open_lots.id
CROSS JOIN current_histories AS merged ON merged.id = history_id
WHERE (supplier_key, part_number, simulated) = (SELECT supplier_key, part_number, simulated
                                                FROM current_histories WHERE id = ?)
  AND NOT EXISTS (SELECT 1 FROM draws WHERE draws.lot_id = open_lots.id);

-- name: add-lot-severity
INSERT INTO lot_severities (lot_id, history_id, major_reason, minor_reason, chosen_by)
VALUES (?, ?, ?, ?, ?);

-- name: get-lot-severity
SELECT major_reason, minor_reason, chosen_by FROM current_severities WHERE lot_id = ?;

-- name: add-history-entry
INSERT INTO history_entries (history_id, class, kind, lot_id, inspected, defective, recorded_by,
                             remark, recorded_at_us, severity, discontinued, reason, standard, aql,
                             lots, rejected, rejected_lots, accepted_in_row, first_accepted, score,
                             outcome, first_id)
VALUES (?, ?, ?, nullif(?, 0), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, nullif(?, 0));

-- name: add-history-withdrawal
INSERT INTO history_withdrawals (entry_id) VALUES (?);

-- name: get-switching-state
SELECT severity, discontinued, reason, standard, aql, lots, rejected, rejected_lots,
       accepted_in_row, first_accepted, score
FROM current_entries
WHERE history_id = ? AND class = ?
ORDER BY id DESC
LIMIT 1;

-- name: list-accepted-counts
SELECT inspected, defective
FROM current_entries
WHERE history_id = ? AND class = ? AND kind = 'accepted'
ORDER BY id DESC;

-- The next three give the same columns.

-- name: list-history-entries
SELECT id, coalesce(first_id, id), history_id, class, kind, coalesce(outcome, kind), lot_id,
       inspected, defective, recorded_by, remark, recorded_at_us,
       iif(discontinued, 'discontinued', severity), reason
FROM current_entries
WHERE history_id = ?
ORDER BY id DESC
LIMIT ?;

-- name: list-entries-of-lot
SELECT id, coalesce(first_id, id), history_id, class, kind, coalesce(outcome, kind), lot_id,
       inspected, defective, recorded_by, remark, recorded_at_us,
       iif(discontinued, 'discontinued', severity), reason
FROM current_entries
WHERE lot_id = ?
ORDER BY id;

-- name: list-entries-from
-- Those of merged histories too.
SELECT entry.id, coalesce(first_id, entry.id) AS turn, history_id, class, kind,
       coalesce(outcome, kind), lot_id, inspected, defective, recorded_by, remark, recorded_at_us,
       iif(discontinued, 'discontinued', severity), reason
FROM current_histories AS own
CROSS JOIN current_histories AS merged USING (supplier_key, part_number, simulated)
CROSS JOIN current_entries AS entry ON history_id = merged.id
WHERE own.id = ? AND turn >= ?
ORDER BY turn;

-- name: has-unmerged-entries
SELECT 1
FROM current_histories AS own
CROSS JOIN current_histories AS merged USING (supplier_key, part_number, simulated)
CROSS JOIN current_entries ON history_id = merged.id
WHERE own.id = ? AND merged.id <> own.id
LIMIT 1;

-- name: get-next-review
SELECT id, lot_id FROM lots_to_review ORDER BY id LIMIT 1;

-- name: end-review
DELETE FROM lots_to_review WHERE id = ?;
