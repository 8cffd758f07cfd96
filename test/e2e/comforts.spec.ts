import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MEN, WOMEN } from '../support/russia';
import { expect, shot, test } from './application';

const SMALL = { language: 'ru', size: [1366, 768] };

test('half-typed values wait, and messages speak as the fields do', async ({ app }) => {
  const page = await app.start(SMALL);
  await app.openExample();
  await app.tab('Программы');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 1000);
  await app.field('Возраст от').fill('4');
  await expect(app.button('Отменить')).toBeDisabled();
  await page.clock.resume();
  await page.keyboard.type('0');
  await expect(page.getByRole('rowheader').first()).toHaveText('40');

  await app.tab('Нагрузка');
  const firstRate = page.locator('.pane [data-row="0"][data-column="0"]');
  const before = await firstRate.textContent();
  await page.clock.pauseAt(Date.now() + 60_000);
  await app.field('Доля в брутто-ставке').fill('25');
  await expect(firstRate).not.toHaveText(before);
  await page.keyboard.type('0');
  await page.clock.resume();
  await expect(firstRate).toHaveText(before);
  await expect(page.getByRole('status')).toContainText(
    /Нагрузка › Доля в брутто-ставке\. Значение должно быть меньше 100\s%\./,
  );
  await app.field('Доля в брутто-ставке').fill('20');
  await app.tab('Документ');
  await app.field('Дата').fill('скоро');
  await expect(page.getByRole('status')).toContainText('Утверждение › Дата. Введите день, месяц и год');
  await app.field('Дата').fill('1.12.2026');

  await app.tab('Договор');
  const place = await app.field('Сумма').boundingBox();
  await app.field('Возраст').fill('сорок');
  await expect(app.field('Возраст')).toHaveAttribute('aria-invalid', 'true');
  expect(await app.field('Сумма').boundingBox()).toEqual(place);
  await shot(page, 'c-age');
  await app.field('Возраст').fill('40');
  await app.field('Сумма').fill('2,5 млн руб.');
  await app.field('Возраст').focus();
  await expect(app.field('Сумма')).toHaveValue('2 500 000');
});

test('a rate opens on its parts, which add up and can be copied', async ({ app }) => {
  const page = await app.start(SMALL);
  await app.button(/^Смешанное страхование жизни/).click();
  await app.tab('Нагрузка');
  await app.cell(5, 0).click();
  const parts = page.getByRole('group', { name: /^Таблица 1 — Из чего/ });
  await expect(parts.getByRole('row').last()).toContainText(await app.cell(5, 0).innerText());
  await shot(page, 'c-explained');
  await parts.getByRole('button').click();
  await page.getByText('Таблица скопирована').waitFor();
  const [, ...rows] = (await app.inMain(({ clipboard }) => clipboard.readText())).trim().split('\n');
  const amounts = rows.map((row) => Number(row.split('\t')[2]));
  expect(amounts.length).toBeGreaterThan(7);
  expect(amounts.slice(0, -1).reduce((sum, it) => sum + it)).toBeCloseTo(amounts.at(-1), 1);

  await app.tab('Обоснование');
  await page.getByRole('radio', { name: 'Прибыль' }).check();
  await expect(page.getByRole('caption').first()).toContainText(/Таблица\s1/);
});

test('a paragraph is written with the toolbar, and F1 opens on its subject', async ({ app }) => {
  const page = await app.start(SMALL);
  await app.button(/^Срочное страхование с защитой/).click();
  await app.tab('Документ');
  // Select mortality has no commutation columns.
  await expect(app.field('Коммутационные числа')).not.toBeChecked();
  await app.button('Добавить текст в раздел').click();
  await expect(app.field('Текст')).toBeFocused();
  await expect(app.field('Текст')).toBeInViewport();
  await page.keyboard.type('Важно');
  await page.keyboard.press('Control+A');
  const editor = page.getByRole('group', { name: 'Редактор текста: Текст' });
  await editor.getByRole('button', { name: 'Полужирный' }).click();
  await expect(editor.getByRole('note').locator('.bold')).toHaveText('Важно');
  await editor.getByRole('button', { name: 'Курсив' }).click();
  await expect(app.field('Текст')).toHaveValue('***Важно***');
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe('Важно');
  await app.field('Текст').press('End');
  await editor.getByRole('button', { name: 'Вставить формулу' }).click();
  await page.getByRole('menuitem', { name: 'Рента' }).click();
  await expect(editor.getByRole('note').getByRole('img')).toBeVisible();
  await shot(page, 'c-text');
  await page.keyboard.press('F1');
  await expect(page.getByRole('dialog').getByRole('heading', { level: 2 })).toHaveText(
    'Документ и собственный текст',
  );
  await shot(page, 'c-guide');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Control+K');
  await page.keyboard.type('возр');
  await shot(page, 'c-goto');
  await app.choose('сдвиг возраста женщины');
  await expect(page.locator('[name="basis.mortality.female.ageShift"]')).toBeFocused();
});

test('any two products are set side by side', async ({ app }) => {
  const page = await app.start(SMALL);
  await app.button(/^Страхование жизни заемщиков/).click();
  await app.button('Все продукты').click();
  await app.button('Сравнить…').click();
  await app.field('Графа Б').selectOption({ index: 0 });
  // The example's own first rate: a year's cover for a man of 18.
  await expect(app.cell(0, 1)).toHaveText('0,21756');
  await expect(page.getByRole('img', { name: 'Ставки по возрасту' })).toBeVisible();
  await shot(page, 'c-compare');
  await page.getByRole('radio', { name: 'Что изменилось' }).check();
  await expect(page.getByRole('row', { name: /Момент выплаты в момент смерти начало периода/ })).toBeVisible();
  await shot(page, 'c-changes');

  await page.keyboard.press('Escape');
  await app.openExample();
  await app.field('Норма доходности').fill('много');
  await expect(page.getByRole('status')).toContainText('Норма доходности');
  await app.button('Все продукты').click();
  await app.button('Сравнить…').click();
  await expect(page.getByRole('dialog')).toContainText(/В продукте «.+» есть ошибки/);
});

test('several files are imported at once, past one that cannot be read', async ({ app }) => {
  const page = await app.start(SMALL);
  const table = (lx) => `age,lx\n${lx.map((it, age) => `${age},${it}\n`).join('')}`;
  const files = Object.entries({
    'мужчины.csv': table(MEN),
    'письмо.txt': 'Добрый день',
    'женщины.csv': table(WOMEN),
  }).map(([name, text]) => (writeFileSync(join(app.folder, name), text), join(app.folder, name)));
  await app.willOpen(...files);
  await app.menu('importTables');
  await expect(app.button(/^не прочитан/)).toBeVisible();
  await expect(app.button('Импортировать (2)')).toBeEnabled();
  await shot(page, 'c-import');
  await app.button('Импортировать (2)').click();
  await page.getByRole('status').getByRole('button', { name: 'Использовать в продукте…' }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /на случай смерти/ })
    .click();
  await expect(app.field('Женщины').locator(':checked')).toHaveText(/^женщины/);
  await app.button('Отменить').click();
  await expect(app.field('Женщины').locator(':checked')).toContainText('1989');
});

test('a product takes a basis only after showing what it would lose', async ({ app }) => {
  const page = await app.start(SMALL);
  await app.openExample();
  await app.button('Сохранить эти допущения как базис').click();
  await expect(app.field('По умолчанию для новых продуктов')).not.toBeChecked();
  await app.menu('newProduct');
  await app.choose('заемщиков');
  const basis = page.getByRole('combobox', { name: 'Именованный базис' });
  await basis.selectOption({ index: 1 });
  await expect(page.getByRole('row', { name: /Канал продаж «Банковский канал»/ })).toBeVisible();
  await shot(page, 'c-basis');
  await app.button('Отмена').click();
  await expect(basis.locator(':checked')).toHaveText('Не выбран');
  await expect(app.button('Отменить')).toBeDisabled();
  await basis.selectOption({ index: 1 });
  await app.button('Принять эти значения').click();
  await expect(app.field('Мужчины').locator(':checked')).toContainText('1989');
  await app.tab('Нагрузка');
  await app.button('Добавить канал продаж').click();
  await app.button('Добавить статью расходов').click();
  await app.field('По годам').fill('30;;3');
  await expect(app.field('По годам')).toHaveAttribute('aria-invalid', 'true');
  await shot(page, 'c-channels');
});
