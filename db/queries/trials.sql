-- name: add-trial
INSERT INTO trials (uuid, name, kind, part_definition_id, lot_id, simulated, station, software,
                    opened_by, opened_at_us)
VALUES (?, ?, ?, ?, nullif(?, 0), ?, ?, ?, ?, ?);

-- name: find-trial
SELECT id FROM trials WHERE name = ?;

-- name: get-trial
SELECT trials.uuid, trials.name, trials.kind, lots.name, trials.simulated, trials.opened_by,
       trials.opened_at_us, part_definitions.sha256
FROM trials
JOIN part_definitions ON part_definitions.id = trials.part_definition_id
LEFT JOIN lots ON lots.id = trials.lot_id
WHERE trials.id = ?;

-- name: list-trials
SELECT id FROM trials
WHERE ?1 IS NULL OR id IN (SELECT trial_id FROM trial_runs WHERE serial = ?1)
ORDER BY id;

-- name: add-trial-stress
INSERT INTO trial_stresses (trial_id, applied, duration_h, cycles, recovery_h, recorded_by,
                            recorded_at_us)
VALUES (?, ?, ?, nullif(?, 0), ?, ?, ?);

-- name: get-trial-stress
SELECT applied, duration_h, cycles, recovery_h, recorded_by, recorded_at_us
FROM trial_stresses WHERE trial_id = ? ORDER BY id DESC LIMIT 1;

-- name: add-trial-run
INSERT INTO trial_runs (trial_id, phase, uuid, serial, attempt, operator, station, bench, software,
                        visual, sim_faults, started_at_us, ended_at_us, verdict, class, detail,
                        setup_id)
VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, coalesce(?, ''), ?);

-- name: list-trial-runs
SELECT phase, id, uuid, serial, attempt, operator, station, bench, software, visual, sim_faults,
       started_at_us, ended_at_us, verdict, class, detail, setup_id
FROM trial_runs WHERE trial_id = ? ORDER BY id;

-- name: add-trial-step
INSERT INTO trial_steps (trial_run_id, position, name, verdict, class, detail, clause,
                         started_at_us, ended_at_us)
VALUES (?, ?, ?, ?, ?, coalesce(?, ''), ?, ?, ?);

-- name: list-trial-steps
SELECT id, position, name, verdict, class, detail, clause, started_at_us, ended_at_us
FROM trial_steps WHERE trial_run_id = ? ORDER BY position;

-- name: add-trial-measurement
INSERT INTO trial_measurements (trial_step_id, name, point, value, unit, min, max, min_exclusive,
                                max_exclusive, clause, passed, marginal)
VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?);

-- name: list-trial-measurements
SELECT name, point, value, unit, min, max, min_exclusive, max_exclusive, clause, passed, marginal
FROM trial_measurements WHERE trial_step_id = ? ORDER BY id;

-- name: describe-trials
SELECT format('opened trial %s: %s of %s', name, kind, part_number)
FROM trials JOIN part_definitions ON part_definitions.id = part_definition_id
WHERE trials.id = ?;

-- name: describe-trial_stresses
SELECT format('recorded the stress of trial %s: %s', name, applied)
FROM trial_stresses JOIN trials ON trials.id = trial_id
WHERE trial_stresses.id = ?;

-- name: describe-trial_runs
SELECT format('trial %s, %s %s the stress: %s', name, serial, phase, verdict)
FROM trial_runs JOIN trials ON trials.id = trial_id
WHERE trial_runs.id = ?;
