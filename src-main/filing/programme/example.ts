import { kindOf } from '../../benefits';
import { cited, rich, series, type Part } from '../../document/rich';
import type { Evaluator } from '../../formula/evaluate';
import type { Sym } from '../../formula/expression';
import { g, m, n, S, x } from '../../formula/symbols';
import { SHOWN_DIGITS, typesetWorked } from '../../formula/typeset';
import { survival as survivalOf } from '../../mortality/life';
import { itemAt, range, sumOf } from '../../numeric/lists';
import type { PricedPolicy } from '../../pricing/quote';
import type { RateFormat } from '../../product/defaults';
import { FREQUENCY_NAMES, PERSON_NAMES } from '../../product/names';
import { rateUnit } from '../../product/rate-unit';
import { years } from '../../text/grammar';
import { words, type Words } from '../../text/language';
import { fixed, NO_BREAK_SPACE } from '../../text/numbers';
import type { Flow } from '../../valuation/flow';
import type { LiteralProgramme } from '../literal';
import type { Rates } from './premiums';
import type { ProgrammeSetting } from './setting';

export const money = (amount: number, decimals = 2): Words =>
  words(
    `RUB${NO_BREAK_SPACE}${fixed(amount, decimals, 'en')}`,
    `${fixed(amount, decimals, 'ru')}${NO_BREAK_SPACE}руб.`,
  );

function describePolicy({ writer, term }: ProgrammeSetting, { policy, cover }: PricedPolicy): void {
  const who = policy.lives.map(({ sex, age }) =>
    words(
      rich`a ${PERSON_NAMES[sex]} aged ${x} = ${age}`,
      rich`${PERSON_NAMES[sex]} в возрасте ${x} = ${years(age)}`,
    ),
  );
  const { frequency } = cover;
  const span =
    policy.term === 'life'
      ? words(
          rich`for life (${term} = ${years(cover.term)})`,
          rich`пожизненно (${term} = ${years(cover.term)})`,
        )
      : words(rich`for ${n} = ${years(cover.term)}`, rich`на срок ${n} = ${years(cover.term)}`);
  const perYear = typeof frequency === 'number' ? rich` (${m} = ${frequency})` : '';
  const paid =
    frequency === 'single'
      ? words(rich`The premium is single.`, rich`Взнос уплачивается единовременно.`)
      : words(
          rich`Premiums are paid ${FREQUENCY_NAMES[frequency]}${perYear} for ${g} = ${years(cover.paying)}.`,
          rich`Взносы уплачиваются ${FREQUENCY_NAMES[frequency]}${perYear}, срок уплаты ${g} = ${years(cover.paying)}.`,
        );
  writer.say(
    rich`Take ${series(who, ' and ')}, insured ${span} for a sum of ${S} = ${money(policy.sum, 0)}. ${paid}`,
    rich`Пусть ${series(who, ' и ')} ${who.length > 1 ? 'страхуются' : 'страхуется'} ${span}, страховая сумма ${S} = ${money(policy.sum, 0)} ${paid}`,
  );
}

const LONGEST_LISTING = 25;
const SHOWN_AT_EACH_END = 6;

/** The terms of the sums, a row for each policy year; a long policy shows its first and last years. */
function writeYears({ writer }: ProgrammeSetting, priced: PricedPolicy): void {
  const { tariff, policy, cover, contract, valuation } = priced;
  const { language } = writer;
  const parts: { head: Part; flows: Flow[]; scale: number; decimals: number }[] = tariff.programme.benefits.map(
    (benefit) => ({
      head: kindOf(benefit).title,
      flows: kindOf(benefit).flows(benefit, cover, tariff.basis),
      scale: policy.sum,
      decimals: 2,
    }),
  );
  const valued = words('Present value of payments, RUB', 'Современная стоимость выплат, руб.');
  const heads = parts.map(({ head }): Part[] => (parts.length > 1 ? [valued, head] : [valued]));
  if (cover.frequency !== 'single') {
    heads.push([words('Share of the instalment factor', 'Слагаемое коэффициента рассрочки')]);
    parts.push({ head: '', flows: contract.instalments, scale: 1, decimals: 6 });
  }
  const lastYear = Math.max(
    ...parts.flatMap(({ flows }) =>
      flows.map(({ subject, to }) => Math.min(to, valuation.lifeOf(subject).length)),
    ),
    1,
  );
  // What is due exactly at the end of the term is shown with the last year, not as a year of its own.
  const count = lastYear === cover.term + 1 ? cover.term : lastYear;
  const shareOf = (flows: Flow[], year: number) =>
    sumOf(range(year, year === count - 1 ? lastYear : year), (it) => valuation.yearsShare(flows, it));
  const rows = range(0, count - 1).map((year) => [
    String(year + 1),
    policy.lives.map(({ age }) => age + year).join(' / '),
    fixed(survivalOf(valuation.lifeOf('insured'), year), 6, language),
    ...parts.map(({ flows, scale, decimals }) => fixed(scale * shareOf(flows, year), decimals, language)),
  ]);
  if (rows.length > LONGEST_LISTING)
    rows.splice(
      SHOWN_AT_EACH_END,
      rows.length - 2 * SHOWN_AT_EACH_END,
      itemAt(rows, 0).map(() => '…'),
    );
  const bold = (text: string) => [{ text, bold: true }];
  const totals = parts.map(({ flows, scale, decimals }) =>
    bold(fixed(scale * valuation.presentValue(flows), decimals, language)),
  );
  writer.say(
    rich`Table ${writer.nextTable} shows what each policy year adds to these sums.`,
    rich`Вклад каждого года страхования в эти суммы показан в таблице ${writer.nextTable}.`,
  );
  writer.table({
    caption: words('The worked example, year by year', 'Пример расчета по годам страхования'),
    columns: [
      { heads: [words('Policy year', 'Год страхования')], align: 'centre' },
      { heads: [words('Age', 'Возраст')], align: 'centre' },
      { heads: [words('Probability of surviving to the year’s start', 'Вероятность дожития до начала года')] },
      ...heads.map((it) => ({ heads: it })),
    ],
    rows: [...rows, [bold(writer.pick('Total', 'Итого')), '', '', ...totals]],
  });
}

function writeSteps(
  setting: ProgrammeSetting,
  literal: LiteralProgramme,
  priced: PricedPolicy,
  values: Evaluator,
  rates: Rates,
): void {
  const { writer } = setting;
  const needed = values.sourcesOf([rates.net, rates.gross]);
  const { definitions } = literal.forms(itemAt(priced.policy.lives, 0).sex);
  const steps = [...definitions.values()].filter(
    ({ symbol }) => needed.has(symbol.key) && symbol.parameters.length === 0,
  );
  const numbers = series(
    steps.map(({ number }) => cited(number)),
    ',',
  );
  writer.say(
    rich`With the numbers put in, formulas${numbers} give the following; values are shown to ${SHOWN_DIGITS}
    significant digits and are computed unrounded:`,
    rich`Подставим числа в формулы${numbers}. Значения показаны с точностью до ${SHOWN_DIGITS} значащих цифр, вычисления
    ведутся без округления:`,
  );
  steps.forEach(({ symbol, body }, index) => {
    const layout = typesetWorked(symbol, body, writer.language, values);
    writer.blocks.push({ kind: 'display', layout, ending: index === steps.length - 1 ? '.' : ';' });
  });
}

export function writeExample(
  setting: ProgrammeSetting,
  literal: LiteralProgramme,
  priced: PricedPolicy,
  rates: Rates,
  format: RateFormat,
): void {
  const { writer } = setting;
  const values = literal.evaluator(priced);
  writer.subsection(words('Worked example', 'Пример расчета'));
  describePolicy(setting, priced);
  writeSteps(setting, literal, priced, values, rates);
  const rateOf = (rate: Sym) =>
    fixed((values.value(rate) / priced.policy.sum) * format.per, format.decimals, writer.language);
  const premium =
    priced.cover.frequency === 'single'
      ? words('The single gross premium', 'Единовременный брутто-взнос')
      : words('One gross instalment', 'Один брутто-взнос');
  writer.say(
    rich`${premium} is therefore ${money(values.value(rates.gross))}. Expressed ${rateUnit(format)}, as in the rate tables,
    the gross rate is ${rateOf(rates.gross)} and the net rate ${rateOf(rates.net)}.`,
    rich`${premium} составляет ${money(values.value(rates.gross))} В единицах таблиц тарифных ставок (${rateUnit(format)})
    брутто-ставка равна ${rateOf(rates.gross)}, нетто-ставка — ${rateOf(rates.net)}.`,
  );
  writeYears(setting, priced);
}
