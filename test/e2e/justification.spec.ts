import { startingSurvivors } from '../support/russia';
import { expect, test } from './application';

const MEN = startingSurvivors('male');

test('a profit test is set up from its empty pane, and a loss shows in the heat map', async ({ app }) => {
  const page = await app.start();
  await app.button(/^New product/).click();
  await app.tab('Justification');
  await expect(page.getByRole('table', { name: /Reserves at each anniversary/ })).toBeVisible();
  await app.field('Value at any time, years').fill('99');
  await expect(app.field('Value at any time, years')).toHaveAccessibleDescription(/cannot be in force/);

  await page.getByRole('radio', { name: 'Margins' }).check({ force: true });
  await app.button('Set up the test').click();
  await expect(app.cell(0, 0)).toHaveText('0.00');
  await app.field('Expected mortality').fill('110');
  await expect(page.getByText(/^Loss-making rates: \d+/)).toBeVisible();
  await app.cell(0, 0).click();
  await expect(page.getByText('The contract does not pay back.')).toBeVisible();
});

test('the calculator answers with formulas, and explains a series that has no single yield', async ({
  app,
}) => {
  const page = await app.start();
  await app.button('Calculator').click();
  await app.field('Rate').fill('20');
  await expect(page.getByRole('definition').filter({ hasText: '18.371365%' })).toBeVisible();
  await app.tab('Survival');
  await expect(page.getByRole('definition').first()).toContainText((MEN[50] / MEN[40]).toFixed(8).slice(0, 8));
  await app.field('Age').fill('120');
  await expect(app.field('Age')).toHaveAccessibleDescription(/covers ages from 0/);
  await app.tab('Payments');
  await app.field('Amount; outgo is negative').first().fill('5');
  await expect(page.getByText(/There is no internal rate of return/)).toBeVisible();
});
