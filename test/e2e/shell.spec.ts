import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './application';

const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

test('the About box gives the version, the workspace and the licences', async ({ app }) => {
  const page = await app.start();
  await app.menu('about');
  const about = page.getByRole('dialog', { name: `Tarifnik ${version}` });
  await expect(about).toContainText(join(app.folder, 'data', 'workspace.tarifnik'));
  await expect(about.getByRole('group', { name: 'Licences of the components' })).toContainText(
    /svelte \S+ \(MIT\)/,
  );
  await page.keyboard.press('Escape');
  await expect(about).toBeHidden();
});

test('a second start brings the first window forward and ends', async ({ app }) => {
  await app.start();
  // Without a window manager the focus cannot be observed, so the request for it is.
  await app.electron.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].focus = () => void (globalThis.cameForward = true);
  });
  expect(await once(app.startAgain(), 'exit')).toEqual([0, null]);
  await expect.poll(() => app.electron.evaluate(() => globalThis.cameForward)).toBe(true);
  expect(app.electron.windows()).toHaveLength(1);
  await app.openExample();
});

test('dialogs open although the Documents folder is offline', async ({ app }) => {
  const page = await app.start();
  await app.electron.evaluate(({ app }) => {
    app.getPath = () => {
      throw new Error("Failed to get 'documents' path");
    };
  });
  await app.willSaveAs('backup.tarifnik');
  await app.menu('backUp');
  await expect(page.getByText(/^Written/)).toBeVisible();
});
