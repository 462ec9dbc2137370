-- name: get-last-attempt
-- A number stays taken under the serial that it was stored with.
SELECT max(coalesce((SELECT max(attempt) FROM runs WHERE lot_id = ?1 AND serial = ?2), 0),
           coalesce((SELECT max(attempt) FROM serial_corrections WHERE lot_id = ?1 AND serial = ?2), 0));

-- name: add-run
INSERT INTO runs (uuid, lot_id, serial, attempt, operator, station, bench, software, visual,
                  sim_faults, started_at_us, setup_id, approved_sample_id, retest_reason)
VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, nullif(?, 0), ?);

-- name: add-step
INSERT INTO steps (run_id, position, name, verdict, class, detail, clause, started_at_us,
                   ended_at_us, answered_by)
VALUES (?, ?, ?, ?, ?, coalesce(?, ''), ?, ?, ?, ?);

-- name: add-measurement
INSERT INTO measurements (step_id, name, point, value, unit, min, max, min_exclusive,
                          max_exclusive, clause, passed, marginal)
VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?);

-- name: add-verdict
INSERT INTO verdicts (run_id, verdict, class, detail, ended_at_us, step_position)
VALUES (?, ?, ?, coalesce(?, ''), ?, nullif(?, -1));

-- name: get-run
SELECT run_results.id, uuid, serial, attempt, operator, station, bench, software, visual,
       sim_faults, started_at_us, ended_at_us, verdict, class, detail, lot_id, approved_sample_id,
       retest_reason, reason, recorded_by, approved_by, recorded_at_us,
       coalesce(step_position, -1), setup_id
FROM run_results LEFT JOIN voids ON run_id = run_results.id
WHERE run_results.id = ?;

-- name: list-runs
SELECT id FROM runs WHERE lot_id = ? ORDER BY id;

-- name: list-steps
-- The superseded ones come too: dropping them is faster than looking for a later row for each.
SELECT id, position, name, verdict, class, detail, clause, started_at_us, ended_at_us, answered_by,
       EXISTS (SELECT 1 FROM findings WHERE step_id = steps.id)
FROM steps
WHERE run_id = ?
ORDER BY position, id;

-- name: list-measurements
SELECT steps.id, m.name, point, value, unit, min, max, min_exclusive, max_exclusive, m.clause,
       passed, marginal
FROM steps CROSS JOIN measurements AS m ON step_id = steps.id
WHERE run_id = ?
ORDER BY position, steps.id, m.id;

-- name: list-notable-steps
SELECT id, position, name, verdict, class, detail, clause, started_at_us, ended_at_us, answered_by,
       EXISTS (SELECT 1 FROM findings WHERE step_id = steps.id) AS has_findings
FROM steps
WHERE run_id = ?1 AND (verdict <> 'pass' OR answered_by IS NOT NULL OR has_findings)
  AND id = (SELECT max(id) FROM steps AS later WHERE run_id = ?1 AND position = steps.position)
ORDER BY position;

-- name: list-standing-measurements
SELECT name, point, value, unit, min, max, min_exclusive, max_exclusive, clause, passed, marginal
FROM measurements
WHERE step_id IN (SELECT max(id) FROM steps WHERE run_id = ? GROUP BY position)
ORDER BY step_id, id;

-- name: list-unfinished-runs
SELECT id FROM unfinished_runs;

-- name: get-serial-under-test
-- CROSS JOIN keeps the short table in the outer loop.
SELECT serial FROM unfinished_runs CROSS JOIN runs USING (id) WHERE lot_id = ? LIMIT 1;

-- name: get-highest-reading
SELECT value, unit, min, max, min_exclusive, max_exclusive
FROM measurements
WHERE step_id IN (SELECT max(id) FROM steps WHERE run_id = ? GROUP BY position) AND name = ?
ORDER BY value DESC
LIMIT 1;
