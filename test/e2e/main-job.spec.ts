import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pdfText } from '../support/pdf';
import { expect, test } from './application';

test('edit a product, export its filing, restart and find the edit kept', async ({ app }) => {
  await app.start({ language: 'ru' });
  await app.openExample();
  await expect(app.cell(0, 0)).toHaveText('0,21756');

  // At zero interest a year's cover for a man of 18 is 172 deaths of 96,471, over 1 − 0.2.
  await app.field('Норма доходности').fill('0,0');
  await expect(app.cell(0, 0)).toHaveText('0,22286');
  // At 3.5% the claims of 120 periods are discounted by 0.98314 on average.
  await app.field('Норма доходности').fill('3,5');
  await expect(app.cell(0, 0)).toHaveText('0,21911');
  await app.tab('Документ');
  await app.field('Страховщик').fill('АО «Северная жизнь»');
  await app.tab('Просмотр');
  await expect(app.page.getByRole('img', { name: 'Страница 1', exact: true })).toHaveAttribute(
    'aria-busy',
    'false',
  );

  const file = await app.willSaveAs('filing.pdf');
  await app.button('Экспорт в PDF').click();
  await expect(app.page.getByText(`Записан файл ${file}`)).toBeVisible();
  const text = await pdfText(readFileSync(file));
  expect(text).toContain('АО «Северная жизнь»');
  expect(text).toContain('3,5 % годовых');
  expect(text).toContain(' 18 0,21911 ');

  await app.restart();
  await app.openExample();
  await expect(app.field('Норма доходности')).toHaveValue('3,5');
  await expect(app.cell(0, 0)).toHaveText('0,21911');
});

test('an invalid field is explained beside it and loses nothing, even across a restart', async ({ app }) => {
  await app.start();
  await app.openExample();
  await app.field('Interest rate').fill('5..');
  await app.field('Periods in a year').fill('12');
  await expect(app.field('Interest rate')).toHaveAccessibleDescription('Expected a number.');
  await expect(app.page.getByText('These results are out of date.')).toBeVisible();
  await expect(app.button('Export PDF')).toBeDisabled();

  await app.restart();
  await expect(app.page.getByRole('row', { name: /has errors.*5%/ })).toBeVisible();
  await app.button('Term and whole-life insurance').click();
  await expect(app.field('Periods in a year')).toHaveValue('12');
  await app.tab('Document');
  await app.button('Go to the error').click();
  await expect(app.field('Interest rate')).toBeFocused();
  await expect(app.field('Interest rate')).toHaveValue('5..');
});

test('the window is sandboxed, and the main process checks what it is sent', async ({ app }) => {
  const workspace = join(app.folder, 'other.tarifnik');
  const page = await app.start({ args: [`--workspace=${workspace}`] });
  expect(existsSync(workspace)).toBe(true);
  const preferences = await app.inMain(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
  expect(await page.evaluate(() => window.tarifnik.call('openProduct', '1 OR 1=1'))).toMatchObject({
    ok: false,
  });
  expect(await page.evaluate(() => window.tarifnik.call('constructor').catch(String))).toContain('Refused');
  expect(await page.evaluate(() => window.open('about:blank'))).toBeNull();

  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' })),
  );
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  await expect.poll(() => app.errors.length).toBe(1);
  expect(app.errors.pop()).toContain('Content Security Policy');
});
