import { join } from 'node:path';
import { range } from '../../src-main/numeric/lists';
import { BUNDLED_LIBRARY } from '../../src-main/product/mortality-sources';
import { templateProduct } from '../../src-main/product/templates';
import { addProduct, listProducts, readProduct } from '../../src-main/store/products';
import { seedWorkspace } from '../../src-main/store/seed';
import { listTables, putTable } from '../../src-main/store/tables';
import { keepVersion, listVersions } from '../../src-main/store/versions';
import { openWorkspace } from '../../src-main/store/workspace';
import { matching } from '../../src-renderer/shared/search';
import { timed, type Figure, type Result } from './measure';

export async function store(folder: string): Promise<Result> {
  const open = (name: string) => openWorkspace(join(folder, name), (fresh) => seedWorkspace(fresh, 'ru'));
  const [full, bare] = [open('full.tarifnik'), open('bare.tarifnik')];
  const table = { firstAge: 0, ...BUNDLED_LIBRARY.get('russia-1989-male') };
  const product = templateProduct('endowment', 'ru');
  full.transaction(() => {
    for (const number of range(1, 500))
      putTable(full, {
        table: { ...table, name: `Table ${number}` },
        sex: 'male',
        original: null,
        repairs: [],
      });
    for (const number of range(1, 1000)) {
      const id = addProduct(full, { ...product, name: `${product.name} ${number}` });
      for (const version of range(1, 10)) keepVersion(full, id, `Version ${version}`);
    }
  })();

  const jobs: Record<string, (it: typeof full) => unknown> = {
    'list the products': listProducts,
    'list the tables': listTables,
    'list and search the products': (it) => matching(listProducts(it), 'смеш 77', ({ name }) => name),
    'open a product with its versions': (it) => [keepVersion(it, 1), readProduct(it, 1), listVersions(it, 1)],
  };
  const figures: Figure[] = [];
  const add = async (name: string, large: () => unknown, small: () => unknown) =>
    figures.push({
      name: `Large store: ${name}`,
      value: await timed(large, 5),
      unit: 'ms',
      atMost: 100,
      baseline: `a new workspace: ${(await timed(small, 5)).toFixed(1)} ms`,
    });
  for (const [name, job] of Object.entries(jobs))
    await add(
      name,
      () => job(full),
      () => job(bare),
    );
  for (const it of [full, bare]) it.close();
  await add(
    'open the workspace',
    () => open('full.tarifnik').close(),
    () => open('bare.tarifnik').close(),
  );
  return { figures };
}
