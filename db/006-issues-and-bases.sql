-- Ties a filing to its product, for as long as that exists.
CREATE TABLE issues (
  filing_id INTEGER PRIMARY KEY REFERENCES filings,
  product_id INTEGER NOT NULL REFERENCES products ON DELETE CASCADE,
  name TEXT,
  -- JSON: the workspace's company details at the time, which the filing's product has merged in.
  company TEXT NOT NULL
) STRICT;
CREATE INDEX issues_by_product ON issues (product_id, filing_id);

-- Earlier filings recorded only their product's name. They are tied where that leaves no doubt.
INSERT INTO issues (filing_id, product_id, company)
SELECT filings.id, min(products.id), (SELECT body FROM company)
FROM filings JOIN products USING (name)
GROUP BY filings.id HAVING count(*) = 1;

-- Whether it differs from its latest issue. NULL until that has been looked at.
ALTER TABLE products ADD COLUMN changed INTEGER;
CREATE TRIGGER edits_may_change_products AFTER UPDATE OF body ON products
BEGIN
  UPDATE products SET changed = NULL WHERE id = new.id;
END;
CREATE TRIGGER tables_may_change_products AFTER UPDATE OF body ON mortality_tables
BEGIN
  UPDATE products SET changed = NULL WHERE instr(body, new.id);
END;

CREATE TABLE bases (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  is_default INTEGER NOT NULL DEFAULT 0,
  -- JSON: the last valid state, and the form as the user left it while that is not valid.
  body TEXT NOT NULL,
  draft TEXT
) STRICT;

CREATE TABLE followers (
  product_id INTEGER PRIMARY KEY REFERENCES products ON DELETE CASCADE,
  basis_id INTEGER NOT NULL REFERENCES bases ON DELETE CASCADE,
  -- JSON: the basis as the product last took it.
  taken TEXT NOT NULL
) STRICT;
