-- name: list-attempt-records
SELECT run.id, run.serial, run.attempt, verdict, class, detail, number, voids.reason,
       corrections.reason,
       (SELECT min(id) FROM verdicts WHERE run_id = run.id AND verdict IN ('pass', 'fail'))
FROM run_results AS run
LEFT JOIN draws ON draws.run_id = run.id
LEFT JOIN voids ON voids.run_id = run.id
LEFT JOIN corrections ON corrections.run_id = run.id
WHERE run.lot_id = ?
ORDER BY run.id;

-- name: list-notable-attempt-records
-- With the units under test, the unit ?2, and those of the runs from ?3 on.
WITH wanted (serial) AS (
    SELECT serial FROM notable_units WHERE lot_id = ?1
    UNION SELECT serial FROM unfinished_runs CROSS JOIN runs USING (id) WHERE lot_id = ?1
    UNION SELECT serial FROM runs INDEXED BY runs_by_lot WHERE lot_id = ?1 AND id >= ?3
    UNION SELECT ?2)
SELECT run.id, run.serial, run.attempt, verdict, class, detail, number, voids.reason,
       corrections.reason,
       (SELECT min(id) FROM verdicts WHERE run_id = run.id AND verdict IN ('pass', 'fail'))
FROM run_results AS run
LEFT JOIN draws ON draws.run_id = run.id
LEFT JOIN voids ON voids.run_id = run.id
LEFT JOIN corrections ON corrections.run_id = run.id
WHERE run.id IN (SELECT id FROM wanted CROSS JOIN runs ON runs.serial = wanted.serial AND lot_id = ?1
                 UNION SELECT run_id FROM serial_corrections WHERE lot_id = ?1)
ORDER BY run.id;

-- name: count-draws
SELECT max(number) FROM draws WHERE lot_id = ?;

-- name: find-draw
SELECT id FROM draws WHERE run_id = ?;

-- name: add-draw
INSERT INTO draws (lot_id, number, run_id)
VALUES (?1, 1 + coalesce((SELECT max(number) FROM draws WHERE lot_id = ?1), 0), ?2);

-- name: has-units
SELECT EXISTS (SELECT 1 FROM draws WHERE lot_id = ?1)
       OR EXISTS (SELECT 1 FROM unfinished_runs CROSS JOIN runs USING (id) WHERE lot_id = ?1);

-- name: has-room-for-new-unit
-- Retests and withdrawn units are counted as if they took a place.
SELECT NOT EXISTS (SELECT 1 FROM unit_runs WHERE serial = ?2 AND lot_id = ?1)
       AND coalesce((SELECT max(number) FROM draws WHERE lot_id = ?1), 0)
           + (SELECT count(*) FROM unfinished_runs) < ?3;

-- name: list-like-serials
-- More than the twins of ?2, which is without spaces.
SELECT DISTINCT serial
FROM run_results
WHERE id IN (SELECT id FROM runs WHERE lot_id = ?1 AND serial = ?2 COLLATE NOCASE
             UNION SELECT id FROM runs INDEXED BY runs_with_unusual_serial
                   WHERE lot_id = ?1 AND serial GLOB '*[^!-~]*'
             UNION SELECT run_id FROM serial_corrections WHERE lot_id = ?1);

-- name: list-lots-with-failed-step
-- Other lots of the same part and kind of bench, newest first.
SELECT DISTINCT other.id
FROM lots AS own JOIN part_definitions AS own_part ON own_part.id = own.part_definition_id
CROSS JOIN unit_runs AS run ON run.serial = ?2 AND run.lot_id <> own.id
CROSS JOIN lots AS other ON other.id = run.lot_id AND other.simulated = own.simulated
CROSS JOIN part_definitions AS other_part ON other_part.id = other.part_definition_id
WHERE own.id = ?1 AND other_part.part_number = own_part.part_number COLLATE NOCASE
  AND (SELECT verdict FROM run_results WHERE id = run.id) <> 'pass'
  AND EXISTS (SELECT 1 FROM steps WHERE run_id = run.id AND verdict = 'fail')
ORDER BY other.id DESC;
