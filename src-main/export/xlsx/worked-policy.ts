import type { ProgrammeProof } from '../../filing/check';
import { reservesOf, Reserving, type Reserve } from '../../justification/reserves';
import { examplePolicy } from '../../pricing/example-policy';
import { pricePolicy, type PricedPolicy } from '../../pricing/quote';
import { FREQUENCY_NAMES, PERSON_NAMES, programmeName, termName } from '../../product/names';
import { years } from '../../text/grammar';
import { capitalised, inBoth, words, type Words } from '../../text/language';
import { joined, numbered, ofYearNamed } from './basis-sheet';
import { address, FORMATS, total, type Cell, type Sheet } from './book';
import type { Context } from './context';
import { valuesBecause } from './coverage';
import { Recursion } from './recursion';
import type { Role } from './streams';
import type { Workings } from './workings';

const RESULTS = {
  net: words('Net reserve', 'Нетто-резерв'),
  gross: words('Gross reserve', 'Брутто-резерв'),
  benefits: words('Value of benefits to come', 'Стоимость будущих выплат'),
  expenses: words('Value of loading and expenses to come', 'Стоимость будущей нагрузки и расходов'),
  instalmentFactor: words('Value of instalments of 1 to come, K', 'Стоимость будущих единичных взносов, K'),
  zillmer: words('Zillmer reserve', 'Цильмеризованный резерв'),
  surrender: words('Surrender value', 'Выкупная сумма'),
} satisfies Partial<Record<keyof Reserve, Words>>;
type Result = keyof typeof RESULTS;

const NOTE = words(
  'Reserves are on the tariff basis, at each anniversary t, before anything that falls due at it, with everyone insured alive. The columns on the right work backwards: a year’s payments plus v·p times the next year’s value.',
  'Резервы рассчитаны на тарифном базисе на годовщину t до причитающихся в этот день платежей, при условии, что все застрахованные живы. Графы справа заполняются с конца: платежи года плюс стоимость следующего года, умноженная на v·p.',
);

const WIDTH = 7;
const PREMIUM_COLUMN = 3;

function describe({ policy, cover }: PricedPolicy): Words {
  const lives = inBoth((language) =>
    policy.lives.map(({ sex, age }) => `${PERSON_NAMES[sex][language]}, ${years(age)[language]}`).join('; '),
  );
  const [term, often] = [termName(cover.lifelong ? 'life' : cover.term), FREQUENCY_NAMES[cover.frequency]];
  const paying = cover.frequency === 'single' ? '' : joined(', ', years(cover.paying));
  return joined(
    words(
      `${capitalised(lives.en)}. Term: ${term.en}. Premiums: ${often.en}`,
      `${capitalised(lives.ru)}. Срок страхования: ${term.ru}. Уплата взносов: ${often.ru}`,
    ),
    paying,
    '.',
  );
}

const times = (factor: string, value: string): string => (value === '0' ? '0' : `${factor}*${value}`);

/** The formulas of the premiums and of each result, given where the sheet keeps them. */
function formulasOf(
  recursion: Recursion,
  { tariff }: PricedPolicy,
  at: (result: Result, year: number) => string,
  margin: string | undefined,
) {
  const number = tariff.index + 1;
  const [gross, net] = [`gross_premium_${number}`, `net_premium_${number}`];
  const inYear = (year: number): Record<Result, string> => {
    const worth = (role: Role) => recursion.worth(role, year);
    const factor = at('instalmentFactor', year);
    const share = ofYearNamed(`surrender_${number}`, tariff.programme.surrender?.shareByYear ?? [], year - 1);
    return {
      net: `${at('benefits', year)}-${net}*${factor}`,
      gross: `${at('benefits', year)}+${at('expenses', year)}-${gross}*${factor}`,
      benefits: total([times('sum_insured', worth('benefits')), times(gross, worth('refunds'))]),
      expenses: total([
        `${gross}*loading*${factor}`,
        times(gross, worth('perPremium')),
        times('sum_insured', worth('perSum')),
        worth('money'),
      ]),
      instalmentFactor: worth('instalments'),
      zillmer: `${at('net', year)}-zillmer_${number}*sum_insured*${factor}/${at('instalmentFactor', 0)}`,
      surrender: `MAX(0,${share}*${at('zillmer', year)})`,
    };
  };
  const atIssue = (role: Role) => recursion.worth(role, 0);
  const factor = at('instalmentFactor', 0);
  const perSum = total([atIssue('benefits'), times(factor, margin ?? '0'), atIssue('perSum')]);
  const kept = total([
    `(1-loading)*${factor}`,
    ...[atIssue('perPremium'), atIssue('refunds')].map((it) => (it === '0' ? it : `-${it}`)),
  ]);
  return {
    inYear,
    gross: `(${total([`sum_insured*(${perSum})`, atIssue('money')])})/(${kept})`,
    net: `${at('benefits', 0)}/${factor}`,
  };
}

function addLine(sheet: Sheet, label: Words): number {
  const row = sheet.add(sheet.text(label), sheet.text(''), sheet.text(''));
  sheet.merges.push([row, 0, PREMIUM_COLUMN - 1]);
  return row;
}

/** The filing's example policy, year by year. With a `reason`, it holds the engine's values instead of formulas. */
export function writeWorkedPolicy(
  context: Context,
  { tariff, tables }: ProgrammeProof,
  workings: Workings | undefined,
  reason: Words | undefined,
): void {
  const { book } = context;
  const priced = pricePolicy(tariff, examplePolicy(tables, tariff.loading.referenceSum));
  const { policy, premiums } = priced;
  const reserves = reservesOf(new Reserving(priced));
  const results = (Object.keys(RESULTS) as Result[]).filter((result) => reserves.some((it) => result in it));

  const sheet = book.sheet(numbered(words('Policy', 'Пример'), tariff), 'policy');
  sheet.widths.push(6, ...results.map(() => 22));
  sheet.say(
    joined(words('Worked policy: ', 'Пример расчета: '), programmeName(tariff.programme)),
    'title',
    WIDTH,
  );
  sheet.say(describe(priced), 'caption', WIDTH);
  sheet.say(reason ? valuesBecause(reason) : NOTE, reason ? 'caption' : 'note', WIDTH);
  const lines = {
    sum: addLine(sheet, words('Sum insured', 'Страховая сумма')),
    gross: addLine(sheet, words('Gross premium, one instalment', 'Брутто-взнос')),
    net: addLine(sheet, words('Net premium, one instalment', 'Нетто-взнос')),
  };
  const top = sheet.heads(['t', ...results.map((result) => RESULTS[result])]) + 1;
  sheet.freeze(1);

  const place = { sheet, top, nextColumn: results.length + 1, anniversaries: reserves.length - 1 };
  const at = (result: Result, year: number) => address(top + year, results.indexOf(result) + 1);
  const formulas = reason
    ? undefined
    : formulasOf(new Recursion(context, priced, place), priced, at, workings?.of(policy).margin);
  const figure = (value: number, formula: string | undefined, format: string = FORMATS.money): Cell => {
    // A reserve is a difference of two values, each as large as the benefits.
    const unit = 1000 * Math.max(policy.sum, reserves[0]?.benefits ?? 0);
    return formula
      ? { formula, format, expected: { value, unit: format === FORMATS.money ? unit : 1 } }
      : { value, format, look: 'fixed' };
  };

  sheet.set(lines.sum, PREMIUM_COLUMN, figure(policy.sum, formulas && 'sum_insured'));
  for (const kind of ['gross', 'net'] as const) {
    sheet.set(lines[kind], PREMIUM_COLUMN, figure(premiums[kind], formulas?.[kind]));
    book.named(`${kind}_premium_${tariff.index + 1}`, () => sheet.at(lines[kind], PREMIUM_COLUMN));
  }
  reserves.forEach((reserve, year) => {
    const row = formulas?.inYear(year);
    sheet.set(top + year, 0, { value: year });
    results.forEach((result, column) => {
      const value = reserve[result];
      const format = result === 'instalmentFactor' ? FORMATS.factor : FORMATS.money;
      sheet.set(
        top + year,
        column + 1,
        value === undefined ? sheet.text('—', 'plain') : figure(value, row?.[result], format),
      );
    });
  });
}
