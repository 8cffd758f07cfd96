import { leastCommonMultiple } from '../../numeric/divisors';
import { range, remembered } from '../../numeric/lists';
import { columnsOf } from '../../pricing/rate-layout';
import type { Pricing } from '../../pricing/tariff';
import { FREQUENCY_NAMES } from '../../product/names';
import type { DeathPayment, Frequency } from '../../product/schema';
import { words, type Words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import type { Pattern } from '../../valuation/flow';
import { streamBefore } from '../../valuation/outcomes';
import { joined, type BasisSheet } from './basis-sheet';
import { address, FORMATS, live, product, type Book, type Sheet } from './book';

// What a unit is worth at its year's start, for each moment of death. With uniform deaths its mean is a weighted sum.

/** Gauss–Legendre nodes on [−1, 1], each with its mirror image, and their weights. */
const GAUSS = [
  [0.1834346424956498, 0.362683783378362],
  [0.525532409916329, 0.3137066458778873],
  [0.7966664774136267, 0.2223810344533745],
  [0.9602898564975363, 0.1012285362903763],
] as const;
const SMOOTH = GAUSS.flatMap(([node, weight]) =>
  [-node, node].map((it) => ({ at: (1 + it) / 2, weight: weight / 2 })),
).sort((a, b) => a.at - b.at);
const STEPPED = [{ at: 0.5, weight: 1 }];

const [MOMENT, WEIGHT, PAID_AT] = [0, 1, 2];

const NOTE = words(
  'The value at a year’s start of 1 paid in that year, for each moment of death; the last row is for survival. Deaths are spread evenly, so the weighted sums on the first sheet are the means. Continuous payments use Gauss’s nodes: for a claim at the moment of death this gives i/δ, and works at i = 0 too.',
  'Стоимость единичной выплаты на начало года в зависимости от момента смерти; последняя строка — дожитие. Смерти распределены равномерно, поэтому взвешенные суммы на первом листе дают средние значения. Для непрерывных выплат взяты узлы Гаусса: при выплате в момент смерти получается i/δ, причем расчет верен и при i = 0.',
);

export const isPaidAtStart = (pattern: Pattern): boolean =>
  pattern.kind === 'annuity' && pattern.perYear === 1 && pattern.timing === 'advance';

export const isShortcut = (pattern: Pattern): boolean =>
  pattern.kind === 'annuity' && pattern.woolhouse && pattern.perYear !== 'continuous' && pattern.perYear > 1;

function labelOf(pattern: Pattern): Words {
  const rate = percentInBoth(pattern.kind === 'annuity' ? 0 : pattern.growth);
  const growing =
    pattern.kind !== 'annuity' && pattern.growth !== 0
      ? joined(words(', growing at ', ', с ростом на '), rate)
      : '';
  if (pattern.kind === 'death') return joined(words('Claim on death', 'Выплата по смерти'), growing);
  const often = FREQUENCY_NAMES[pattern.perYear as Frequency];
  if (pattern.kind === 'refund')
    return joined(
      words('Refund of the year’s premiums paid ', 'Возврат взносов года, вносимых '),
      often,
      growing,
    );
  const timing =
    pattern.timing === 'advance'
      ? words(' in advance', ' пренумерандо')
      : words(' in arrears', ' постнумерандо');
  const method = isShortcut(pattern) ? words(', by Woolhouse', ', по Вулхаузу') : '';
  return joined(words('Payments ', 'Платежи '), often, pattern.perYear === 'continuous' ? '' : timing, method);
}

export class WithinYear {
  private readonly payment: DeathPayment;
  private readonly moments: { at: number; weight: number }[];
  private readonly columns = new Map<string, number>();
  private readonly growths: number[] = [];

  constructor(
    private readonly book: Book,
    private readonly basis: BasisSheet,
    { basis: { deathPayment }, product: { programmes } }: Pricing,
  ) {
    const rhythms = [
      deathPayment.at === 'death' ? 'continuous' : deathPayment.perYear,
      ...programmes.flatMap((it) => columnsOf(it).map(({ frequency }) => frequency)),
      ...programmes.flatMap((it) => it.benefits.map((benefit) => ('perYear' in benefit ? benefit.perYear : 1))),
    ];
    const parts = leastCommonMultiple([1, ...new Set(rhythms.filter((it) => typeof it === 'number'))]);
    const nodes = rhythms.includes('continuous') ? SMOOTH : STEPPED;
    this.payment = deathPayment;
    this.moments = range(0, parts - 1).flatMap((part) =>
      nodes.map(({ at, weight }) => ({ at: (part + at) / parts, weight: weight / parts })),
    );
  }

  /** The year's value for a life that survives it. */
  ifAlive(pattern: Pattern): string {
    if (pattern.kind !== 'annuity') return '0';
    if (isPaidAtStart(pattern)) return '1';
    const formula = isShortcut(pattern)
      ? `1-${this.shortcut(pattern)}*(1-v)`
      : this.sheet.at(this.sheet.frozen.rows + this.moments.length, this.column(pattern));
    return this.define(
      'alive',
      pattern,
      words(': a year’s value on survival', ': стоимость за год при дожитии'),
      formula,
    );
  }

  /** Its mean for a life that dies in it. */
  ifDead(pattern: Pattern): string {
    if (isPaidAtStart(pattern)) return '1';
    const formula = isShortcut(pattern) ? `1-${this.shortcut(pattern)}` : this.mean(this.column(pattern));
    return this.define(
      'dead',
      pattern,
      words(': mean value in the year of death', ': средняя стоимость в год смерти'),
      formula,
    );
  }

  /** Its mean up to the later of two deaths in the same year, whose density is 2s. */
  ifBothDead(pattern: Pattern): string {
    if (isPaidAtStart(pattern) || isShortcut(pattern)) return this.ifDead(pattern);
    const label = words(
      ': the same at the later of two deaths in a year',
      ': то же для второй из двух смертей за год',
    );
    return this.define('both', pattern, label, `2*${this.mean(MOMENT, this.column(pattern))}`);
  }

  /** The factor of M: a claim's timing, or what a death takes from the year's payments. */
  besideM(pattern: Pattern): string {
    const dead = this.ifDead(pattern);
    return pattern.kind === 'annuity'
      ? this.define(
          'lost',
          pattern,
          words(': loss through death, the factor of M', ': потеря из-за смерти, множитель при M'),
          `(${this.ifAlive(pattern)}-${dead})*(1+interest)`,
        )
      : this.define('timing', pattern, words(': the factor of M', ': множитель при M'), `${dead}*(1+interest)`);
  }

  /** The mean of the product of two values in the year of death. */
  together(one: Pattern, other: Pattern): string {
    if (isPaidAtStart(one)) return this.ifDead(other);
    if (isPaidAtStart(other)) return this.ifDead(one);
    const label = joined(' × ', labelOf(other), words(': mean product', ': среднее произведение'));
    return this.define(`by_${this.nameOf(other)}`, one, label, this.mean(this.column(one), this.column(other)));
  }

  private define(suffix: string, pattern: Pattern, label: Words, formula: string): string {
    return this.basis.define(
      `${this.nameOf(pattern)}_${suffix}`,
      joined(labelOf(pattern), label),
      live(formula),
    );
  }

  private nameOf(pattern: Pattern): string {
    if (pattern.kind === 'annuity')
      return `${pattern.timing}_${pattern.perYear}${isShortcut(pattern) ? '_woolhouse' : ''}`;
    if (pattern.growth !== 0 && !this.growths.includes(pattern.growth)) this.growths.push(pattern.growth);
    const growing = pattern.growth === 0 ? '' : `_growing${this.growths.indexOf(pattern.growth) + 1}`;
    return (pattern.kind === 'death' ? 'claim' : `refund_${pattern.perYear}`) + growing;
  }

  private shortcut(pattern: Pattern): string {
    if (pattern.kind !== 'annuity') return '0';
    return `(${pattern.perYear}${pattern.timing === 'advance' ? '-' : '+'}1)/(2*${pattern.perYear})`;
  }

  private mean(...columns: number[]): string {
    const { sheet, moments } = this;
    return `SUMPRODUCT(${[WEIGHT, ...columns].map((it) => sheet.at(sheet.frozen.rows, it, moments.length)).join(',')})`;
  }

  private get sheet(): Sheet {
    return this.book.sheet(words('Within the year', 'Внутри года'), 'helper', (sheet) => {
      sheet.say(words('Payments within a year', 'Платежи внутри года'), 'title', 7);
      sheet.say(NOTE, 'note', 7);
      sheet.heads([
        words('Moment of death, s', 'Момент смерти, s'),
        words('Weight', 'Вес'),
        words('Moment of the claim', 'Момент выплаты'),
      ]);
      sheet.freeze();
      const { payment } = this;
      for (const { at, weight } of this.moments) {
        const paid =
          payment.at === 'death'
            ? at
            : (Math.floor(at * payment.perYear) + (payment.at === 'period-end' ? 1 : 0)) / payment.perYear;
        sheet.add(...[at, weight, paid].map((value) => ({ value, format: FORMATS.factor })));
      }
      sheet.add({ value: 1, format: FORMATS.factor }, sheet.text(words('survival', 'дожитие')));
    });
  }

  private column(pattern: Pattern): number {
    return remembered(this.columns, this.nameOf(pattern), () => {
      const { sheet } = this;
      const [top, column] = [sheet.frozen.rows, PAID_AT + 1 + this.columns.size];
      sheet.set(top - 1, column, sheet.text(labelOf(pattern), 'head'));
      const formulas =
        pattern.kind === 'annuity' ? this.paymentsMade(pattern, top, column) : this.claimsPaid(pattern, top);
      formulas.forEach((formula, row) => sheet.set(top + row, column, live(formula)));
      return column;
    });
  }

  private claimsPaid(pattern: Exclude<Pattern, { kind: 'annuity' }>, top: number): string[] {
    const premiums =
      pattern.kind === 'refund' ? streamBefore(pattern.perYear, 0, Math.log1p(pattern.growth)) : () => 1;
    const discount = pattern.growth === 0 ? 'v' : `(v*(1+${pattern.growth}))`;
    return this.moments.map(({ at }, row) =>
      product(String(premiums(at)), `${discount}^${address(top + row, PAID_AT)}`),
    );
  }

  private paymentsMade(
    { perYear, timing }: Pattern & { kind: 'annuity' },
    top: number,
    column: number,
  ): string[] {
    const moments = [...this.moments.map(({ at }) => at), Infinity];
    if (perYear === 'continuous') {
      const force = this.basis.define(
        'force',
        words('Force of interest, δ', 'Сила процента, δ'),
        live('LN(1+interest)'),
      );
      return moments
        .map((_, row) => address(top + row, MOMENT))
        .map((s) => `IF(ABS(${force})<0.00001,${s}*(1-${force}*${s}/2),(1-v^${s})/${force})`);
    }
    const lag = timing === 'arrears' ? 1 : 0;
    let [made, soFar] = [0, '0'];
    return moments.map((at, row) => {
      if (made === perYear || (made + lag) / perYear > at) return soFar;
      const formula = `${made > 0 ? `${soFar}+` : ''}v^(${made + lag}/${perYear})/${perYear}`;
      [made, soFar] = [made + 1, address(top + row, column)];
      return formula;
    });
  }
}
