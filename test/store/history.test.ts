import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withCompany, withoutCompany } from '@main/product/company';
import { withTablesInside } from '@main/product/mortality-sources';
import { backUp, backupsOf, restoreBackup, rotateBackups } from '@main/store/backups';
import { addFiling, readFiling } from '@main/store/filings';
import { addIssue, listIssues } from '@main/store/issues';
import { binProduct, emptyBin, listProducts, readProduct, saveProduct } from '@main/store/products';
import { seedWorkspace } from '@main/store/seed';
import { putTable, tablesNamedIn, withKnownTables } from '@main/store/tables';
import { keepVersion, listVersions, readVersion } from '@main/store/versions';
import { openWorkspace } from '@main/store/workspace';
import { withValueAt } from '@main/text/paths';
import { scratchFolder } from '../support/scratch';

function fresh() {
  const folder = scratchFolder();
  const store = openWorkspace(join(folder, 'work.tarifnik'), (it) => seedWorkspace(it, 'en'));
  return { folder, store, product: readProduct(store, 1).product };
}

describe('versions', () => {
  it('keep every named one and the last thirty that differ', () => {
    const { store, product } = fresh();
    keepVersion(store, 1, 'First');
    for (let step = 1; step <= 35; step++) {
      saveProduct(store, 1, { ...product, name: `Step ${step}` });
      keepVersion(store, 1);
      keepVersion(store, 1);
    }
    const names = listVersions(store, 1).map(({ id }) => readVersion(store, id).name);
    expect([names.length, names[0], names[29], names[30]]).toEqual([31, 'Step 35', 'Step 6', product.name]);
  });

  it('hold their own tables, and are linked again only to an identical one', () => {
    const { store, product } = fresh();
    keepVersion(store, 1);
    const kept = readVersion(store, listVersions(store, 1)[0].id);
    expect(withKnownTables(store, kept)).toEqual(product);
    kept.basis.mortality.male.lx[50] -= 1;
    expect(withKnownTables(store, kept).basis.mortality).toMatchObject({
      male: { firstAge: 0 },
      female: { table: 'russia-1989-female' },
    });
  });
});

it('an issued filing cannot be updated, and outlives its product', () => {
  const { store, product } = fresh();
  const id = addFiling(
    store,
    withTablesInside(product, tablesNamedIn(store, product)),
    'AB',
    Buffer.from('%PDF'),
  );
  expect(() => store.exec("UPDATE filings SET name = 'x'")).toThrow(/cannot be changed/);
  emptyBin(store);
  expect(listProducts(store)).toHaveLength(1);
  binProduct(store, 1, true);
  emptyBin(store);
  expect([listProducts(store).length, String(readFiling(store, id).pdf)]).toEqual([0, '%PDF']);
});

describe('backups', () => {
  it('rotate by day, and restore into a new file', async () => {
    const { store, product } = fresh();
    for (let day = 1; day <= 12; day++) {
      saveProduct(store, 1, { ...product, name: `Day ${day}` });
      await rotateBackups(store, new Date(Date.UTC(2026, 0, day)));
    }
    expect(backupsOf(store.name)).toHaveLength(10);
    const restored = restoreBackup(backupsOf(store.name).at(-1), store.name);
    expect([
      restored.name.endsWith('work-restored-1.tarifnik'),
      listProducts(restored)[0].name,
      listProducts(store)[0].name,
    ]).toEqual([true, 'Day 3', 'Day 12']);
  });

  it('never overwrite the open workspace, and refuse a file that is no backup', async () => {
    const { store, folder } = fresh();
    await expect(backUp(store, store.name)).rejects.toThrow(/open workspace itself/);
    const letter = join(folder, 'letter.tarifnik');
    writeFileSync(letter, 'Dear colleague, '.repeat(100));
    expect(() => restoreBackup(letter, store.name)).toThrow(/letter\.tarifnik cannot be used: it is damaged/);
    expect(readFileSync(letter, 'utf8')).toMatch(/^Dear/);
  });
});

it('a product is a draft, issued, or changed: by an edit, or by a table that it uses', () => {
  const { store, product: example } = fresh();
  const own = {
    table: { name: 'Own', firstAge: 0, qx: [0.1, 1] },
    sex: null,
    original: { rows: [] },
    repairs: [],
  };
  const table = putTable(store, own);
  const product = withValueAt(example, ['basis', 'mortality', 'male'], { table });
  const company = { logo: 'data:image/png;base64,' };
  const stateAfter = (step) => (step(), listProducts(store)[0].state);
  const whole = withTablesInside(withCompany(product, company), tablesNamedIn(store, product));
  expect([
    stateAfter(() => saveProduct(store, 1, product)),
    stateAfter(() => addIssue(store, addFiling(store, whole, 'AB', Buffer.from('%PDF')), 1, null, company)),
    stateAfter(() => saveProduct(store, 1, { ...product, name: 'Other' })),
    stateAfter(() => saveProduct(store, 1, product)),
    stateAfter(() => putTable(store, withValueAt(own, ['table', 'qx', 0], 0.2), table)),
  ]).toEqual(['draft', 'issued', 'changed', 'issued', 'changed']);
  expect(withKnownTables(store, withoutCompany(whole, company)).document).toEqual(product.document);
  binProduct(store, 1, true);
  emptyBin(store);
  expect([listIssues(store), String(readFiling(store, 1).pdf)]).toEqual([[], '%PDF']);
});
