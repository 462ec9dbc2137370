-- name: add-delivery
INSERT INTO deliveries (lot_id, purchase_order, date_code, received_on, label, quantity_ordered,
                        per_box, boxes_per_carton, pick_seed, lot_code, supplier)
SELECT id, ?2, ?3, ?4, ?5, nullif(?6, 0), nullif(?7, 0), nullif(?8, 0), ?9, nullif(?10, name),
       nullif(?11, supplier)
FROM lots WHERE id = ?1;

-- name: get-delivery
SELECT resubmits_id, purchase_order, date_code, received_on, label, quantity_ordered, per_box,
       boxes_per_carton, pick_seed
FROM lots LEFT JOIN deliveries ON lot_id = lots.id
WHERE lots.id = ?
ORDER BY deliveries.id DESC
LIMIT 1;

-- name: add-lot-finding
INSERT INTO lot_findings (lot_id, kind, remark, recorded_by, recorded_at_us) VALUES (?, ?, ?, ?, ?);

-- name: add-lot-finding-withdrawal
INSERT INTO lot_finding_withdrawals (lot_finding_id, reason, recorded_by, approved_by,
                                     recorded_at_us)
VALUES (?, ?, ?, ?, ?);

-- name: list-lot-findings
SELECT finding.id, kind, remark, finding.recorded_by, finding.recorded_at_us,
       reason, withdrawal.recorded_by, approved_by, withdrawal.recorded_at_us
FROM lot_findings AS finding
LEFT JOIN lot_finding_withdrawals AS withdrawal ON lot_finding_id = finding.id
WHERE lot_id = ?
ORDER BY finding.id;

-- name: add-void
INSERT INTO voids (run_id, reason, recorded_by, approved_by, recorded_at_us) VALUES (?, ?, ?, ?, ?);

-- name: find-void
SELECT id FROM voids WHERE run_id = ?;

-- name: list-attempt-notes
SELECT serial, attempt, verdict, retest_reason, reason, recorded_by, approved_by, recorded_at_us,
       EXISTS (SELECT 1 FROM people WHERE supervisor AND changed_at_us <= recorded_at_us)
FROM run_results LEFT JOIN voids ON run_id = run_results.id
WHERE lot_id = ? AND (retest_reason IS NOT NULL OR reason IS NOT NULL)
ORDER BY run_results.id;

-- name: add-disposition
INSERT INTO dispositions (lot_id, kind, reason, recorded_by, approved_by, recorded_at_us)
VALUES (?, ?, ?, ?, ?, ?);

-- name: list-dispositions
SELECT kind, reason, recorded_by, approved_by, recorded_at_us
FROM dispositions
WHERE lot_id = ?
ORDER BY id;

-- name: list-attempts-of-serial
SELECT id FROM unit_runs WHERE serial = ? ORDER BY lot_id, attempt;

-- name: find-corrected-serial
SELECT serial FROM run_results WHERE id = (SELECT max(id) FROM runs WHERE serial = ?);

-- name: list-samples-of-serial
SELECT part_number, simulated, operator, approved_at_us, reason,
       (SELECT count(*) FROM runs WHERE approved_sample_id = approved_samples.id)
FROM approved_samples
JOIN part_definitions ON part_definitions.id = part_definition_id
LEFT JOIN sample_withdrawals ON sample_id = approved_samples.id
WHERE serial = ?
ORDER BY approved_samples.id;

-- name: find-attempt
SELECT id FROM unit_runs WHERE lot_id = ? AND serial = ? AND attempt = ?;

-- name: get-last-serial-number
-- The highest of each number of digits. ':' follows '9', and the first GLOB is that of the index.
WITH digits (n) AS (VALUES (1), (2), (3), (4), (5), (6), (7), (8), (9))
SELECT max((SELECT CAST(substr(serial, length(?1) + 1) AS INTEGER)
            FROM runs INDEXED BY runs_by_generated_serial
            WHERE serial GLOB '*-U[0-9]*' AND length(serial) = length(?1) + n
              AND serial >= ?1 || '0' AND serial < ?1 || ':'
              AND substr(serial, length(?1) + 1) NOT GLOB '*[^0-9]*'
            ORDER BY serial DESC
            LIMIT 1))
FROM digits;

-- name: is-serial-used
SELECT EXISTS (SELECT 1 FROM runs WHERE serial = ?1)
       OR EXISTS (SELECT 1 FROM serial_corrections WHERE serial = ?1)
       OR EXISTS (SELECT 1 FROM approved_samples WHERE serial = ?1)
       OR EXISTS (SELECT 1 FROM trial_runs WHERE serial = ?1)
       OR EXISTS (SELECT 1 FROM qualifications WHERE serial = ?1);

-- name: get-serial-prefix
SELECT substr(code, 1, ?) || '-U' FROM current_lots WHERE id = ?;
