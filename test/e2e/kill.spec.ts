import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { seededRandom } from '../support/random';
import { expect, test } from './application';

test('the application, killed while it saves and exports, keeps all that it acknowledged', async ({ app }) => {
  const random = seededRandom(8);
  let page = await app.start();
  for (let kill = 0; kill < 3; kill++) {
    const target = await app.willSaveAs('product.json');
    let done = 0;
    page.on('console', (message) => (done = Number(message.text()) || done));
    await page.evaluate(
      async (first) => {
        const { product } = (await window.tarifnik.call('openProduct', 1)).value;
        void (async () => {
          for (let step = first; ; step++) {
            const form = { ...product, name: String(step) };
            const saved = await window.tarifnik.call('saveProduct', { id: 1, form });
            const exported = await window.tarifnik.call('exportProduct', form);
            if (saved.ok && exported.ok) console.log(step);
          }
        })();
      },
      1 + kill * 1e6,
    );
    await expect.poll(() => done).toBeGreaterThan(0);
    await new Promise((resolve) => setTimeout(resolve, 200 * random()));
    const main = app.electron.process();
    process.kill(await app.inMain(() => process.pid), 'SIGKILL');
    await once(main, 'exit');

    page = await app.start();
    const { product } = (await page.evaluate(() => window.tarifnik.call('openProduct', 1))).value;
    expect(Number(product.name)).toBeGreaterThanOrEqual(done);
    expect(Number(JSON.parse(readFileSync(target, 'utf8')).name)).toBeGreaterThanOrEqual(done);
    const names = [app.folder, join(app.folder, 'data')].flatMap((folder) => readdirSync(folder));
    expect(names.filter((name) => name.startsWith('.tarifnik-'))).toEqual([]);
  }
  await app.stop();
  const store = new Database(join(app.folder, 'data', 'workspace.tarifnik'));
  expect(store.pragma('integrity_check', { simple: true })).toBe('ok');
  store.close();
});
