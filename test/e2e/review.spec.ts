import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MEN } from '../support/russia';
import { expect, shot, test } from './application';

test('a requirement marks its cells, stops the export until accepted, and is kept', async ({ app }) => {
  const page = await app.start({ language: 'ru', size: [1366, 768] });
  await app
    .button(/^Смешанное страхование жизни/)
    .first()
    .click();
  await app.cell(0, 0).waitFor();
  await expect(app.button(/^Проверка/).locator('.badge.warning')).toHaveText(/\d/);
  await app.tab('Нагрузка');
  await app.field('Доля в брутто-ставке').fill('15');
  await expect(page.getByText('Нагрузка в целом')).toContainText(/2\d,\d\d–2\d,\d\d/);
  await shot(page, 'review-0');

  await app.tab('Тесты');
  await app.button('Добавить таблицу требований').click();
  await app.field('Название акта').fill('Указание № 1');
  await app.field('Дата акта').fill('01.03.2026');
  await app.field('По строке на требование').fill('смерть; молодые; ; ; ; ; 9');
  await expect(app.field('По строке на требование')).toHaveAccessibleDescription(/возраст задается диапазоном/);
  await app.field('По строке на требование').fill('смерть\tдо 20\t\t\t\t\t9');
  await expect(app.cell(2, 0)).toHaveAttribute('data-flag', 'error');
  await expect(app.cell(3, 0)).not.toHaveAttribute('data-flag', 'error');
  await app.button('Сохранить для других продуктов').click();
  await shot(page, 'review-1');

  const file = await app.willSaveAs('filing.pdf');
  await app.button('Экспорт в PDF').click();
  const finding = page.getByRole('listitem').filter({ hasText: 'Указание № 1' });
  await expect(finding).toContainText('мужчины 18–20');
  await expect(app.button('Экспортировать')).toBeDisabled();
  await finding.getByRole('button', { name: 'Принять…' }).click();
  await finding.getByLabel('Обоснование').fill('Договоры заключены до вступления акта в силу.');
  await shot(page, 'review-2');
  await finding.getByRole('button', { name: 'Принять', exact: true }).click();
  await app.button('Экспортировать').click();
  await expect.poll(() => existsSync(file)).toBe(true);
  await expect(page.getByText(/Для пересчета в файл вложены.*тест прибыльности/)).toBeVisible();

  await app.button(/^Проверка/).click();
  await page
    .getByRole('listitem')
    .filter({ hasText: 'Обоснование допущений' })
    .getByRole('button', { name: 'Перейти' })
    .click();
  await expect(page.locator('[name="document.reasons.mortality"]')).toBeFocused();
  await shot(page, 'review-3');

  await app.button('Все продукты').click();
  await page
    .getByRole('row', { name: /на случай смерти/ })
    .getByRole('button')
    .first()
    .click();
  await app.tab('Тесты');
  await app.button('Применить').click();
  await expect(app.field('По строке на требование')).toHaveValue(/^смерть; до 20;.* 9;/);
});

test('a table that stops early is extended from its finding, in one step', async ({ app }) => {
  const page = await app.start();
  const product = {
    format: 1,
    name: 'Cut short',
    basis: {
      interest: 0.04,
      mortality: { male: { firstAge: 0, lx: MEN.slice(0, 76) } },
      deathPayment: { at: 'death' },
    },
    programmes: [{ id: 'life', benefits: [{ kind: 'death' }], terms: ['life'] }],
  };
  writeFileSync(join(app.folder, 'product.json'), JSON.stringify(product));
  await app.willOpen(join(app.folder, 'product.json'));
  await app.menu('openFile');
  await expect(page.getByText('closed at ω = 76')).toBeVisible();
  await app.button(/^Review/).click();
  await app.button(/^Extend/).click();
  await expect(page.getByText('No filing is written')).toBeHidden();
  await app.button('Done').click();
  await expect(page.getByText('closed at ω = 121')).toBeVisible();
});
