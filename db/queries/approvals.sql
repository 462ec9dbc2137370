-- name: add-approved-sample
INSERT INTO approved_samples (uuid, part_definition_id, simulated, serial, tolerance_percent,
                              operator, station, bench, software, visual, sim_faults, setup_id,
                              approved_at_us)
VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?);

-- name: add-approved-reading
INSERT INTO approved_readings (sample_id, name, point, value, unit) VALUES (?, ?, ?, ?, ?);

-- name: find-sample-in-force
-- The last is chosen first, so that withdrawing it does not revive one that it replaced.
SELECT id
FROM approved_samples
WHERE id = (SELECT max(approved_samples.id)
            FROM approved_samples JOIN part_definitions ON part_definitions.id = part_definition_id
            WHERE part_number = ? COLLATE NOCASE AND simulated = ?)
  AND id NOT IN (SELECT sample_id FROM sample_withdrawals);

-- name: find-lot-sample
SELECT approved_sample_id FROM runs WHERE lot_id = ? AND approved_sample_id IS NOT NULL LIMIT 1;

-- name: count-runs-without-sample
SELECT count(*) FROM runs WHERE lot_id = ? AND approved_sample_id IS NULL;

-- name: get-approved-sample
SELECT serial, tolerance_percent, uuid, part_number, sha256, simulated, operator, station, bench,
       approved_at_us, reason, setup_id
FROM approved_samples
JOIN part_definitions ON part_definitions.id = part_definition_id
LEFT JOIN sample_withdrawals ON sample_id = approved_samples.id
WHERE approved_samples.id = ?;

-- name: list-approved-readings
SELECT name, point, value FROM approved_readings WHERE sample_id = ? ORDER BY id;

-- name: add-sample-withdrawal
INSERT INTO sample_withdrawals (sample_id, reason, withdrawn_by, withdrawn_at_us)
VALUES (?, ?, ?, ?);
