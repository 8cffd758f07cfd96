import { isDeferred } from '../../benefits/annuity';
import { cited, rich, series, type Part } from '../../document/rich';
import type { Evaluator } from '../../formula/evaluate';
import type { Expr, Sym } from '../../formula/expression';
import { g, m, membersOf, n, S } from '../../formula/symbols';
import { SHOWN_DIGITS, typesetEquation, typesetWorked } from '../../formula/typeset';
import { survival as survivalOf } from '../../mortality/life';
import { itemAt, range, sumOf } from '../../numeric/lists';
import { benefitParts, policyYears } from '../../pricing/breakdown';
import type { PricedPolicy } from '../../pricing/quote';
import type { RateFormat } from '../../product/defaults';
import { BENEFIT_NAMES, FREQUENCY_NAMES, PERSON_NAMES } from '../../product/names';
import { rateUnit } from '../../product/rate-unit';
import { counted, years } from '../../text/grammar';
import { words, type Words } from '../../text/language';
import { fixed, percentInBoth } from '../../text/numbers';
import type { Flow } from '../../valuation/flow';
import { bold, elided } from '../listing';
import type { LiteralProgramme } from '../literal';
import { money } from '../money';
import type { Rates } from './equivalence';
import type { ProgrammeSetting } from './setting';

function describePolicy({ writer, term, tariff }: ProgrammeSetting, { policy, cover }: PricedPolicy): void {
  const who = membersOf(policy.lives.length).map(({ age: letter }, index) => {
    const { sex, age } = itemAt(policy.lives, index);
    return words(
      rich`a ${PERSON_NAMES[sex]} aged ${letter} = ${age}`,
      rich`${PERSON_NAMES[sex]} в возрасте ${letter} = ${years(age)}`,
    );
  });
  const { frequency } = cover;
  const purpose = tariff.programme.benefits.some(isDeferred)
    ? words(' (the accumulation period)', ' (период накопления)')
    : '';
  const span = cover.lifelong
    ? words(rich`for life (${term} = ${years(cover.term)})`, rich`пожизненно (${term} = ${years(cover.term)})`)
    : words(
        rich`for ${n} = ${years(cover.term)}${purpose}`,
        rich`на срок ${n} = ${years(cover.term)}${purpose}`,
      );
  const perYear = typeof frequency === 'number' ? rich` (${m} = ${frequency})` : '';
  const paid =
    frequency === 'single'
      ? words(rich`A single premium is paid.`, rich`Взнос уплачивается единовременно.`)
      : words(
          rich`Premiums are paid ${FREQUENCY_NAMES[frequency]}${perYear} for ${g} = ${years(cover.paying)}.`,
          rich`Взносы уплачиваются ${FREQUENCY_NAMES[frequency]}${perYear}, срок уплаты ${g} = ${years(cover.paying)}.`,
        );
  const sum = money(policy.sum, Number.isInteger(policy.sum) ? 0 : 2);
  writer.say(
    rich`Take ${series(who, ' and ')}, insured ${span} for a sum of ${S} = ${sum}. ${paid}`,
    rich`Пусть ${series(who, ' и ')} ${who.length > 1 ? 'страхуются' : 'страхуется'} ${span}, страховая сумма ${S} = ${sum} ${paid}`,
  );
}

/** The terms of the sums, a row for each policy year. */
function writeYears({ writer }: ProgrammeSetting, priced: PricedPolicy, inFull: boolean): void {
  const { policy, cover, contract, valuation } = priced;
  const valued = words('Present value of payments, RUB', 'Современная стоимость выплат, руб.');
  const parts = benefitParts(priced).map(({ benefit, flows, scale }, _, all) => ({
    heads: (all.length > 1 ? [valued, BENEFIT_NAMES[benefit.kind]] : [valued]) as Part[],
    flows,
    scale,
    decimals: 2,
  }));
  if (cover.frequency !== 'single') {
    parts.push({
      heads: [words('Contribution to the instalment factor', 'Слагаемое коэффициента рассрочки')],
      flows: contract.instalments,
      scale: 1,
      decimals: 6,
    });
  }
  const count = policyYears(priced);
  const shareOf = (flows: Flow[], year: number) =>
    sumOf(range(year, year === count - 1 ? count : year), (it) => valuation.yearsShare(flows, it));
  const shown = (value: number, decimals: number) => fixed(value, decimals, writer.language);
  const rows = range(0, count - 1).map((year) => [
    String(year + 1),
    policy.lives.map(({ age }) => age + year).join('\u00a0/\u00a0'),
    shown(survivalOf(valuation.lives.curve('insured'), year), 6),
    ...parts.map(({ flows, scale, decimals }) => shown(scale * shareOf(flows, year), decimals)),
  ]);
  const totals = parts.map(({ flows, scale, decimals }) =>
    bold(shown(scale * valuation.presentValue(flows), decimals)),
  );
  if (!inFull) {
    writer.say(
      rich`Table ${writer.nextTable} shows what each policy year adds to the present values.`,
      rich`Распределение современных стоимостей по годам страхования показано в таблице ${writer.nextTable}.`,
    );
  }
  writer.table({
    caption: words('The calculation year by year', 'Расчет по годам страхования'),
    columns: [
      { heads: [words('Year', 'Год')], align: 'centre' },
      { heads: [words('Age', 'Возраст')], align: 'centre' },
      {
        heads: [
          words('Probability of surviving to the start of the year', 'Вероятность дожития до начала года'),
        ],
      },
      ...parts.map(({ heads }) => ({ heads })),
    ],
    rows: [
      ...(inFull ? rows : elided(rows, cover.term)),
      [bold(writer.pick('Total', 'Итого')), '', '', ...totals],
    ],
  });
}

/** An integral over the time of death, or the root built on such, says nothing more with numbers in it: only its value is shown. */
const isMoment = (body: Expr): boolean =>
  JSON.stringify(body).includes('"measure"') ||
  (body.kind === 'cases' && JSON.stringify(body).includes('"sqrt"'));

function writeSteps(
  { writer }: ProgrammeSetting,
  literal: LiteralProgramme,
  priced: PricedPolicy,
  values: Evaluator,
  rates: Rates,
  alone: boolean,
): void {
  const needed = values.sourcesOf(Object.values(rates));
  const { definitions } = literal.forms(itemAt(priced.policy.lives, 0).sex);
  const steps = [...definitions.values()]
    .filter(({ symbol }) => needed.has(symbol.key) && symbol.parameters.length === 0)
    .filter(
      ({ symbol, body }) => !isMoment(body) || Math.abs(values.value(symbol)) > 1e-12 * priced.policy.sum,
    );
  const numbers = alone ? '' : cited(...steps.map(({ number }) => number).sort((one, other) => one - other));
  const digits = counted(
    SHOWN_DIGITS,
    ['significant digit', 'significant digits'],
    ['значащей цифры', 'значащих цифр', 'значащих цифр'],
  );
  writer.say(
    rich`With the numbers substituted, ${alone ? 'the ' : ''}formulas${numbers} give the following. Values are shown to ${digits}
    but are computed without rounding:`,
    rich`Подставим числа в формулы${numbers}. Значения показаны с точностью до ${digits}, вычисления
    ведутся без округления:`,
  );
  steps.forEach(({ symbol, body }, index) => {
    if (alone && symbol.notation.lowerLeft && !isMoment(body))
      writer.blocks.push({
        kind: 'display',
        layout: typesetEquation([symbol, body], writer.language),
        ending: ',',
      });
    writer.blocks.push({
      kind: 'display',
      layout: typesetWorked(symbol, isMoment(body) ? symbol : body, writer.language, values),
      ending: index === steps.length - 1 ? '.' : ';',
    });
  });
}

const PREMIUM_NAMES: Partial<Record<string, Words>> = {
  single: words('The gross single premium', 'Единовременный брутто-взнос'),
  continuous: words('The gross premium for a year', 'Брутто-взнос за год'),
};

/** `alone` is for an example without its document: it shows each formula itself, and every year. */
export function writeExample(
  setting: ProgrammeSetting,
  literal: LiteralProgramme,
  priced: PricedPolicy,
  rates: Rates,
  format: RateFormat,
  alone = false,
): void {
  const { writer } = setting;
  const values = literal.evaluator(priced);
  describePolicy(setting, priced);
  writeSteps(setting, literal, priced, values, rates, alone);
  const rateOf = (rate: Sym) =>
    fixed((values.value(rate) / priced.policy.sum) * format.per, format.decimals, writer.language);
  const premium = PREMIUM_NAMES[priced.cover.frequency] ?? words('One gross instalment', 'Один брутто-взнос');
  writer.say(
    rich`${premium} is therefore ${money(values.value(rates.gross))}. Expressed ${rateUnit(format)}, as in the rate tables,
    the gross rate is ${rateOf(rates.gross)} and the net rate ${rateOf(rates.net)}.`,
    rich`${premium} составляет ${money(values.value(rates.gross))} Брутто-ставка ${rateUnit(format)} (как в таблицах ставок)
    равна ${rateOf(rates.gross)}, нетто-ставка — ${rateOf(rates.net)}.`,
  );
  const { net, loadedNet } = priced.premiums;
  if (loadedNet !== undefined && net > 0) {
    writer.say(
      rich`That net rate excludes the safety loading, which adds ${percentInBoth(loadedNet / net - 1, 3)} and brings it to ${fixed((loadedNet / priced.policy.sum) * format.per, format.decimals, writer.language)}.`,
      rich`Здесь указана чистая нетто-ставка. С рисковой надбавкой, составляющей ${percentInBoth(loadedNet / net - 1, 3)} этой ставки, она равна ${fixed((loadedNet / priced.policy.sum) * format.per, format.decimals, writer.language)}.`,
    );
  }
  writeYears(setting, priced, alone);
}
