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
