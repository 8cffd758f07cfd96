CREATE TABLE requirements (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  date TEXT NOT NULL,
  -- JSON: a table of least amounts, as a product holds it.
  body TEXT NOT NULL,
  UNIQUE (name, date)
) STRICT;
