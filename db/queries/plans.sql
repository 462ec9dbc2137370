-- name: add-class-plan
INSERT INTO class_plans (lot_id, class, aql, severity, lot_size, code_letter)
SELECT id, ?2, ?3, ?4, nullif(?5, lot_size), nullif(?6, code_letter) FROM lots WHERE id = ?1;

-- name: add-plan-stage
INSERT INTO plan_stages (class_plan_id, stage, n, ac, re) VALUES (?, ?, ?, ?, ?);

-- name: get-plan
SELECT class, aql, severity, n, ac, re, lot_size, code_letter
FROM class_plans JOIN plan_stages ON class_plan_id = class_plans.id
WHERE class_plans.id IN (SELECT max(id) FROM class_plans WHERE lot_id = ? GROUP BY class)
ORDER BY class, stage;

-- name: describe-class_plans
-- Only a plan that replaces another.
SELECT format('planned %s anew: %s, n %d', class, severity,
              (SELECT max(n) FROM plan_stages WHERE class_plan_id = plan.id))
FROM class_plans AS plan
WHERE id = ? AND id > (SELECT min(id) FROM class_plans WHERE lot_id = plan.lot_id AND class = plan.class);

-- name: add-plan-kind
INSERT INTO plan_kinds (lot_id, sampling, counting, one_sample_size) VALUES (?, ?, ?, ?);

-- name: get-plan-kind
SELECT sampling, counting, one_sample_size FROM plan_kinds WHERE lot_id = ?;
