-- name: resolve-supplier-key
SELECT supplier_key, supplier FROM supplier_names WHERE old_key = ? ORDER BY id DESC LIMIT 1;

-- name: list-suppliers
SELECT supplier, supplier_key, min(id) FROM current_histories GROUP BY supplier_key
ORDER BY supplier_key;

-- name: list-keys-of-supplier
SELECT ?1
UNION SELECT old_key FROM supplier_names AS name
      WHERE supplier_key = ?1
        AND id = (SELECT max(id) FROM supplier_names WHERE old_key = name.old_key);

-- name: add-supplier-name
INSERT INTO supplier_names (old_key, old_name, supplier_key, supplier, reason, approved_by,
                            recorded_at_us)
VALUES (?, ?, ?, ?, ?, ?, ?);

-- name: describe-supplier_names
SELECT format('supplier %s is now %s: %s (approved by %s)', old_name, supplier, reason, approved_by)
FROM supplier_names
WHERE id = ? AND old_name <> supplier;
