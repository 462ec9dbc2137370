-- name: list-people
SELECT name, pin_hash, supervisor, retired, approved_by, changed_at_us
FROM people
WHERE id IN (SELECT max(id) FROM people GROUP BY name)
ORDER BY name;

-- name: add-person
INSERT INTO people (name, pin_hash, supervisor, retired, approved_by, changed_at_us)
VALUES (?, ?, ?, ?, ?, ?);

-- name: add-pin-try
INSERT INTO pin_tries (person_id, act, outcome, tried_at_us)
VALUES ((SELECT max(id) FROM people WHERE name = ?), ?, ?, ?);

-- name: count-wrong-tries
WITH tries AS (SELECT * FROM pin_tries
               WHERE person_id = (SELECT max(id) FROM people WHERE name = ?))
SELECT count(*), (SELECT tried_at_us FROM tries ORDER BY id DESC LIMIT 1)
FROM tries
WHERE outcome = 'wrong' AND id > (SELECT coalesce(max(id), 0) FROM tries WHERE outcome = 'right');

-- name: add-waiver-approval
INSERT INTO waiver_approvals (bench, simulated, waivers, approved_by, approved_at_us)
VALUES (?, ?, ?, ?, ?);

-- name: has-waiver-approval
SELECT waivers = ?3 FROM waiver_approvals WHERE bench = ?1 AND simulated = ?2
ORDER BY id DESC LIMIT 1;

-- name: add-gain-approval
INSERT INTO gain_approvals (bench, simulated, role, gain, offset, approved_by, approved_at_us)
VALUES (?, ?, ?, ?, ?, ?, ?);

-- name: get-approved-gain
SELECT gain, offset FROM gain_approvals WHERE bench = ? AND simulated = ? AND role = ?
ORDER BY id DESC LIMIT 1;

-- name: add-part-approval
INSERT INTO part_approvals (part_definition_id, approved_by, approved_at_us) VALUES (?, ?, ?);

-- name: find-part-approval
SELECT max(part_approvals.id)
FROM part_approvals JOIN part_definitions ON part_definitions.id = part_definition_id
WHERE sha256 = ?;

-- name: list-part-numbers
SELECT part_number FROM part_definitions GROUP BY part_number ORDER BY min(id);

-- name: find-reference-definition
-- The first text of this number and revision that needed no approval or has one; else the latest
-- such text of the number.
SELECT sha256
FROM part_definitions AS definition
WHERE part_number = ?1 COLLATE NOCASE
  AND (id IN (SELECT part_definition_id FROM part_approvals)
       OR id = (SELECT min(id) FROM part_definitions WHERE part_number = ?1 COLLATE NOCASE))
ORDER BY revision <> ?2, iif(revision = ?2, id, -id)
LIMIT 1;

-- name: add-criteria-change
INSERT INTO criteria_changes (lot_id, reference, differences, approval_id)
VALUES (?, ?, ?, nullif(?, 0));

-- name: get-criteria-change
SELECT reference, differences, approval_id, approved_by
FROM criteria_changes LEFT JOIN part_approvals ON part_approvals.id = approval_id
WHERE lot_id = ?;
