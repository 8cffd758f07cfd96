CREATE TABLE mortality_tables (
  id TEXT PRIMARY KEY,
  -- JSON: a user's text, or {"en", "ru"} for a bundled table.
  name TEXT NOT NULL,
  sex TEXT CHECK (sex IN ('male', 'female', 'unisex')),
  first_age INTEGER NOT NULL,
  last_age INTEGER NOT NULL,
  bundled INTEGER NOT NULL DEFAULT 0,
  -- JSON: the table as it prices.
  body TEXT NOT NULL
) STRICT;

CREATE TABLE products (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  -- JSON: the last valid state, in the format of a product file.
  body TEXT NOT NULL,
  -- JSON: the form as the user left it, while that is not valid.
  draft TEXT
) STRICT;
