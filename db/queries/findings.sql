-- name: add-finding
INSERT INTO findings (step_id, kind, zone, length_mm, width_mm, x_mm, y_mm, harms_use, remark,
                      standing, class, reason, clause)
VALUES (?, ?, nullif(?, ''), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?);

-- name: add-finding-figure
INSERT INTO finding_figures (finding_id, name, value) VALUES (?, ?, ?);

-- name: add-photo
INSERT INTO photos (finding_id, content) VALUES (?, ?);

-- name: add-breach
INSERT INTO breaches (step_id, standing, class, reason, clause) VALUES (?, ?, ?, ?, ?);

-- name: list-findings
SELECT id, kind, unicode(zone), length_mm, width_mm, x_mm, y_mm, harms_use, remark,
       standing, class, reason, clause
FROM findings
WHERE step_id = ?
ORDER BY id;

-- name: list-finding-figures
SELECT name, value FROM finding_figures WHERE finding_id = ? ORDER BY id;

-- name: list-photo-numbers
SELECT id FROM photos WHERE finding_id = ? ORDER BY id;

-- name: list-breaches
SELECT standing, class, reason, clause FROM breaches WHERE step_id = ? ORDER BY id;

-- name: get-photo
SELECT content FROM photos WHERE id = ?;

-- name: count-defects
-- A failed step is one defect, or one for each rule that its findings break. A faulty pin fails
-- other steps besides the pin test, and is still one defect.
WITH failed AS (SELECT id, name, class FROM steps
                WHERE verdict = 'fail'
                  AND id IN (SELECT max(id) FROM steps WHERE run_id = ? GROUP BY position))
SELECT coalesce(breaches.class, failed.class), count(*)
FROM failed LEFT JOIN breaches ON step_id = failed.id AND standing = 'defect'
WHERE name IN ('bus', 'appearance') OR NOT EXISTS (SELECT 1 FROM failed WHERE name = 'bus')
GROUP BY 1;

-- name: find-run-to-answer
-- A failed attempt may count in the sample, so it comes first. A later attempt replaces an
-- incomplete one.
SELECT id
FROM run_results AS run
WHERE lot_id = ?1 AND serial = ?2
  AND (verdict = 'fail'
       OR verdict = 'incomplete'
          AND id = (SELECT max(id) FROM runs WHERE lot_id = ?1 AND serial = ?2))
  AND NOT EXISTS (SELECT 1 FROM voids WHERE run_id = run.id)
  AND EXISTS (SELECT 1 FROM steps
              WHERE verdict = 'pending'
                AND id IN (SELECT max(id) FROM steps WHERE run_id = run.id GROUP BY position))
ORDER BY id
LIMIT 1;

-- name: has-pending-check
SELECT 1 FROM steps
WHERE verdict = 'pending' AND id IN (SELECT max(id) FROM steps WHERE run_id = ? GROUP BY position)
LIMIT 1;
