import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pdfText } from '../support/pdf';
import { misprintedTable } from '../support/russia';
import { expect, test } from './application';

test('paste the misprinted table, accept the repair, price with it and find the repair in the PDF', async ({
  app,
}) => {
  const page = await app.start();
  await app.button('Tables').click();
  await app.inMain(({ clipboard }, text) => clipboard.writeText(text), misprintedTable());
  await page.keyboard.press('Control+V');
  await expect(page.getByText('lx rises at age 50, from 82,551 to 100,000')).toBeVisible();
  await expect(app.button('Import (2)')).toBeDisabled();
  await expect(page.getByRole('radio', { name: /Delete the row and renumber/ })).toBeChecked();
  await app.field('Name').fill('My men');
  await app.button('Apply the repair').click();
  await app.button('Next table to settle').click();
  await app.button('Apply the repair').click();
  await app.button('Import (2)').click();
  await expect(page.getByRole('heading', { name: 'My men' })).toBeVisible();

  await app.button('Products').click();
  await app.openExample();
  await app.field('Men').selectOption({ label: 'Standard Ultimate Life Table' });
  await expect(app.cell(0, 0)).not.toHaveText('0.21756');
  await app.field('Men').selectOption({ label: 'My men' });
  await expect(app.cell(0, 0)).toHaveText('0.21756');
  const file = await app.willSaveAs('filing.pdf');
  await app.button('Export PDF').click();
  await expect(page.getByText(`Written: ${file}`)).toBeVisible();
  expect(await pdfText(readFileSync(file))).toMatch(
    /“My men”.*The row for age 50 \(lx = 100,000\) was deleted as a stray one/,
  );

  await app.button('Tables').click();
  await app.button('Delete…').click();
  await expect(
    page.getByRole('dialog').getByRole('button', { name: 'Term and whole-life insurance' }),
  ).toBeVisible();
  await expect(app.button('Delete')).toBeDisabled();
});

test('a dropped file asks for its unit, and a bad one stores nothing', async ({ app }) => {
  const page = await app.start();
  await app.button('Tables').click();
  await page.getByRole('grid').waitFor();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['age;qx\n60;20,5\n61;22,1\n62;25,0\n'], 'mille.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await expect(page.getByText('nothing says in what unit')).toBeVisible();
  await app.field('Unit').selectOption({ label: 'Per mille' });
  await app.button('Import (1)').click();
  await expect(app.cell(0, 2)).toHaveText('0.020500');

  await app.button('Edit…').click();
  await page.getByText('Correct by hand').click();
  await app.field('Age').fill('60');
  await app.field('New qx').fill('0,021');
  await app.button('Set the value').click();
  await expect(page.getByText('qx was changed from 0.0205 to 0.021')).toBeVisible();
  await app.button('Save').click();
  await expect(app.cell(0, 2)).toHaveText('0.021000');

  writeFileSync(join(app.folder, 'empty.csv'), '');
  await app.willOpen(join(app.folder, 'empty.csv'));
  await app.button('Import files…').click();
  await expect(page.getByRole('alert')).toHaveText('The file is empty.');
  await app.button('Cancel').click();
  await expect(page.getByRole('listitem')).toHaveCount(15);
});

test('a law is fitted to a table and drawn over it', async ({ app }) => {
  const page = await app.start();
  await app.button('Tables').click();
  await app.button(/^Standard Ultimate/).click();
  await app.tab('Fit a law');
  await expect(page.getByText('A = 0.00022', { exact: true })).toBeVisible();
  await expect(page.getByRole('img', { name: 'The fit over the data' })).toBeVisible();
  await app.button('Save as a table').click();
  await expect(page.getByRole('heading', { name: /Makeham/ })).toBeVisible();
});
