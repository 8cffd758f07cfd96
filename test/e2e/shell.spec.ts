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
  await app.inMain(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].focus = () => void (globalThis.cameForward = true);
  });
  expect(await once(app.startAgain(), 'exit')).toEqual([0, null]);
  await expect.poll(() => app.inMain(() => globalThis.cameForward)).toBe(true);
  expect(app.electron.windows()).toHaveLength(1);
  await app.openExample();
});

test('dialogs open although the Documents folder is offline', async ({ app }) => {
  const page = await app.start();
  await app.inMain(({ app }) => {
    app.getPath = () => {
      throw new Error("Failed to get 'documents' path");
    };
  });
  await app.willSaveAs('backup.tarifnik');
  await app.menu('backUp');
  await expect(page.getByText(/^Written/)).toBeVisible();
});

test('a test’s call waits its turn in a busy main process', async ({ app }) => {
  await app.start();
  await app.inMain(() => {
    setInterval(() => {
      globalThis.busy = true;
      for (const end = Date.now() + 15; Date.now() < end;) Array.from({ length: 5000 }, () => ({}));
      globalThis.busy = false;
    }, 5);
  });
  for (let call = 0; call < 50; call++) expect(await app.inMain(() => globalThis.busy)).not.toBe(true);
});
