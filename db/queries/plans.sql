-- name: add-class-plan
INSERT INTO class_plans (lot_id, class, aql, severity) VALUES (?, ?, ?, ?);

-- name: add-plan-stage
INSERT INTO plan_stages (class_plan_id, stage, n, ac, re) VALUES (?, ?, ?, ?, ?);

-- name: get-plan
SELECT class, aql, severity, n, ac, re
FROM class_plans JOIN plan_stages ON class_plan_id = class_plans.id
WHERE lot_id = ?
ORDER BY class, stage;

-- name: add-plan-kind
INSERT INTO plan_kinds (lot_id, sampling, counting, one_sample_size) VALUES (?, ?, ?, ?);

-- name: get-plan-kind
SELECT sampling, counting, one_sample_size FROM plan_kinds WHERE lot_id = ?;
