import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from './application';

const call = (page, name, input?) =>
  page.evaluate(([method, data]) => window.tarifnik.call(method, data), [name, input]);

test('the window cannot leave its page, open another or gain a permission', async ({ app }) => {
  const page = await app.start();
  const other = join(app.folder, 'other.html');
  writeFileSync(other, '<p>Another page</p>');
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
  expect(await page.evaluate(() => window.open('tarifnik://window/index.html') === null)).toBe(true);
  expect(app.electron.windows()).toHaveLength(1);
  await expect(call(page, 'readFile', other)).rejects.toThrow('Refused');

  await app.inMain(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].webContents.once(
      'will-navigate',
      (event) => (globalThis.stopped = event.defaultPrevented),
    );
  });
  await page.evaluate(() => void (location.href = 'tarifnik://window/other.html'));
  await expect.poll(() => app.inMain(() => globalThis.stopped)).toBe(true);
  expect(await page.evaluate(() => location.pathname)).toBe('/index.html');

  const loading = ({ BrowserWindow }, url) =>
    new BrowserWindow({ show: false }).loadURL(url).catch(({ code }) => code);
  expect(await app.inMain(loading, pathToFileURL(other).href)).toBe('ERR_BLOCKED_BY_CLIENT');
});

test('a path is read only after the user has agreed to it', async ({ app }) => {
  const page = await app.start();
  const file = join(app.folder, 'private.csv');
  writeFileSync(
    file,
    `age,lx\n${Array.from({ length: 101 }, (_, age) => `${age},${987_654 - 9000 * age}`).join('\n')}\n`,
  );
  const { product } = (await call(page, 'openProduct', 1)).value;
  const form = { ...product, basis: { ...product.basis, mortality: { male: { file } } } };
  await app.willSaveAs('out.pdf');
  for (const [name, input] of [
    ['rates', form],
    ['preview', form],
    ['issueFiling', { id: 1, form, name: '' }],
    ['exportFiling', { form, as: 'pdf' }],
  ])
    expect(JSON.stringify(await call(page, name, input))).toContain('has not been read');

  const stranger = join(app.folder, 'stranger.json');
  writeFileSync(stranger, JSON.stringify(form));
  await app.willOpen(stranger);
  const opened = async (response) => {
    await app.inMain(({ dialog }, answer) => {
      dialog.showMessageBox = async (_, { detail }) => ((globalThis.asked = detail), { response: answer });
    }, response);
    return call(page, 'openProductFile');
  };
  expect(await opened(0)).toEqual({ ok: true });
  expect(await app.inMain(() => globalThis.asked)).toBe(file);
  expect(JSON.stringify(await call(page, 'openProduct', (await opened(1)).value))).toContain('987654');
});
