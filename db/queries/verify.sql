-- Each check-* query gives one sentence for each problem.

-- name: check-integrity
SELECT 'the file is damaged: ' || replace(integrity_check, char(10), ' ')
FROM pragma_integrity_check
WHERE integrity_check <> 'ok';

-- name: check-foreign-keys
SELECT format('row %d of %s refers to a row of %s that is missing', rowid, "table", parent)
FROM pragma_foreign_key_check
LIMIT 100;

-- name: check-unfinished-runs
SELECT format(iif(verdict = 'running', 'run %d (%s) has lost its verdict',
                  'run %d (%s) has a verdict but is listed as unfinished'), id, serial)
FROM run_results
WHERE (verdict = 'running') <> (id IN unfinished_runs)
LIMIT 100;

-- name: check-open-lots
SELECT format(iif(id IN open_lots, 'lot %Q is closed but is listed as open',
                  'lot %Q is open but is not listed as open'), name)
FROM lots
WHERE (id IN open_lots) = (id IN (SELECT lot_id FROM lot_closings) OR id IN cancelled_lots)
LIMIT 100;

-- name: list-schema
SELECT type || ' ' || name, sql FROM sqlite_schema WHERE sql IS NOT NULL;

-- name: get-schema-entry
SELECT sql FROM sqlite_schema WHERE type || ' ' || name = ?;

-- name: list-triggers
SELECT name FROM sqlite_schema WHERE type = 'trigger';

-- name: has-trigger
SELECT 1 FROM sqlite_schema WHERE type = 'trigger' AND name = ?;

-- name: list-definitions
SELECT sha256, part_number FROM part_definitions ORDER BY id;

-- name: list-lot-ids
SELECT id FROM lots ORDER BY id;
