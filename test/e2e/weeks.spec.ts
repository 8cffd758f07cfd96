import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pdfText } from '../support/pdf';
import { startingSurvivors } from '../support/russia';
import { ROOT } from '../support/scratch';
import { expect, shot, test, type Application } from './application';

const SMALL = { language: 'ru', size: [1366, 768] };

async function written(app: Application, name: string, act: () => Promise<unknown>) {
  const file = await app.willSaveAs(name);
  await act();
  await expect.poll(() => existsSync(file), { timeout: 30_000 }).toBe(true);
  return readFileSync(file);
}

test('from policy records to an issued filing with three risks and a clean review', async ({ app }) => {
  test.setTimeout(120_000);
  const page = await app.start(SMALL);
  await app.button('Указать страховщика').click();
  for (const [label, text] of [
    ['Страховщик', 'АО «Северная жизнь»'],
    ['Должность руководителя', 'Генеральный директор'],
    ['Ф. И. О. руководителя', 'П. П. Петров'],
    ['Ф. И. О. актуария', 'А. А. Андреева'],
  ])
    await app.field(label).fill(text);
  await app.button('Готово').click();
  await expect(page.getByRole('img', { name: 'выполнено' })).toHaveCount(1);
  await shot(page, 'w1-products');

  await app.willOpen(join(ROOT, 'test', 'fixtures', 'policies.csv'));
  await app.goTo('по своим договорам');
  await app.field('Период с').fill('01.01.2020');
  await app.field('по').fill('31.12.2024');
  await app.field('Метод').selectOption({ index: 1 });
  await app.button('Сохранить таблицы (2)').click();
  await page.getByRole('status').getByRole('button', { name: 'Использовать в продукте…' }).click();
  await shot(page, 'w1-use');
  await app.button('Новый продукт').click();
  await expect(app.field('Женщины').locator(':checked')).toContainText('Собственная статистика');

  await app.tab('Риски');
  for (const [risk, rate] of [
    ['Смерть в результате несч', '0,02'],
    ['Инвалидность', '0,15'],
  ]) {
    await app.button('Добавить риск').click();
    await page.getByRole('dialog').getByRole('button', { name: risk }).click();
    await expect(app.field('Годовая частота').last()).toBeFocused();
    await page.keyboard.type(rate);
    await app.button(new RegExp(`^Подробнее: ${risk}`)).click();
    await app.field('Источник частот').last().fill('Данные перестраховщика');
  }
  await shot(page, 'w1-risks');
  await app.tab('Программы');
  await app.field('Возраст от').fill('30');
  await app.field('Возраст до').fill('55');
  await app.field('Сроки страхования').fill('5, 10');

  await app.tab('Подбор');
  await page.getByRole('textbox', { name: 'Цель' }).fill('16 000 руб.');
  await app.button('Применить').click();
  await app.tab('Договор');
  await expect(page.getByRole('definition').first()).toHaveText(/^(16\s000,0\d|15\s999,9\d)$/);

  await app.goTo('название продукта');
  await expect(app.field('Название продукта')).toBeFocused();
  await app.field('Название продукта').fill('Защита');
  await app.field('Дата').fill('24.12.2026');
  await app.field('Примененные нормативные акты и стандарты').fill('Закон № 4015-1');
  for (const reason of await page.locator('[name^="document.reasons"]').all())
    await reason.fill('По данным страховщика.');
  await shot(page, 'w1-document');
  await app.button('Выпустить…').click();
  await expect(page.getByText('Замечаний нет.')).toBeVisible();
  await expect(page.getByText(/собственная статистика по возрастам/)).toBeVisible();
  await app.button('Выпустить').click();
  await page.getByRole('document', { name: 'Документ' }).waitFor({ timeout: 30_000 });
  const text = await pdfText(await written(app, 'filing.pdf', () => app.button('Экспорт в PDF').click()));
  for (const part of ['Собственная статистика страховщика', 'Инвалидность I или II группы', 'П. П. Петров'])
    expect(text).toContain(part);
  await app.button('Продукты').click();
  await expect(page.getByText('выпущен', { exact: true })).toBeVisible();
});

test('the company’s interest changes: what moves, a second issue, and the note of changes', async ({ app }) => {
  test.setTimeout(120_000);
  const page = await app.start(SMALL);
  const issue = async (name) => {
    await app.button('Выпустить…').click();
    await app.field('Название выпуска').fill(name);
    await app.button('Все равно выпустить').click();
    await page.getByRole('document', { name: 'Документ' }).waitFor({ timeout: 30_000 });
  };
  await app.button('Базисы').click();
  await app.button('Новый базис').click();
  await app.field('Норма доходности').fill('6');
  for (const template of ['пенсионное', 'чистого листа']) {
    await app.menu('newProduct');
    await app.choose(template);
    await expect(page.getByRole('combobox', { name: 'Именованный базис' }).locator(':checked')).toHaveText(
      'Базис страховщика',
    );
    await expect(app.field('Норма доходности')).toHaveValue('6');
    if (template === 'пенсионное') await app.field('Норма доходности').fill('3');
  }
  await app.tab('Программы');
  await app.field('Сроки страхования').fill('1, 10');
  await issue('Ставка 6 %');
  const first = await written(app, 'first.pdf', () => app.button('Экспорт в PDF').click());

  await app.button('Базисы').click();
  await app.field('Норма доходности').fill('4');
  await expect(page.getByRole('row', { name: /Пенсионное/ })).toContainText(
    'Остаются свои значения: Базис › Норма доходности',
  );
  // A year's cover is paid at its end, so it costs 1.06 / 1.04 of what it did.
  await expect(page.getByRole('row', { name: /Новый продукт выпущен/ })).toContainText(/от \+1,92\s%/);
  await shot(page, 'w2-bases');
  await app.button('Применить изменения (1)').click();
  await expect(page.getByRole('row', { name: /Новый продукт изменен после выпуска/ })).toBeVisible();
  await app.button('Новый продукт').click();
  await app.button('Версии').click();
  await expect(app.field('Было').locator(':checked')).toContainText('Выпуск 1: Ставка 6 %');
  await expect(page.getByRole('dialog').getByRole('gridcell').first()).toHaveText('1,92');
  await shot(page, 'w2-versions');
  await page.keyboard.press('Escape');
  await issue('Ставка 4 %');
  await shot(page, 'w2-filings');

  const [, row] = String(await written(app, 'rates.csv', () => app.menu('exportRatesCsv'))).split('\n');
  const men = startingSurvivors('male');
  expect(row).toContain(`male,18,1,12,,single,total,${((100 * (1 - men[19] / men[18])) / 1.04).toFixed(4)}`);
  await app.button('Что изменилось…').click();
  const note = await pdfText(
    await written(app, 'note.pdf', () => app.button('Справка об изменениях в PDF').click()),
  );
  expect(note).toMatch(/Выпуск 1: Ставка 6.*Выпуск 2: Ставка 4.*Норма доходности 6 % 4 %/s);
  expect(note).toContain(row.split(',').at(-1));
  await app.inMain(({ shell }) => void (shell.openPath = async (file) => ((globalThis.opened = file), '')));
  await shot(page, 'w2-note');
  await app.button('Открыть').click();
  await expect.poll(() => app.inMain(() => globalThis.opened)).toMatch(/note\.pdf$/);
  await page.keyboard.press('Escape');
  await app.button(/Выпуск 1/).click();
  expect((await written(app, 'again.pdf', () => app.button('Экспорт в PDF').click())).equals(first)).toBe(true);
});

test('rates for a policy system are named by their issue, or marked as not issued', async ({ app }) => {
  const page = await app.start(SMALL);
  const offeredName = async (file) => {
    await app.inMain(
      ({ dialog }, filePath) => {
        dialog.showSaveDialog = async (_, { defaultPath }) => {
          globalThis.offered = defaultPath;
          return { canceled: false, filePath };
        };
      },
      join(app.folder, file),
    );
    await app.menu('exportRatesCsv');
    await expect.poll(() => existsSync(join(app.folder, file)), { timeout: 30_000 }).toBe(true);
    return app.inMain(() => globalThis.offered);
  };
  await app.openExample();
  expect(await offeredName('draft.csv')).toContain('не выпущены');
  await expect(page.getByText(/Эти ставки еще не выпущены/)).toBeVisible();
  await app.button('Выпустить…').click();
  await app.button('Все равно выпустить').click();
  await page.getByRole('document', { name: 'Документ' }).waitFor({ timeout: 30_000 });
  expect(await offeredName('filing.csv')).toContain('Выпуск 1');
  await app.button('Продукты').click();
  await app.cell(0, 0).waitFor();
  expect(await offeredName('product.csv')).toContain('Выпуск 1');
});
