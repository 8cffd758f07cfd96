import { readFileSync, statSync } from 'node:fs';
import { expect, shot, test } from './application';

test('a risk is added from the usual ones, and priced from a figure, bands and a pasted table', async ({
  app,
}) => {
  const page = await app.start({ language: 'ru', size: [1366, 768] });
  await app.button(/^Новый продукт/).click();
  await app.cell(0, 0).waitFor();
  const deathOnly = await app.cell(0, 0).textContent();
  await app.tab('Программы');
  await expect(app.field('Освобождение от уплаты взносов')).toHaveCount(0);
  await app.button('Добавить выплату').click();
  await app.button(/^Другой риск…/).click();
  await shot(page, 'r1');
  await app.button(/^Инвалидность/).click();

  // No rate is invented.
  await expect(app.field('Годовая частота')).toBeFocused();
  await expect(app.field('Годовая частота')).toHaveAttribute('aria-invalid', 'true');
  await shot(page, 'r2');
  await app.field('Годовая частота').fill('0,2');
  await expect(app.cell(0, 0)).not.toHaveText(deathOnly);
  const withFigure = await app.cell(0, 0).textContent();

  await app.field('Частоты').selectOption({ label: 'По возрастам' });
  await app.field('С возраста: частота, %').fill('25: 0,2');
  await expect(page.getByRole('alert')).toContainText('нет частоты в возрасте 18');
  await shot(page, 'r3');
  await app.field('С возраста: частота, %').fill('18: 0,2\n60 0,9');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(app.cell(0, 0)).toHaveText(withFigure);

  await app.field('Частоты').selectOption({ label: 'Вставить таблицу…' });
  await app.button('Закрыть').click();
  await expect(app.field('Частоты').locator('option:checked')).toHaveText('По возрастам');
  await app.field('Частоты').selectOption({ label: 'Вставить таблицу…' });
  await page
    .getByRole('dialog')
    .getByRole('textbox')
    .fill('Возраст\tМужчины, ‰\tЖенщины, ‰\n18–39\t2\t1\n40–59\t5\t3\n60+\t9\t7');
  await app.button('Прочитать').click();
  await expect(app.button('Импортировать (2)')).toBeEnabled();
  await shot(page, 'r4');
  await app.button('Импортировать (2)').click();
  await expect(app.field('Женщины').locator('option:checked')).toContainText('Женщины');
  await expect(app.cell(0, 0)).toHaveText(withFigure);
  await app.field('По рискам').check();
  await expect(app.cell(0, 2)).toHaveText(withFigure);
  await expect(app.cell(0, 0)).toHaveText(deathOnly);
  await shot(page, 'r5');

  await app.tab('Базис');
  await expect(app.field('Мужчины').getByText(/Вставленная/)).toHaveCount(0);
  await app.button('Таблицы').click();
  await app.button(/^Вставленная таблица: Мужчины/).click();
  await expect(page.getByRole('tab')).toHaveText(['Столбцы', 'Источник и проверки']);
  await shot(page, 'r6');
  await app.button('Продукты').click();
  await app.tab('Риски');
  await app.button(/^Удалить: Инвалидность/).click();
  await expect(app.field('По рискам')).toHaveCount(0);
  await expect(app.cell(0, 0)).toHaveText(deathOnly);
});

test('terms are typed in months, and yearly claims are named as the obstacle', async ({ app }) => {
  const page = await app.start({ language: 'ru', size: [1366, 768] });
  await app.button(/^Новый продукт/).click();
  await app.field('Выплата по смерти').selectOption({ label: 'В конце периода' });
  await app.field('Периодов в году').fill('1');
  await app.tab('Программы');
  await app.field('Сроки страхования').fill('6-60 мес., 10');
  await app.field('Шаг возраста').focus();
  await expect(app.field('Сроки страхования')).toHaveValue('6–60 мес., 10');
  await expect(app.field('Сроки страхования')).toHaveAccessibleDescription(/не реже раза в месяц/);
  await shot(page, 'm1');
  await app.tab('Базис');
  await app.field('Периодов в году').fill('12');
  await expect(page.getByRole('columnheader', { name: /(^|\s)7\sмес/ }).first()).toBeVisible();
  await app.cell(22, 1).click();
  await expect(page.getByRole('complementary')).toContainText('на срок 7 мес.');
  await shot(page, 'm2');
});

for (const [language, names] of [
  ['ru', [/^Страхование жизни заемщиков/, /^Смешанное страхование с доп/, /^Детское/]],
  ['en', [/^Credit life/, /^Endowment with extra/, /^Child’s/]],
]) {
  test(`the templates with risks go from the window to all three files: ${language}`, async ({ app }) => {
    test.setTimeout(180_000);
    const page = await app.start({ language, size: [1366, 768] });
    for (const [place, name] of names.entries()) {
      await app.button(name).first().click();
      await app.cell(0, 0).waitFor();
      await app.tab(language === 'ru' ? 'Программы' : 'Programmes');
      await shot(page, `t${place}${language}`);
      for (const [command, ending, start] of [
        ['exportPdf', 'pdf', '%PDF'],
        ['exportWord', 'docx', 'PK'],
        ['exportExcel', 'xlsx', 'PK'],
      ]) {
        const file = await app.willSaveAs(`${place}.${ending}`);
        await app.menu(command);
        await expect
          .poll(() => statSync(file, { throwIfNoEntry: false })?.size, { timeout: 40_000 })
          .toBeGreaterThan(0);
        expect(readFileSync(file, 'latin1').startsWith(start)).toBe(true);
      }
      await app.button(language === 'ru' ? 'Все продукты' : 'All products').click();
    }
  });
}
