import type { ChartSeries } from '../../document/chart';
import { rich, series, type Part } from '../../document/rich';
import type { Scope, Writer } from '../../document/writer';
import { add, min, power, subtract, symbol, type Expr, type Sym } from '../../formula/expression';
import { p } from '../../formula/symbols';
import type { PricedPolicy } from '../../pricing/quote';
import { isBroken } from '../../product/months';
import { FREQUENCY_NAMES, personName } from '../../product/names';
import { isDeferred } from '../../product/own-terms';
import { paysOnlyAnnuity } from '../../product/rate-unit';
import type { Product } from '../../product/schema';
import { duration, yearsGenitive } from '../../text/grammar';
import { words, type Label, type Words } from '../../text/language';
import { fixed } from '../../text/numbers';
import type { PlainClaim } from '../check';
import { elided } from '../listing';
import { money } from '../money';

/** One policy, about which a part of the justification is written. */
export interface Subject {
  writer: Writer;
  product: Product;
  priced: PricedPolicy;
  /** What the part's explanation printed. */
  formulas: Scope;
  /** Every year is listed, however long the term. */
  inFull: boolean;
}

export interface JustificationPart {
  title: Words;
  /** The method, said once for all programmes. With `broken`, a last period may be shorter than a year. */
  explain(writer: Writer, product: Product, broken: boolean): void;
  report(subject: Subject): PlainClaim[];
}

/** Premiums that grow are quoted by the first. */
export const inFirstYear = ({ tariff, cover }: Pick<PricedPolicy, 'tariff' | 'cover'>): Label =>
  tariff.programme.premiumGrowth && cover.frequency !== 'single'
    ? words(' in the first year', ' в первом году')
    : '';

export function policyPhrase({ tariff, policy, cover, premiums }: PricedPolicy): Part {
  const who = policy.lives.map(({ sex, age }) =>
    words(rich`a ${personName(sex, age)} aged ${age}`, rich`${personName(sex, age)} ${yearsGenitive(age)}`),
  );
  const span = cover.lifelong
    ? words('for life', 'пожизненно')
    : words(rich`for ${duration(cover.term)}`, rich`на ${duration(cover.term)}`);
  const premium =
    cover.frequency === 'continuous'
      ? words('the gross premium for a year', 'брутто-взнос за год')
      : words('each gross instalment', 'каждый брутто-взнос');
  const paid =
    cover.frequency === 'single'
      ? words('The gross single premium is', 'Единовременный брутто-взнос равен')
      : words(
          rich`Premiums are paid ${FREQUENCY_NAMES[cover.frequency]} for ${duration(cover.paying)}; ${premium}${inFirstYear({ tariff, cover })} is`,
          rich`Взносы уплачиваются ${FREQUENCY_NAMES[cover.frequency]}, срок уплаты — ${duration(cover.paying)}, ${premium}${inFirstYear({ tariff, cover })} равен`,
        );
  const [sum, gross] = [
    money(policy.sum, Number.isInteger(policy.sum) ? 0 : 2),
    money(premiums.gross, moneyDecimals(policy.sum)),
  ];
  const [first = '', second = ''] = who;
  if (paysOnlyAnnuity(tariff.programme) && tariff.programme.status !== 'payer') {
    const from = tariff.programme.benefits.some(isDeferred)
      ? words(
          rich`after ${duration(cover.term)} of accumulation`,
          rich`после периода накопления (${duration(cover.term)})`,
        )
      : cover.lifelong
        ? span
        : words(rich`for ${duration(cover.term)}`, rich`на срок ${duration(cover.term)}`);
    return words(
      rich`Take ${series(who, ' and ')}, with an annuity of ${sum} a year ${from}. ${paid} ${gross}.`,
      rich`Рассмотрим договор, по которому ${series(who, ' и ')} ${who.length > 1 ? 'получают' : 'получает'} ренту в размере ${sum} в год ${from}. ${paid} ${gross}`,
    );
  }
  if (tariff.programme.status === 'payer')
    return words(
      rich`Take ${first}, insured ${span} for ${sum}, with ${second} as the payer. ${paid} ${gross}.`,
      rich`Рассмотрим договор, по которому ${first} страхуется ${span} на сумму ${sum} Плательщик взносов — ${second}. ${paid} ${gross}`,
    );
  return words(
    rich`Take ${series(who, ' and ')}, insured ${span} for ${sum}. ${paid} ${gross}.`,
    rich`Рассмотрим договор, по которому ${series(who, ' и ')} ${who.length > 1 ? 'страхуются' : 'страхуется'} ${span} на сумму ${sum} ${paid} ${gross}`,
  );
}

export const moneyDecimals = (sum: number): number => (sum >= 1000 ? 2 : 6);

export const headOf = (letter: Expr, en: string, ru: string) => [rich`${words(en, ru)} ${letter}`];

export interface YearColumn {
  heads: Part[];
  values: readonly (number | null | undefined)[];
  decimals?: number;
}

/** A table with a row for each year or anniversary. A column with nothing in it is left out. */
export function writeByYear(
  { writer, priced, inFull }: Subject,
  caption: Part,
  key: { head: Part; first: number },
  all: readonly (YearColumn | false)[],
  note?: Part,
): void {
  const columns = all.filter((it) => it !== false).filter(({ values }) => values.some(Boolean));
  const count = Math.max(0, ...columns.map(({ values }) => values.length));
  const rows = Array.from({ length: count }, (_, row) => [
    key.first === 0 && row > priced.cover.term && row === Math.ceil(priced.cover.term)
      ? duration(priced.cover.term)[writer.language]
      : String(key.first + row),
    ...columns.map(({ values, decimals = moneyDecimals(priced.policy.sum) }) => {
      const value = values[row];
      return typeof value === 'number' ? fixed(value, decimals, writer.language) : '—';
    }),
  ]);
  writer.table({
    caption,
    note: note ?? words('RUB, for one contract', 'В рублях на один договор'),
    columns: [{ heads: [key.head], align: 'centre' }, ...columns.map(({ heads }) => ({ heads }))],
    rows: inFull ? rows : elided(rows, priced.cover.term),
    dense: true,
  });
}

export const curve = (
  name: string,
  style: ChartSeries['style'],
  values: readonly (number | undefined)[],
  first = 0,
  end = Infinity,
): ChartSeries[] =>
  values.some(Boolean)
    ? [{ name, style, points: values.map((value, index) => [Math.min(end, first + index), value ?? NaN]) }]
    : [];

/** A printed column as the function of its row that the formulas name. */
export const column =
  (values: readonly (number | undefined)[], first = 0) =>
  (row = 0): number =>
    values[row - first] ?? 0;

/** Holds the part's formulas, fed with its printed columns, against the figures that it prints. */
export function claimsOf(
  { writer, formulas, priced }: Subject,
  place: Words,
  given: readonly (readonly [Sym, number | ((row?: number) => number)])[],
  figures: readonly (readonly [Expr, number])[],
): PlainClaim[] {
  const { scope } = writer.scoped(() => given.forEach(([name, value]) => writer.given(name, value)));
  // These are differences of sums that have been accumulated or discounted over the whole term.
  const unit =
    1000 *
    Math.max(
      priced.policy.sum,
      priced.premiums.gross * priced.premiums.instalmentFactor,
      ...figures.map(([, value]) => Math.abs(value)),
    );
  return figures.map(([expr, value]) => ({
    place: place[writer.language],
    scopes: [formulas, scope],
    expr,
    value,
    unit,
  }));
}

/** The years until the policy ends. */
export const span = symbol('T');

/** When period p ends, and what 1 grows to in it. The last period of a broken term is short. */
export const periodEnd = (broken: boolean): Expr => (broken ? min(p, span) : p);
export const periodGrowth = (rate: Expr, broken: boolean): Expr =>
  power(add(1, rate), broken ? min(1, add(subtract(span, p), 1)) : 1);

export const SHORT_PERIOD = words(
  rich`If the contract’s ${span} years are not a whole number, its last period ends with it and is shorter than a year.`,
  rich`Если срок действия договора ${span} не равен целому числу лет, последний период заканчивается вместе с договором и оказывается короче года.`,
);

export const hasBrokenTerms = ({ programmes }: Product): boolean =>
  programmes.some(({ terms }) => terms?.some(isBroken));
