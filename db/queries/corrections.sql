-- name: add-correction
INSERT INTO corrections (lot_id, kind, subject, old_value, new_value, run_id, reason, recorded_by,
                         approved_by, recorded_at_us)
VALUES (?, ?, ?, ?, ?, nullif(?, 0), ?, ?, ?, ?);

-- name: add-serial-correction
INSERT INTO serial_corrections (lot_id, correction_id, run_id, serial, attempt)
VALUES (?, ?, ?, ?, ?);

-- name: list-corrections
SELECT kind, subject, old_value, new_value, reason, recorded_by, approved_by, recorded_at_us
FROM corrections
WHERE lot_id = ?
ORDER BY id;

-- name: describe-corrections
SELECT CASE kind WHEN 'cancellation' THEN 'cancelled the lot'
                 WHEN 'withdrawal' THEN 'withdrew unit ' || subject
                 ELSE format('corrected the %s from %s to %s', iif(kind = 'serial', kind, subject),
                             coalesce(old_value, 'nothing'), coalesce(new_value, 'nothing')) END
       || format(': %s%s', reason, ' (approved by ' || approved_by || ')')
FROM corrections WHERE id = ?;
