import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/scratch';
import { expect, shot, test } from './application';

test('a table is made from policies, and the workspace keeps none of them', async ({ app }) => {
  const page = await app.start({ language: 'ru', size: [1366, 768] });
  await app.button('Таблицы').click();
  await app.willOpen(join(ROOT, 'test', 'fixtures', 'policies.csv'));
  await app.button('По своим договорам…').click();
  await expect(page.getByRole('status')).toContainText('За какой период');
  await shot(page, 'study-period');
  await app.field('Период с').fill('01.01.2020');
  await app.field('по').fill('31.12.2024');
  await expect(page.getByRole('checkbox', { name: 'смерть · 149' })).toBeChecked();
  await expect(page.getByText('Данных мало (событий: 75)')).toBeVisible();
  await shot(page, 'study');
  await app.field('Метод').selectOption({ index: 1 });
  await expect(page.getByText('Данных мало')).toBeHidden();
  await shot(page, 'study-credibility');
  await app.button('Сохранить таблицы (2)').click();
  await app.tab('Исследование');
  await expect(page.getByRole('group', { name: 'Исследование' })).toContainText('2020');
  await shot(page, 'study-kept');
  await app.stop();
  const kept = readFileSync(join(app.folder, 'data', 'workspace.tarifnik'), 'utf8');
  expect(kept).toContain('"exposure"');
  expect(kept).not.toMatch(/29\.02\.1980|1980-02-29|19800229/);
});
