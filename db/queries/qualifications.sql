-- name: add-figure
INSERT INTO qualifications (lot_id, item, serial, value, unit, min, max, min_exclusive,
                            max_exclusive, clause, result, method, correction, recorded_by,
                            recorded_at_us)
VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?);

-- name: count-figures
SELECT count(*) FROM qualifications WHERE lot_id = ? AND item = ? AND serial IS ?;

-- name: list-figures
SELECT serial, value, result, method, correction, recorded_by, recorded_at_us, superseded
FROM qualification_results
WHERE lot_id = ? AND item = ?
ORDER BY id;

-- name: get-failed-items
SELECT group_concat(item, ', ')
FROM (SELECT DISTINCT item FROM qualification_results
      WHERE lot_id = ? AND result = 'failed' AND NOT superseded
      ORDER BY item);
