import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { verifyPdf } from '@main/export/record/verify';
import { readProductFile } from '@main/files/product-file';
import { validateProduct } from '@main/product/validate';
import { followers, listBases } from '@main/store/bases';
import { readCompany } from '@main/store/company';
import { listFilings, readFiling } from '@main/store/filings';
import { listIssues } from '@main/store/issues';
import { listProducts, readProduct } from '@main/store/products';
import { listRequirements } from '@main/store/requirements';
import { listTables, readTable } from '@main/store/tables';
import { listVersions, readVersion } from '@main/store/versions';
import { openWorkspace } from '@main/store/workspace';
import { scratchFolder } from '../support/scratch';

const fixture = (name, release = 'format-1') => join(import.meta.dirname, '..', 'fixtures', release, name);
const product = JSON.parse(readFileSync(fixture('product.json'), 'utf8'));

describe('what format 1 stored', () => {
  it('opens as a product, from its file and from its PDF, which still verifies', async () => {
    expect(await readProductFile(fixture('product.json'))).toEqual(product);
    expect(await readProductFile(fixture('filing.pdf'))).toEqual(product);
    expect((await verifyPdf(readFileSync(fixture('filing.pdf')), true)).differences).toEqual([]);
  });

  it('opens whole as a workspace', () => {
    const file = join(scratchFolder(), 'workspace.tarifnik');
    copyFileSync(fixture('workspace.tarifnik'), file);
    const store = openWorkspace(file, () => expect.unreachable());
    const products = listProducts(store).sort((one, other) => one.id - other.id);
    expect(products.map(({ unfinished, binned }) => [unfinished, binned])).toEqual([
      [0, 0],
      [1, 0],
      [0, 1],
    ]);
    for (const { id } of products) validateProduct(readProduct(store, id).product);
    expect(readProduct(store, 2)).toMatchObject({ product, draft: { basis: { interest: '4,,5' } } });
    const [version] = listVersions(store, 2);
    expect([version.name, readVersion(store, version.id)]).toEqual(['Направлено директору', product]);
    const own = listTables(store).find(({ name }) => name === 'Своя');
    expect(readTable(store, own.id)).toMatchObject({
      table: { lx: [1000, 800, 500] },
      repairs: [{ kind: 'edit', age: 1 }],
    });
    expect(listIssues(store)).toMatchObject([{ product: 2, number: 1 }]);
    expect(readCompany(store).company).toBe('ООО «Пример-Жизнь»');
    expect(readFileSync(fixture('filing.pdf')).equals(readFiling(store, listFilings(store)[0].id).pdf)).toBe(
      true,
    );
    store.close();
  });
});

describe('what release 0.2 stored', () => {
  const own = (name) => fixture(name, 'release-0.2');
  const stored = JSON.parse(readFileSync(own('product.json'), 'utf8'));

  it('opens as a product, from its file and from its PDF, which still verifies', async () => {
    for (const name of ['product.json', 'filing.pdf']) expect(await readProductFile(own(name))).toEqual(stored);
    expect((await verifyPdf(readFileSync(own('filing.pdf')), true)).differences).toEqual([]);
  });

  it('opens whole as a workspace', () => {
    const file = join(scratchFolder(), 'workspace.tarifnik');
    copyFileSync(own('workspace.tarifnik'), file);
    const store = openWorkspace(file, () => expect.unreachable());
    expect(listProducts(store).map(({ state }) => state)).toEqual(['issued', 'draft']);
    expect(listIssues(store)).toMatchObject([{ product: 2, name: 'Первый' }]);
    expect(readFiling(store, 1).product).toEqual(stored);
    expect(readFileSync(own('filing.pdf')).equals(readFiling(store, 1).pdf)).toBe(true);
    expect(readTable(store, readProduct(store, 2).product.basis.mortality.male.table).table).toEqual(
      stored.basis.mortality.male,
    );
    expect(listBases(store)).toMatchObject([{ isDefault: true, named: { basis: { interest: 0.04 } } }]);
    expect(followers(store, 'basis', 1)).toMatchObject([
      { product: 2, taken: { basis: { interest: stored.basis.interest } } },
    ]);
    expect([listVersions(store, 2)[0].name, listRequirements(store)[0].requirement.name]).toEqual([
      'Направлено директору',
      'Указание',
    ]);
    store.close();
  });
});
