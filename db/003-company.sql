CREATE TABLE company (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  -- JSON: the name, logo and signatories that products use unless they give their own.
  body TEXT NOT NULL
) STRICT;
INSERT INTO company VALUES (1, '{}');
