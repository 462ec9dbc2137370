-- name: find-setup
SELECT id FROM setups WHERE sha256 = ?;

-- name: add-setup
INSERT INTO setups (sha256) VALUES (?);

-- name: add-setup-instrument
INSERT INTO setup_instruments (setup_id, role, device, identity, gain, offset, calibration_due,
                               overdue)
VALUES (?, ?, ?, ?, ?, ?, ?, ?);

-- name: add-setup-warning
INSERT INTO setup_warnings (setup_id, warning) VALUES (?, ?);

-- name: list-setup-instruments
SELECT role, device, identity, gain, offset, calibration_due, overdue
FROM setup_instruments
WHERE setup_id = ?
ORDER BY id;

-- name: list-setup-warnings
SELECT warning FROM setup_warnings WHERE setup_id = ? ORDER BY id;

-- name: list-lot-instruments
SELECT role, device, identity, gain, offset, calibration_due, overdue,
       sum(n_runs), min(first_run), max(last_run)
FROM (SELECT setup_id, count(*) AS n_runs, min(id) AS first_run, max(id) AS last_run
      FROM runs WHERE lot_id = ? GROUP BY setup_id)
JOIN setup_instruments USING (setup_id)
GROUP BY role, device, identity, gain, offset, calibration_due, overdue
ORDER BY min(first_run), min(id);

-- name: list-lot-warnings
SELECT warning, count(DISTINCT runs.id)
FROM runs JOIN setup_warnings USING (setup_id)
WHERE lot_id = ?
GROUP BY warning
ORDER BY min(runs.id), min(setup_warnings.id);
