import { expect, test } from './application';

test('a look at another screen keeps the tabs and the undo history', async ({ app }) => {
  const page = await app.start();
  await app.button(/^New product/).click();
  await app.button('Rename').click();
  await expect(app.field('Product name')).toBeFocused();
  await app.field('Product name').fill('Renamed');
  await app.tab('Formulas');
  await app.button('Tables').click();
  await app.button('Products').click();
  await expect(page.getByRole('tab', { selected: true })).toHaveText(['Document', 'Formulas']);
  await app.button('Undo').click();
  await expect(app.field('Product name')).toHaveValue('New product');

  await app.button('All products').click();
  await app.openExample();
  await expect(app.button('Redo')).toBeDisabled();
});

test('an explained rate and a new benefit stay in sight', async ({ app }) => {
  const page = await app.start();
  await app.button(/^New product/).click();
  await app.cell(18, 1).click();
  await expect(page.getByRole('complementary')).toContainText('the gross rate is');
  await expect(app.cell(18, 1)).toBeInViewport({ ratio: 0.9 });

  await app.tab('Programmes');
  await app.button('Add a benefit').click();
  await app.button(/^Annuity/).click();
  const annuity = page.getByRole('group', { name: 'Annuity' });
  await expect(annuity.getByLabel('Amount', { exact: true })).toBeFocused();
  await expect(annuity).toBeInViewport({ ratio: 0.9 });
});

test('a table of the other sex is pointed out, and the banner says what is wrong', async ({ app }) => {
  const page = await app.start();
  await app.button(/^New product/).click();
  await expect(app.field('Women')).toHaveValue(/\d/);
  await app.field('Men').selectOption(await app.field('Women').inputValue());
  await expect(page.getByText('This is a table of women’s mortality.')).toHaveCount(1);
  await app.field('Interest rate').fill('five');
  await expect(page.getByRole('status').filter({ hasText: 'out of date' })).toContainText('Expected a number.');
});
