-- name: add-approved-sample
INSERT INTO approved_samples (uuid, part_definition_id, simulated, serial, tolerance_percent,
                              operator, station, bench, software, visual, sim_faults, setup_id,
                              approved_at_us)
VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?);

-- name: add-approved-reading
INSERT INTO approved_readings (sample_id, name, point, value, unit) VALUES (?, ?, ?, ?, ?);

-- name: get-approved-sample
-- The last is chosen first, so that withdrawing it does not revive one that it replaced.
SELECT id, serial, tolerance_percent, operator, station, bench, approved_at_us, setup_id
FROM approved_samples
WHERE id = (SELECT max(approved_samples.id)
            FROM approved_samples JOIN part_definitions ON part_definitions.id = part_definition_id
            WHERE part_number = ? COLLATE NOCASE AND simulated = ?)
  AND id NOT IN (SELECT sample_id FROM sample_withdrawals);

-- name: list-approved-readings
SELECT name, point, value FROM approved_readings WHERE sample_id = ? ORDER BY id;

-- name: add-sample-withdrawal
INSERT INTO sample_withdrawals (sample_id, reason, withdrawn_by, withdrawn_at_us)
VALUES (?, ?, ?, ?);

-- name: add-qualification
INSERT INTO qualifications (lot_id, item, serial, value, unit, min, max, min_exclusive,
                            max_exclusive, clause, result, method, recorded_by, recorded_at_us)
VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?);

-- name: list-qualifications
SELECT serial, value, result, method, recorded_by, recorded_at_us, n_entries - 1
FROM qualifications
JOIN (SELECT max(id) AS id, count(*) AS n_entries
      FROM qualifications WHERE lot_id = ? AND item = ? GROUP BY serial) USING (id)
ORDER BY id;
