import { writeSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../../src-main/files/disk';
import { backUp } from '../../src-main/store/backups';
import { MIGRATIONS } from '../../src-main/store/migrations';
import { readProduct, saveProduct } from '../../src-main/store/products';
import { seedWorkspace } from '../../src-main/store/seed';
import { putTable, readTable } from '../../src-main/store/tables';
import { keepVersion } from '../../src-main/store/versions';
import { explained, openWorkspace } from '../../src-main/store/workspace';

// Repeats one kind of work until it is killed or fails, and prints the number of each step once it is done.

const [work, folder] = process.argv.slice(2);
const file = join(folder, 'work.tarifnik');
const open = (migrations = MIGRATIONS) => openWorkspace(file, (it) => seedWorkspace(it, 'en'), migrations);
let store = open();
const { product } = readProduct(store, 1);
const table = readTable(store, 'sult');

const steps = {
  save(step) {
    saveProduct(store, 1, { ...product, name: String(step) });
    keepVersion(store, 1, String(step));
  },
  import: (step) =>
    store.transaction(() => {
      for (let part = 0; part < 10; part++) putTable(store, table, `imported-${step}-${part}`);
    })(),
  migration(step) {
    store.close();
    const added = Array.from(
      { length: step },
      (_, index) => `CREATE TABLE added_${index} (a); INSERT INTO added_${index} VALUES (zeroblob(200000))`,
    );
    store = open([...MIGRATIONS, ...added]);
  },
  export: (step) => writeWhole(join(folder, 'export.bin'), Buffer.alloc(2_000_000, step)),
  backup(step) {
    saveProduct(store, 1, { ...product, name: String(step) });
    return backUp(store, join(folder, 'copy.tarifnik'));
  },
};

let step = 0;
try {
  for (;;) {
    writeSync(1, `${step}\n`);
    await steps[work](++step);
  }
} catch (error) {
  writeSync(2, String(explained(file, error)));
  process.exit(1);
}
