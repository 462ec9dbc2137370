-- name: get-last-line-counter
SELECT max(counter) FROM line_runs WHERE station = ? AND bench = ? AND simulated = ?;

-- name: add-line-run
INSERT INTO line_runs (run_id, station, bench, simulated, counter, request_key, held)
VALUES (?, ?, ?, ?, ?, ?, ?);

-- name: find-line-run-by-key
SELECT run_id, counter, request_key, simulated,
       held AND NOT EXISTS (SELECT 1 FROM line_acknowledgements WHERE run_id = line_runs.run_id)
FROM line_runs WHERE request_key = ?;

-- name: find-last-line-run
SELECT run_id, counter, request_key, simulated,
       held AND NOT EXISTS (SELECT 1 FROM line_acknowledgements WHERE run_id = line_runs.run_id)
FROM line_runs WHERE station = ? AND bench = ? AND simulated = ?
ORDER BY counter DESC LIMIT 1;

-- name: is-run-acknowledged
SELECT 1 FROM line_acknowledgements WHERE run_id = ?;

-- name: add-line-acknowledgement
INSERT INTO line_acknowledgements (run_id, controller, acknowledged_at_us) VALUES (?, ?, ?);

-- name: is-run-cleared
SELECT 1 FROM line_clearances WHERE run_id = ?;

-- name: add-line-clearance
INSERT INTO line_clearances (run_id, controller, cleared_at_us) VALUES (?, ?, ?);

-- name: list-line-runs-newest-first
SELECT run_id, verdict, EXISTS (SELECT 1 FROM line_clearances WHERE run_id = line_runs.run_id)
FROM line_runs JOIN run_results ON run_results.id = run_id
WHERE line_runs.station = ? AND line_runs.bench = ? AND simulated = ?
ORDER BY counter DESC;
