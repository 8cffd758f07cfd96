import { cited, rich, series, type Part } from '../../document/rich';
import type { Evaluator } from '../../formula/evaluate';
import { divide, type Expr, type Sym } from '../../formula/expression';
import { g, i, m, membersOf, n, S } from '../../formula/symbols';
import { SHOWN_DIGITS, typesetEquation, typesetWorked } from '../../formula/typeset';
import { itemAt } from '../../numeric/lists';
import { costOfWaiver } from '../../pricing/breakdown';
import type { PricedPolicy } from '../../pricing/quote';
import { variantNumber } from '../../pricing/tariff';
import type { RateFormat } from '../../product/defaults';
import { FREQUENCY_NAMES, personName } from '../../product/names';
import { isDeferred } from '../../product/own-terms';
import { rateUnit } from '../../product/rate-unit';
import { counted, duration, years } from '../../text/grammar';
import { words, type Words } from '../../text/language';
import { fixed, percentInBoth } from '../../text/numbers';
import { inFirstYear } from '../justification/parts';
import type { LiteralProgramme } from '../literal';
import { money } from '../money';
import type { Rates } from './equivalence';
import { writeExitColumns, writeMonths, writeParts, writeYears } from './example-tables';
import type { ProgrammeSetting } from './setting';

const length = (letter: Sym, time: number): Part =>
  Number.isInteger(time)
    ? rich`${letter} = ${years(time)}`
    : rich`${duration(time)} (${letter} = ${divide(Math.round(12 * time), 12)})`;

function describePolicy({ writer, term, tariff }: ProgrammeSetting, { policy, cover }: PricedPolicy): void {
  const who = membersOf(policy.lives.length).map(({ age: letter }, index) => {
    const { sex, age } = itemAt(policy.lives, index);
    return words(
      rich`a ${personName(sex, age)} aged ${letter} = ${age}`,
      rich`${personName(sex, age)} в возрасте ${letter} = ${years(age)}`,
    );
  });
  const { frequency } = cover;
  const purpose = tariff.programme.benefits.some(isDeferred)
    ? words(' (the accumulation period)', ' (период накопления)')
    : '';
  const span = cover.lifelong
    ? words(rich`for life (${term} = ${years(cover.term)})`, rich`пожизненно (${term} = ${years(cover.term)})`)
    : words(rich`for ${length(n, cover.term)}${purpose}`, rich`на срок ${length(n, cover.term)}${purpose}`);
  const perYear = typeof frequency === 'number' ? rich` (${m} = ${frequency})` : '';
  const paid =
    frequency === 'single'
      ? words(rich`A single premium is paid.`, rich`Взнос уплачивается единовременно.`)
      : words(
          rich`Premiums are paid ${FREQUENCY_NAMES[frequency]}${perYear} for ${length(g, cover.paying)}.`,
          rich`Взносы уплачиваются ${FREQUENCY_NAMES[frequency]}${perYear}, срок уплаты ${length(g, cover.paying)}.`,
        );
  const sum = money(policy.sum, Number.isInteger(policy.sum) ? 0 : 2);
  const [first = '', second = ''] = who;
  if (tariff.programme.status === 'payer')
    return writer.say(
      rich`Take ${first}, insured ${span} for a sum of ${S} = ${sum}. The payer is ${second}. ${paid}`,
      rich`Пусть ${first} страхуется ${span}, страховая сумма ${S} = ${sum} Плательщик взносов — ${second}. ${paid}`,
    );
  writer.say(
    rich`Take ${series(who, ' and ')}, insured ${span} for a sum of ${S} = ${sum}. ${paid}`,
    rich`Пусть ${series(who, ' и ')} ${who.length > 1 ? 'страхуются' : 'страхуется'} ${span}, страховая сумма ${S} = ${sum} ${paid}`,
  );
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
  const { definitions } = literal.forms(itemAt(priced.policy.lives, 0).sex, variantNumber(priced.tariff));
  const steps = [...definitions.values()]
    .filter(({ symbol }) => needed.has(symbol.key) && symbol.parameters.length === 0)
    .filter(
      ({ symbol, body }) => !isMoment(body) || Math.abs(values.value(symbol)) > 1e-12 * priced.policy.sum,
    );
  const numbers = alone
    ? ''
    : cited(...[...new Set(steps.map(({ number }) => number))].sort((one, other) => one - other));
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
      layout: typesetWorked(
        symbol,
        isMoment(body) || symbol.key === i.key ? symbol : body,
        writer.language,
        values,
      ),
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
  const name = PREMIUM_NAMES[priced.cover.frequency] ?? words('One gross instalment', 'Один брутто-взнос');
  const premium = rich`${name}${inFirstYear(priced)}`;
  writer.say(
    rich`${premium} is therefore ${money(values.value(rates.gross))}. Expressed ${rateUnit(format, priced.tariff.programme)}, as in the rate tables,
    the gross rate is ${rateOf(rates.gross)} and the net rate ${rateOf(rates.net)}.`,
    rich`${premium} составляет ${money(values.value(rates.gross))} Брутто-ставка ${rateUnit(format, priced.tariff.programme)} (как в таблицах ставок)
    равна ${rateOf(rates.gross)}, нетто-ставка — ${rateOf(rates.net)}.`,
  );
  const { net, loadedNet } = priced.premiums;
  if (loadedNet !== undefined && net > 0) {
    writer.say(
      rich`That net rate excludes the safety loading, which adds ${percentInBoth(loadedNet / net - 1, 3)} and brings it to ${fixed((loadedNet / priced.policy.sum) * format.per, format.decimals, writer.language)}.`,
      rich`Здесь указана чистая нетто-ставка. С рисковой надбавкой, составляющей ${percentInBoth(loadedNet / net - 1, 3)} этой ставки, она равна ${fixed((loadedNet / priced.policy.sum) * format.per, format.decimals, writer.language)}.`,
    );
  }
  const waiver = costOfWaiver(priced);
  if (waiver)
    writer.say(
      rich`The waiver of premium has no rate of its own: it lowers the instalment factor, and so enters every part of the rate. It accounts for ${percentInBoth(waiver, 3)} of the net instalment.`,
      rich`Освобождение от уплаты взносов не имеет отдельной ставки: оно уменьшает коэффициент рассрочки и тем самым входит в каждую часть тарифа. На него приходится ${percentInBoth(waiver, 3)} нетто-взноса.`,
    );
  if (setting.withParts && !alone)
    writer.say(
      rich`Table ${writer.nextTable} divides the premium among the risks.`,
      rich`Распределение взноса по рискам приведено в таблице ${writer.nextTable}.`,
    );
  writeParts(setting, priced);
  writeExitColumns(setting, priced, values, alone);
  writeYears(setting, priced, alone);
  writeMonths(setting, priced, alone);
}
