import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { afterAll, describe, expect, it } from 'vitest';
import { MIGRATIONS } from '@main/store/migrations';
import { listProducts, readProduct, saveDraft, saveProduct } from '@main/store/products';
import { seedWorkspace } from '@main/store/seed';
import { listTables } from '@main/store/tables';
import { openWorkspace } from '@main/store/workspace';
import { refusalOf } from '../support/products';
import { removeScratchFolders, scratchFolder } from '../support/scratch';

const newFile = () => join(scratchFolder(), 'work.tarifnik');
const open = (file, migrations?) => openWorkspace(file, (store) => seedWorkspace(store, 'ru'), migrations);

afterAll(removeScratchFolders);

describe('a workspace', () => {
  it('starts with the bundled tables and the example, once', () => {
    const file = newFile();
    open(file).close();
    const store = open(file);
    expect(listTables(store).map(({ id, lastAge }) => `${id} ${lastAge}`)).toEqual([
      ...['russia-2019', 'russia-2023', 'belarus-2023', 'kazakhstan-2023', 'uzbekistan-2023'].flatMap((it) => [
        `${it}-male 100`,
        `${it}-female 100`,
      ]),
      'russia-1989-male 100',
      'russia-1989-female 100',
      'sult 130',
      'textbook 119',
    ]);
    expect(listProducts(store)).toMatchObject([
      { company: 'ООО «Пример-Жизнь»', interest: [0.05, 0.05], programmes: 2 },
    ]);
    store.close();
  });

  it('keeps the last valid product whole beside an invalid form', () => {
    const store = open(newFile());
    const { product } = readProduct(store, 1);
    saveDraft(store, 1, { name: 5 });
    expect(readProduct(store, 1)).toEqual({ product, draft: { name: 5 } });
    const renamed = { ...product, name: "'; DROP TABLE products; --" };
    saveProduct(store, 1, renamed);
    expect(readProduct(store, 1)).toEqual({ product: renamed });
    store.close();
  });

  it('is backed up before a migration, and left as it was by one that fails', () => {
    const file = newFile();
    open(file).close();
    expect(() => open(file, [...MIGRATIONS, 'DELETE FROM products; SELECT nonsense'])).toThrow('nonsense');
    const store = open(file, [...MIGRATIONS, 'ALTER TABLE products ADD COLUMN extra TEXT']);
    const backup = open(`${file}.before-version-${MIGRATIONS.length + 1}`);
    expect([store, backup].map((it) => listProducts(it).length)).toEqual([1, 1]);
    for (const it of [store, backup]) it.close();
  });

  it.each([
    ['newer version', (file) => open(file, [...MIGRATIONS, 'SELECT 1']).close()],
    ['not a Tarifnik workspace', (file) => writeFileSync(file, 'Some other file. '.repeat(100))],
    ['not a Tarifnik workspace', (file) => new Database(file).exec('CREATE TABLE other (a)').close()],
    ['damaged', (file) => (open(file).close(), writeFileSync(file, readFileSync(file).fill(7, 4096, 16_000)))],
  ])('that is a %s is refused and not touched', (cause, prepare) => {
    const file = newFile();
    prepare(file);
    const before = readFileSync(file);
    expect(refusalOf(() => open(file))).toContain(cause);
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  it('is refused while it is open elsewhere', () => {
    const file = newFile();
    const store = open(file);
    expect(refusalOf(() => open(file))).toContain('has it open');
    store.close();
  });
});
