import { startingSurvivors } from '../support/russia';
import { expect, test } from './application';

const [MEN, WOMEN] = ['male', 'female'].map(startingSurvivors);

const shown = (rate: number) => (100 * rate).toFixed(4);

test('an endowment is built from nothing, typeset live and quoted', async ({ app }) => {
  const page = await app.start();
  await app.button(/^New product/).click();
  await app.tab('Programmes');
  await app.button('Add a benefit').click();
  await app.button(/^Survival/).click();
  await app.field('Terms').fill('2');
  const endowment = (1 - MEN[19] / MEN[18]) / 1.05 + MEN[19] / MEN[18] / 1.05 ** 2;
  await expect(app.cell(0, 0)).toHaveText(shown(endowment));
  await expect(page.getByRole('img', { name: 'Survival: years 2–3' })).toBeVisible();

  await app.tab('Loading');
  await app.button('Add an expense').click();
  await app.field('By year').fill('20; 5');
  await expect(app.cell(0, 0)).toHaveText(shown(endowment / 0.8));
  await app.field('By year').fill('100');
  await expect(page.getByRole('alert')).toContainText('take the whole premium');
  await app.field('By year').fill('20');

  await app.tab('Formulas');
  await expect(page.getByRole('img', { name: /E_x\^srv = S·\(\(l_\(x\+n\)\)/ })).toBeVisible();
  await app.tab('Quote');
  await app.field('Age').fill('18');
  await app.field('Premiums').selectOption({ label: 'Single' });
  await expect(page.getByRole('definition').first()).toHaveText(
    ((1e6 * endowment) / 0.8).toLocaleString('en', { maximumFractionDigits: 2, minimumFractionDigits: 2 }),
  );
  await app.field('Age').fill('150');
  await expect(app.field('Age')).toHaveAccessibleDescription(/outside the mortality table/);
});

test('a joint-life product is built from nothing, and a click explains its rate', async ({ app }) => {
  const page = await app.start();
  await app.button(/^New product/).click();
  await app.tab('Programmes');
  await app.field('Insured').selectOption({ label: 'Several lives, to the first death' });
  await app.field('Differences').fill('−3');
  await app.field('Terms').fill('1');
  const rate = (1 - (MEN[19] / MEN[18]) * (WOMEN[16] / WOMEN[15])) / 1.05;
  await expect(page.getByRole('rowheader').first()).toHaveText('18 / 15');
  await expect(app.cell(0, 0)).toHaveText(shown(rate));
  await app.cell(0, 0).click();
  await expect(page.getByRole('complementary')).toContainText(`the gross rate is ${shown(rate)}`);
});
