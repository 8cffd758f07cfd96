import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { expect, shot, test } from './application';

const SMALL = { language: 'ru', size: [1366, 768] };

test('interest is set by term, and a programme gets terms of its own', async ({ app }) => {
  const page = await app.start(SMALL);
  await app
    .button(/^Пенсионное страхование/)
    .first()
    .click();
  await app.cell(0, 0).waitFor();
  const level = await app.cell(0, 0).textContent();
  await app.field('Как задана').selectOption({ label: 'По срокам страхования' });
  await app.field('Норма доходности').fill('до 5: 12');
  await expect(app.field('Норма доходности')).toHaveAccessibleDescription(/Последняя ставка действует/);
  await app.field('Норма доходности').fill('до 5: 12; 6');
  await expect(app.cell(0, 0)).not.toHaveText(level);
  await shot(page, 's1');

  await app.tab('Программы');
  await page.getByText('Чем программа отличается от продукта').click();
  await app.field('Своя норма доходности').check();
  await app.field('Как задана').selectOption({ label: 'Единая ставка' });
  await app.field('Норма доходности').fill('3,5');
  await expect(app.cell(0, 0)).toHaveText(level);
  await app.field('Своя нагрузка').check();
  await shot(page, 's2');
  await app.field('Доля в брутто-ставке').fill('2');
  await expect(app.field('В том числе комиссия')).toHaveAttribute('aria-invalid', 'true');
  await app.field('Своя нагрузка').uncheck();
  await app.field('Своя смертность в периоде выплат').check();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(app.cell(0, 0)).toHaveText(level);
  await shot(page, 's3');
  await app.button('Все продукты').click();
  await expect(page.getByRole('row', { name: /Пенсионное страхование/ })).toContainText(/6\s%\s–\s12\s%/);
});

test('an answer is applied in one step, and undone in one', async ({ app }) => {
  const page = await app.start(SMALL);
  await app
    .button(/^Смешанное страхование жизни/)
    .first()
    .click();
  await app.cell(0, 0).waitFor();
  await app.tab('Нагрузка');
  await app.tab('Подбор');
  const target = page.getByRole('textbox', { name: 'Цель' });
  await target.fill('1');
  await expect(page.getByRole('status').filter({ hasText: 'Решения нет' })).toBeVisible();
  await target.fill('9000');
  await expect(app.button('Применить')).toBeEnabled();
  await shot(page, 's4');
  await app.button('Применить').click();
  await expect(page.getByText(/В продукте уже задано/)).toBeVisible();
  await app.tab('Договор');
  await expect(page.getByRole('definition').first()).toHaveText(/^(9\s000,0\d|8\s999,9\d)$/);
  await app.button('Отменить').click();
  await expect(app.field('Доля в брутто-ставке')).toHaveValue('3');

  await app.tab('Подбор');
  await app.field('Показатель').selectOption({ label: 'Маржа' });
  await target.fill('15');
  await app.field('Объект расчета').selectOption({ label: 'Худшая ячейка' });
  await expect(page.getByRole('status').filter({ hasText: 'Худшая ячейка:' })).toBeVisible();
  await app.field('Объект расчета').selectOption({ label: 'Структура продаж' });
  await app.button('Ввести или вставить').click();
  await app.field('По строке на договор').fill('м; сорок; 10; 12; 1000000; 60');
  await expect(app.field('По строке на договор')).toHaveAccessibleDescription(/возраст каждого лица/);
  await app.field('По строке на договор').fill('м\t40\t10\t12\t1000000\t60\nж\t30\t20\t1\t\t40');
  await expect(app.button('Применить')).toBeEnabled();
  await shot(page, 's5');
});

test('a quote takes a date of birth and factors, and becomes a quotation', async ({ app }) => {
  const page = await app.start(SMALL);
  await app
    .button(/^Страхование жизни заемщиков/)
    .first()
    .click();
  await app.tab('Договор');
  await app.field('Возраст').fill('17.05.1950');
  await app.field('Дата начала').fill('16.05.2027');
  await expect(page.getByRole('status').filter({ hasText: 'Возраст 76 выходит за пределы' })).toBeVisible();
  await page.getByText('Поправочные коэффициенты').click();
  await app.field('Профессия').fill('3');
  await expect(app.field('Профессия')).toHaveAccessibleDescription(/от 0,9 до 2,5/);
  await app.field('Профессия').fill('2');
  await expect(page.getByText('С коэффициентом 2, ₽')).toBeVisible();
  await shot(page, 's6');
  const premium = await page.getByRole('definition').first().textContent();
  const file = await app.willSaveAs('offer.pdf');
  await app.button('Предложение в PDF').click();
  await expect.poll(() => statSync(file, { throwIfNoEntry: false })?.size).toBeGreaterThan(0);
  const bare = (text) => text.replace(/\s/g, '');
  expect(bare(execFileSync('pdftotext', [file, '-']).toString())).toContain(bare(premium));
});
