import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { startingSurvivors } from '../support/russia';
import { expect, test, type Application } from './application';

const MEN = startingSurvivors('male');

const oneYearRate = (interest: number) => ((100 * (1 - MEN[19] / MEN[18])) / (1 + interest)).toFixed(4);

async function newProduct(app: Application) {
  await app.button(/^New product/).click();
  await app.tab('Programmes');
  await app.field('Terms').fill('1');
  await app.tab('Basis');
  await expect(app.cell(0, 0)).toHaveText(oneYearRate(0.05));
}

const interestOf = (app: Application) => app.page.locator('[name="basis.interest"]');

test('edits are undone, named, compared and restored', async ({ app }) => {
  const page = await app.start();
  await newProduct(app);
  await interestOf(app).fill('');
  await interestOf(app).pressSequentially('2,5');
  await expect(app.cell(0, 0)).toHaveText(oneYearRate(0.025));
  await page.keyboard.press('Control+Z');
  await expect(interestOf(app)).toHaveValue('5');
  await page.keyboard.press('Control+Shift+Z');
  await expect(app.cell(0, 0)).toHaveText(oneYearRate(0.025));

  await app.button('Versions').click();
  await app.field('Name of the version').fill('Cautious');
  await app.button('Keep as a version').click();
  await expect(page.getByText('The two are the same.')).toBeVisible();
  await page.keyboard.press('Escape');
  await interestOf(app).fill('5');
  await app.button('Versions').click();
  await expect(page.getByRole('row', { name: 'Basis › Interest 2.5% 5%' })).toBeVisible();
  await expect(page.getByRole('dialog').getByRole('gridcell').first()).toHaveText(
    (100 * (1.025 / 1.05 - 1)).toFixed(2).replace('-', '−'),
  );
  await app.button('Restore the earlier version').click();
  await expect(interestOf(app)).toHaveValue('2.5');
});

test('an issued filing never changes, is verified, and gives its product back', async ({ app }) => {
  const page = await app.start();
  await app.button('Name your company').click();
  await app.field('Company').fill('Northern Life');
  await page.keyboard.press('Escape');
  await newProduct(app);
  await app.button('Issue…').click();
  const unsigned = page.getByRole('listitem').filter({ hasText: 'The actuary is not named.' });
  await expect(unsigned).toBeVisible();
  await expect(page.getByText('The company is not named.')).toBeHidden();
  await unsigned.getByRole('button', { name: 'Go to it' }).click();
  await expect(app.field('Actuary’s name')).toBeFocused();
  await page.keyboard.type('A. Reckoner');
  const exported = await app.willSaveAs('exported.pdf');
  await app.button('Export PDF').click();
  await expect.poll(() => existsSync(exported)).toBe(true);
  await app.button('Issue…').click();
  await app.button('Issue anyway').click();
  await expect(page.getByRole('heading', { name: 'Filings' })).toBeVisible();

  await app.button('Products').click();
  await page.getByRole('tab', { name: 'Basis' }).click();
  await interestOf(app).fill('9');
  await app.button('Filings').click();
  await app.field('Search the filings').fill('northern');
  const issued = await app.willSaveAs('issued.pdf');
  await app.button('Export PDF').click();
  await expect.poll(() => existsSync(issued)).toBe(true);
  expect(readFileSync(issued).equals(readFileSync(exported))).toBe(true);
  await app.field('Find in the document').fill('a. reckoner');
  await expect(page.locator('mark')).toBeInViewport();
  await app.button('Verify').click();
  await expect(page.getByText('No differences were found.')).toBeVisible();
  await app.button('Done').click();

  await app.willOpen(issued);
  await page.keyboard.press('Control+O');
  await expect(app.cell(0, 0)).toHaveText(oneYearRate(0.05));
  await expect(app.field('Men')).toHaveValue(/\d/);
  for (const [name, file] of [
    ['Word, for editing', 'filing.docx'],
    ['Excel, for checking', 'filing.xlsx'],
  ]) {
    const target = await app.willSaveAs(file);
    await app.button('Other formats').click();
    await page.getByRole('menuitem', { name }).click();
    await expect.poll(() => existsSync(target) && readFileSync(target, 'latin1').slice(0, 2)).toBe('PK');
  }
});

test('the preview keeps its place through an edit', async ({ app }) => {
  await app.start();
  await app.openExample();
  await app.tab('Preview');
  const place = () =>
    app.field('Outline').evaluate((select: HTMLSelectElement) => select.selectedOptions[0].text);
  await expect(app.field('Outline')).toContainText('Mortality');
  await app.field('Outline').selectOption({ index: 8 });
  const heading = await place();
  await app.field('Zoom').selectOption({ label: '150%' });
  await app.tab('Document');
  await app.button('Add text to a section').click();
  await app.field('Text').fill('A line of our own with $v^t$.\n'.repeat(80));
  await app.field('Find in the document').waitFor();
  await expect(app.page.getByText('Updating…')).toBeVisible();
  await expect(app.page.getByText('Updating…')).toBeHidden({ timeout: 20_000 });
  await app.page.waitForTimeout(500);
  expect(await place()).toBe(heading);
});

test('a product that names a file is read only with consent', async ({ app }) => {
  const page = await app.start();
  writeFileSync(join(app.folder, 'table.csv'), `age,lx\n${MEN.map((lx, age) => `${age},${lx}`).join('\n')}`);
  const basis = {
    interest: 0.05,
    mortality: { male: { file: 'table.csv' } },
    deathPayment: { at: 'period-end', perYear: 1 },
  };
  writeFileSync(
    join(app.folder, 'product.json'),
    JSON.stringify({
      format: 1,
      name: 'From a colleague',
      basis,
      programmes: [{ id: 'term', benefits: [{ kind: 'death' }], terms: [1] }],
    }),
  );
  await app.willOpen(join(app.folder, 'product.json'));
  const answer = (response: number) =>
    app.inMain(
      ({ dialog }, chosen) =>
        void (dialog.showMessageBox = async (_, { detail }) => (
          (globalThis.asked = detail),
          { response: chosen }
        )),
      response,
    );
  await answer(0);
  await app.button('Open a file…').click();
  await expect.poll(() => app.inMain(() => globalThis.asked)).toBe(join(app.folder, 'table.csv'));
  await expect(page.getByText('From a colleague')).toBeHidden();
  await answer(1);
  await app.button('Open a file…').click();
  await expect(app.cell(0, 0)).toHaveText(oneYearRate(0.05));
});

test('the bin gives a product back, and so does a backup', async ({ app }) => {
  const page = await app.start();
  const backup = await app.willSaveAs('backup.tarifnik');
  await app.menu('backUp');
  await expect(page.getByText(/^Written/)).toBeVisible();
  await app.button('Move to the bin').click();
  await app.button('Put back').click();
  await app.button('Move to the bin').click();
  await app.button('Bin (1)').click();
  await app.button('Empty the bin…').click();
  await app.button('Delete for good').click();
  await expect(app.button(/^Bin/)).toBeHidden();
  await expect
    .poll(
      () =>
        existsSync(join(app.folder, 'data/workspace.tarifnik.backups')) &&
        readdirSync(join(app.folder, 'data/workspace.tarifnik.backups')).join(),
      { timeout: 15_000 },
    )
    .toMatch(/^[\d-]+\.tarifnik$/);

  await app.willOpen(backup);
  await app.menu('restore');
  await expect(page.getByRole('rowheader')).toHaveCount(1);
  await app.restart();
  await expect(app.page.getByRole('rowheader')).toHaveCount(1);
  await expect(app.page).toHaveTitle(/workspace-restored-1/);
  await expect(app.page.getByRole('status')).toContainText('restored from backup.tarifnik');
  await app.button('Go back to it').click();
  await expect(app.page).toHaveTitle(/— workspace —/);
  await expect(app.page.getByRole('rowheader')).toHaveCount(0);
});

test('a crashed window comes back with the work intact', async ({ app }) => {
  await app.start();
  await newProduct(app);
  await interestOf(app).fill('7');
  await expect(app.cell(0, 0)).toHaveText(oneYearRate(0.07));
  const typed = await app.inMain(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const back = new Promise((resolve) => webContents.once('did-finish-load', resolve));
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await back;
    return webContents.executeJavaScript(
      `new Promise((done) => setInterval(() => document.querySelector('[name="basis.interest"]') && done(document.querySelector('[name="basis.interest"]').value), 50))`,
    );
  });
  expect(typed).toBe('7');
});

test('the whole job is done by keyboard alone', async ({ app }) => {
  const page = await app.start();
  const { keyboard } = page;
  async function reach(target: Locator) {
    await target.waitFor();
    for (
      let presses = 0;
      presses < 120 && !(await target.evaluate((it) => it === document.activeElement));
      presses++
    )
      await keyboard.press('Tab');
    await expect(target).toBeFocused();
  }
  const press = async (target: Locator) => (await reach(target), keyboard.press('Enter'));
  async function turnTo(list: string, tab: string) {
    await reach(page.getByRole('tablist', { name: list }).getByRole('tab', { selected: true }));
    while ((await page.locator(':focus').textContent())?.trim() !== tab) await keyboard.press('ArrowRight');
  }

  writeFileSync(join(app.folder, 'Own men.csv'), `age,lx\n${MEN.map((lx, age) => `${age},${lx}`).join('\n')}`);
  await app.willOpen(join(app.folder, 'Own men.csv'));
  await keyboard.press('Control+2');
  await press(app.button(/^Import/).first());
  await press(page.getByRole('dialog').locator('footer .primary:enabled'));
  await expect(page.getByRole('dialog')).toBeHidden();

  await keyboard.press('Control+1');
  await press(app.button(/^New product/));
  await reach(interestOf(app));
  await keyboard.type('4');
  await reach(app.field('Men'));
  await keyboard.type('Own');
  await expect(app.field('Men').locator(':checked')).toContainText('Own men');
  await turnTo('Parts of the product', 'Tests');
  await reach(page.locator('[name=profitTest]'));
  await keyboard.press('Space');
  await turnTo('Kinds of result', 'Justification');
  await expect(page.getByRole('table', { name: /Reserves at each/ })).toBeVisible();

  await keyboard.press('Control+Enter');
  await expect(
    page.getByRole('list', { name: 'Findings' }).getByText('The company is not named.'),
  ).toBeVisible();
  await press(app.button('Issue anyway'));
  await page.getByRole('document', { name: 'The filing' }).waitFor();
  const file = await app.willSaveAs('signed.pdf');
  await keyboard.press('Control+E');
  await expect.poll(() => existsSync(file)).toBe(true);
});
