ALTER TABLE products ADD COLUMN binned_at TEXT;

CREATE TABLE versions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  product_id INTEGER NOT NULL REFERENCES products ON DELETE CASCADE,
  -- NULL for a version that was kept automatically.
  name TEXT,
  created_at TEXT NOT NULL,
  -- JSON: the product with its tables inside, so that a later change to a table leaves it as it was.
  body TEXT NOT NULL
) STRICT;
CREATE INDEX versions_by_product ON versions (product_id, id);

CREATE TABLE filings (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  company TEXT,
  fingerprint TEXT NOT NULL,
  issued_at TEXT NOT NULL,
  -- JSON: the product with its tables inside.
  product TEXT NOT NULL,
  pdf BLOB NOT NULL
) STRICT;

CREATE TRIGGER filings_are_frozen BEFORE UPDATE ON filings
BEGIN
  SELECT RAISE(ABORT, 'An issued filing cannot be changed');
END;
