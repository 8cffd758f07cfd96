-- JSON: an imported table as its source gave it, and the repairs that turn that into `body`.
ALTER TABLE mortality_tables ADD COLUMN original TEXT;
ALTER TABLE mortality_tables ADD COLUMN repairs TEXT NOT NULL DEFAULT '[]';
