-- name: add-letterhead
INSERT INTO letterheads (company, address, logo) VALUES (?, ?, nullif(?, x''));

-- name: get-letterhead
SELECT company, address, logo FROM letterheads ORDER BY id DESC LIMIT 1;
