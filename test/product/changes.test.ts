import { expect, it } from 'vitest';
import { comparisonOf } from '@main/pricing/movements';
import { changesBetween } from '@main/product/changes';
import { BUNDLED_LIBRARY, withTablesInside } from '@main/product/mortality-sources';
import { templateProduct, TEMPLATES } from '@main/product/templates';
import { withValueAt } from '@main/text/paths';
import { pricingOf } from '../support/products';

const whole = (id, language = 'en') => withTablesInside(templateProduct(id, language), BUNDLED_LIBRARY);
const lines = (before, after, language = 'en') =>
  changesBetween(before, after).map((change) =>
    Object.values(change)
      .map((it) => it[language])
      .join(' | '),
  );

it('names each changed input, in its own unit', () => {
  const before = whole('endowment');
  let after = withValueAt(before, ['loading', 'expenses', 2, 'byYear'], [3500, 600]);
  after = withValueAt(after, ['loading', 'expenses', 0, 'byYear'], [0.25]);
  after = withValueAt(after, ['basis', 'mortality', 'male', 'qx', 30], 0.01);
  expect(lines(before, after)).toEqual([
    expect.stringMatching(/^Basis › Mortality › Men › Table \| Russia.* \(other content\)$/),
    'Loading › Expenses “Commission” › By year | 30%; 10%; 3% | 25%',
    expect.stringMatching(/^Loading › Expenses “.+” › By year \| 3,000; 600 \| 3,500; 600$/),
  ]);
});

it('has a Russian name for every field and choice of the templates', () => {
  const text = TEMPLATES.flatMap(({ id }) => lines(whole('blank', 'ru'), whole(id, 'ru'), 'ru')).filter(
    (line) => !line.includes('› Код'),
  );
  expect(text.filter((line) => /[a-z]{3}/.test(line))).toEqual([]);
});

it('pairs rates by policy, not by position', () => {
  const before = whole('death-cover');
  const after = withValueAt(withValueAt(before, ['loading'], { share: 0.5 }), ['programmes', 0, 'ages'], {
    from: 70,
    to: 71,
  });
  const [{ table, moves }] = comparisonOf(pricingOf(before), pricingOf(after)).movements;
  expect(moves[0]).toBeCloseTo((1 - before.loading.share) / 0.5 - 1, 12);
  expect(moves[table.columns.length]).toBeNaN();
});

it('names a removed member once, and writes dates and choices in words', () => {
  const before = whole('endowment', 'ru');
  let after = withValueAt(before, ['loading', 'expenses'], before.loading.expenses.slice(1));
  after = withValueAt(after, ['basis', 'deathPayment'], { at: 'period-end', perYear: 1 });
  after = withValueAt(after, ['document', 'approval', 'date'], '2027-03-08');
  after = withValueAt(after, ['document', 'actuary', 'name'], 'А. Андреева');
  expect(lines(before, after, 'ru').map((line) => line.replaceAll('\u00a0', ' '))).toEqual([
    'Базис › Выплата по смерти › Момент выплаты | в момент смерти | конец периода',
    'Базис › Выплата по смерти › Периодов в году | — | 1',
    'Нагрузка › Расходы «Комиссионное вознаграждение» | база: доля каждого взноса, по годам: 30 %; 10 %; 3 % | —',
    'Документ › Утверждение › Дата | 01.12.2026 | 08.03.2027',
    'Документ › Актуарий › Ф. И. О. | И.О. Фамилия | А. Андреева',
  ]);
});
