-- A describe-TABLE query words the audit entry that adds a row. A table needs none: see
-- db/trail-action.c.

-- name: describe-lots
SELECT format('opened lot %s: %d of %s from %s', code, lot_size, part_number, lots.supplier)
FROM lots JOIN current_lots USING (id) JOIN part_definitions ON part_definitions.id = part_definition_id
WHERE lots.id = ?;

-- name: describe-lot_closings
SELECT 'closed the lot: ' || decision FROM lot_closings WHERE id = ?;

-- name: describe-runs
SELECT format('started attempt %d of %s', attempt, serial) FROM runs WHERE id = ?;

-- name: describe-verdicts
SELECT format('attempt %d of %s: %s%s', attempt, serial, verdicts.verdict,
              iif(verdicts.class = 'none', '', ', ' || verdicts.class))
FROM verdicts JOIN run_results AS runs ON runs.id = run_id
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
              iif(waivers = '', 'none', replace(waivers, char(10), '; ')))
FROM waiver_approvals WHERE id = ?;

-- name: describe-lot_findings
SELECT format('found %s: %s', kind, remark) FROM lot_findings WHERE id = ?;

-- name: describe-lot_finding_withdrawals
SELECT format('withdrew the finding %s: %s (approved by %s)', kind, reason, approved_by)
FROM lot_finding_withdrawals JOIN lot_findings ON lot_findings.id = lot_finding_id
WHERE lot_finding_withdrawals.id = ?;

-- name: describe-voids
SELECT format('voided attempt %d of %s: %s (approved by %s)', attempt, serial, voids.reason,
              approved_by)
FROM voids JOIN run_results AS runs ON runs.id = run_id
WHERE voids.id = ?;

-- name: describe-dispositions
SELECT format('disposition %s%s%s', kind, ': ' || reason, ' (approved by ' || approved_by || ')')
FROM dispositions WHERE id = ?;

-- name: describe-history_entries
-- An entry for a closed lot is a detail of its closing.
SELECT iif(lot_id IS NULL,
           format('%s of %s, %s: %s by %s, now %s (%s)', part_number, supplier, class, kind,
                  recorded_by, severity, remark),
           format('history of %s from %s, %s: %s, now %s', part_number, supplier, class, kind,
                  iif(discontinued, 'discontinued', severity)))
FROM history_entries JOIN current_histories AS history ON history.id = history_id
WHERE history_entries.id = ? AND (lot_id IS NULL OR lot_id IN open_lots OR first_id IS NOT NULL);

-- name: describe-history_withdrawals
SELECT 'took the lot out of its supplier''s history as it stood'
FROM history_withdrawals JOIN history_entries ON history_entries.id = entry_id
WHERE history_withdrawals.id = ? AND lot_id IS NOT NULL AND class = 'major';

-- name: describe-part_approvals
SELECT format('%s approved a changed text of %s, revision %s', approved_by, part_number, revision)
FROM part_approvals JOIN part_definitions ON part_definitions.id = part_definition_id
WHERE part_approvals.id = ?;

-- name: describe-gain_approvals
SELECT format('%s approved gain %g and offset %g for the %s of %s', approved_by, gain, offset, role,
              bench)
FROM gain_approvals WHERE id = ?;

-- name: describe-line_acknowledgements
SELECT format('%s acknowledged attempt %d of %s', controller, attempt, serial)
FROM line_acknowledgements JOIN runs ON runs.id = run_id
WHERE line_acknowledgements.id = ?;

-- name: describe-line_clearances
SELECT format('%s cleared the fault for like failures after attempt %d of %s', controller, attempt,
              serial)
FROM line_clearances JOIN runs ON runs.id = run_id
WHERE line_clearances.id = ?;

-- name: describe-letterheads
SELECT format('set the letterhead of reports: %s%s, %s', coalesce(company, 'no company'),
              ', ' || address, iif(logo IS NULL, 'no logo', 'with a logo'))
FROM letterheads WHERE id = ?;
