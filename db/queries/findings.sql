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
