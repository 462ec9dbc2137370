-- name: add-delivery
INSERT INTO deliveries (lot_id, purchase_order, date_code, received_on, label, quantity_ordered,
                        per_box, boxes_per_carton, pick_seed)
VALUES (?, ?, ?, ?, ?, nullif(?, 0), nullif(?, 0), nullif(?, 0), ?);

-- name: get-delivery
SELECT lots.resubmits_id, earlier.name, purchase_order, date_code, received_on, label,
       quantity_ordered, per_box, boxes_per_carton, pick_seed
FROM lots
LEFT JOIN lots AS earlier ON earlier.id = lots.resubmits_id
LEFT JOIN deliveries ON lot_id = lots.id
WHERE lots.id = ?;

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

-- name: list-voids
SELECT run_id, serial, attempt,
       (SELECT verdict FROM verdicts WHERE run_id = runs.id ORDER BY id DESC LIMIT 1),
       reason, recorded_by, approved_by, recorded_at_us
FROM runs CROSS JOIN voids ON run_id = runs.id
WHERE lot_id = ?
ORDER BY voids.id;

-- name: add-disposition
INSERT INTO dispositions (lot_id, kind, reason, recorded_by, approved_by, recorded_at_us)
VALUES (?, ?, ?, ?, ?, ?);

-- name: list-dispositions
SELECT kind, reason, recorded_by, approved_by, recorded_at_us
FROM dispositions
WHERE lot_id = ?
ORDER BY id;

-- name: list-attempts-of-serial
SELECT runs.id, name
FROM runs CROSS JOIN lots ON lots.id = lot_id
WHERE serial = ?1 AND (?2 = 0 OR lot_id = ?2)
ORDER BY lot_id, attempt;

-- name: has-valid-attempt
SELECT 1 FROM run_results WHERE lot_id = ? AND serial = ? AND verdict IN ('pass', 'fail') LIMIT 1;

-- name: get-last-serial-number
-- ':' follows '9', so that the range is one of the index of serials.
SELECT max(CAST(substr(serial, length(?1) + 1) AS INTEGER))
FROM runs
WHERE serial >= ?1 || '0' AND serial < ?1 || ':'
  AND length(serial) - length(?1) <= 9 AND substr(serial, length(?1) + 1) NOT GLOB '*[^0-9]*';

-- name: is-serial-used
SELECT 1 FROM runs WHERE serial = ? LIMIT 1;

-- name: get-lot-name
SELECT name FROM lots WHERE id = ?;
