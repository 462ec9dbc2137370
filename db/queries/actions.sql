-- A describe-TABLE query words the audit entry that adds a row. A table needs none: see
-- db/trail-action.c.

-- name: describe-lots
SELECT format('opened lot %s: %d of %s from %s', name, lot_size, part_number, supplier)
FROM lots JOIN part_definitions ON part_definitions.id = part_definition_id
WHERE lots.id = ?;

-- name: describe-lot_closings
SELECT 'closed the lot: ' || decision FROM lot_closings WHERE id = ?;

-- name: describe-runs
SELECT format('started attempt %d of %s', attempt, serial) FROM runs WHERE id = ?;

-- name: describe-verdicts
SELECT format('attempt %d of %s: %s%s', attempt, serial, verdict,
              iif(class = 'none', '', ', ' || class))
FROM verdicts JOIN runs ON runs.id = run_id
WHERE verdicts.id = ?;

-- name: describe-qualifications
SELECT format('%s %s: %s%s', iif(correction IS NULL, 'entered', 'corrected'), item, result,
              ' (' || correction || ')')
FROM qualifications WHERE id = ?;

-- name: describe-approved_samples
SELECT format('approved %s as the sample of %s', serial, part_number)
FROM approved_samples JOIN part_definitions ON part_definitions.id = part_definition_id
WHERE approved_samples.id = ?;

-- name: describe-sample_withdrawals
SELECT format('withdrew approved sample %s: %s', serial, reason)
FROM sample_withdrawals JOIN approved_samples ON approved_samples.id = sample_id
WHERE sample_withdrawals.id = ?;

-- name: describe-pin_tries
SELECT format(CASE outcome WHEN 'right' THEN '%s gave the PIN to %s'
                           WHEN 'wrong' THEN 'wrong PIN for %s, to %s'
                           ELSE 'the clock went back while the PIN of %s was locked' END, name, act)
FROM pin_tries JOIN people ON people.id = person_id
WHERE pin_tries.id = ?;

-- name: describe-waiver_approvals
SELECT format('%s approved the waivers of %s: %s', approved_by, bench,
              replace(waivers, char(10), '; '))
FROM waiver_approvals WHERE id = ?;
