import { printOrCite } from '../../benefits/phrases';
import { columnAfter } from '../../benefits/survival-notation';
import { rich } from '../../document/rich';
import type { Meaning, Writer } from '../../document/writer';
import {
  add,
  at,
  cases,
  divide,
  floor,
  isConstant,
  min,
  multiply,
  power,
  product,
  subtract,
  symbol,
  when,
  type Expr,
  type Sym,
} from '../../formula/expression';
import { j, k, ofAge, ofDuration, omega, s, survivalTo, t, x, y } from '../../formula/symbols';
import { closedL, closedQ } from '../../mortality/blend';
import type { FractionalAges } from '../../mortality/life';
import type { Mortality } from '../../mortality/model';
import { closeTable, RADIX, type MortalityTable, type Sex } from '../../mortality/table';
import { FRACTIONAL_AGE_NAMES, SEX_NAMES } from '../../product/names';
import { words, type Language } from '../../text/language';
import { defineMultiplier, factorOf, multiplier, variesByYear } from './adjustments';
import type { MortalityStyle } from './style';

/** q as the source table gives it, before adjustments. */
export const tabled = (base: string, language: Language): Sym => ofAge(base, words('tab', 'таб')[language]);

const tabledSelect = (language: Language): Sym =>
  symbol({ base: 'q', lowerRight: ['[', x, ']+', k], upperRight: [words('tab', 'таб')[language]] }, x, k);

/** The table's own survivors price as they stand. */
export const isPlain = (
  { origin, adjustments: { ageShift = 0, factor = 1 } }: Mortality,
  style: MortalityStyle,
): boolean =>
  'table' in origin && !!origin.table.lx && !origin.blend && !style.select && ageShift === 0 && factor === 1;

function sourceRate(
  writer: Writer,
  sex: Sex,
  table: MortalityTable,
  shift: number,
  style: MortalityStyle,
): { rate: Expr; meaning: Meaning } {
  const closed = closeTable(table);
  const { select } = table;
  const source = { table, label: SEX_NAMES[sex], column: 'q' } as const;
  if (select) {
    const rate = tabledSelect(writer.language);
    const selected = (age: number, duration: number) => select.qx[age - select.firstAge]?.[duration];
    writer.given(rate, (age = 0, duration = 0) => selected(age, duration) ?? closedQ(closed, age + duration), {
      ...source,
      ageOf: (age = 0, duration = 0) => (selected(age, duration) === undefined ? age + duration : undefined),
    });
    const meaning: Meaning = [
      rate,
      rich`the table’s select probability of death ${k} years after entry at age ${x}, or after the select period its ultimate one`,
      rich`селективная вероятность смерти по таблице через ${k} лет после вступления в возрасте ${x}, а по окончании периода отбора — по окончательной таблице`,
    ];
    return { rate: at(rate, add(x, shift), k), meaning };
  }
  const rate = tabled('q', writer.language);
  writer.given(rate, (age = 0) => closedQ(closed, age), source);
  const meaning: Meaning = [
    rate,
    rich`the source table’s probability of death within a year at age ${x}`,
    rich`вероятность смерти в течение года в возрасте ${x} по исходной таблице`,
  ];
  return { rate: at(rate, add(x, style.select ? k : 0, shift)), meaning };
}

export function defineSurvivors(
  writer: Writer,
  sex: Sex,
  table: MortalityTable,
  mortality: Mortality,
  style: MortalityStyle,
): void {
  const [plain, closed] = [isPlain(mortality, style), closeTable(table)];
  const survivors = (age = 0) => closedL(closed, age);
  if (plain && !writer.live) return writer.given(ofAge('l'), survivors);
  const { adjustments } = mortality;
  const varies = variesByYear(adjustments);
  if (varies) defineMultiplier(writer, sex, adjustments);
  const factor = varies ? multiplier : factorOf(writer, sex, adjustments);
  const { rate, meaning } = sourceRate(writer, sex, table, adjustments.ageShift ?? 0, style);
  const adjusted = isConstant(factor, 1) ? rate : min(1, multiply(factor, rate));
  const closing = cases([when(add(x, style.select ? k : 0), '<', subtract(omega, 1), adjusted)], 1);
  if (plain) {
    // The factor is 1 in the document, but a workbook's reader may change it.
    const [l, q, own, before] = [ofAge('l'), ofAge('q'), tabled('l', writer.language), subtract(x, 1)];
    writer.given(own, survivors, { table, label: SEX_NAMES[sex], column: 'l' });
    writer.spare(q, closing);
    writer.spare(
      l,
      cases([when(x, '≤', table.firstAge, own)], multiply(at(l, before), subtract(1, at(q, before)))),
    );
    return;
  }
  const entrants = columnAfter('l', true, 0);
  const list: [Sym, Expr][] = style.select
    ? [
        [ofDuration('q'), closing],
        [
          ofDuration('l'),
          multiply(entrants, product(j, 0, subtract(k, 1), subtract(1, at(ofDuration('q'), j)))),
        ],
      ]
    : [
        [ofAge('q'), closing],
        [
          ofAge('l'),
          multiply(RADIX, product(y, mortality.firstAge, subtract(x, 1), subtract(1, at(ofAge('q'), y)))),
        ],
      ];
  const lead = words(
    'The probabilities of death and the numbers of survivors used in pricing are found',
    'Вероятности смерти и числа доживших, используемые в расчете, определяются',
  );
  printOrCite(writer, lead, list, [meaning]);
}

function partYearDeath(rule: FractionalAges, q: Expr): Expr {
  const exact =
    rule === 'balducci'
      ? divide(multiply(s, q), subtract(1, multiply(subtract(1, s), q)))
      : subtract(1, power(subtract(1, q), s));
  return cases([when(q, '<', 1, exact)], s);
}

/** The probability of death of a table that prices as it stands. */
export const PLAIN_RATE = cases([when(x, '<', subtract(omega, 1), divide(ofAge('d'), ofAge('l')))], 1);

/** A table's columns in the year in which the moment t falls. */
export type ColumnsAtTime = Record<'q' | 'l' | 'd' | 'entrants', Sym>;

/** The formulas of `survival`, from a table's whole years and the rule between them, and their new symbols. */
export function survivalFormulas(
  rule: FractionalAges,
  survival: Sym,
  { q, l, d, entrants }: ColumnsAtTime,
): [[Sym, Expr][], Meaning[]] {
  const part = subtract(t, floor(t));
  const wholePart: Meaning = [floor(t), rich`the whole part of ${t}`, rich`целая часть ${t}`];
  if (rule === 'uniform') return [[[survival, divide(subtract(l, multiply(part, d)), entrants)]], [wholePart]];
  const withinYear = symbol({ ...q.notation, lowerLeft: [s] }, s, ...q.parameters);
  const surviving = multiply(divide(l, entrants), subtract(1, at(withinYear, part, ...q.args)));
  const leaving = q.notation.upperRight ? words('an exit', 'выбытия') : words('death', 'смерти');
  return [
    [
      [withinYear, partYearDeath(rule, at(q, ...q.parameters))],
      // A table of exits reads a law by whole years, so its last year may outlast a fractional ω.
      [survival, cases([when(q.notation.upperRight ? floor(t) : t, '<', subtract(omega, x), surviving)], 0)],
    ],
    [
      [
        withinYear,
        rich`the probability of ${leaving} within the first part ${s} of a year`,
        rich`вероятность ${leaving} в течение первой части ${s} года`,
      ],
      wholePart,
    ],
  ];
}

/** The probability of surviving to any moment. */
export function defineSurvival(
  writer: Writer,
  rule: FractionalAges,
  mortality: Mortality,
  style: MortalityStyle,
): void {
  const column = (base: string) =>
    style.select ? at(ofDuration(base), floor(t)) : at(ofAge(base), add(x, floor(t)));
  const entrants = columnAfter('l', style.select, 0);
  const [list, meanings] = survivalFormulas(rule, survivalTo, {
    q: column('q'),
    l: column('l'),
    d: column('d'),
    entrants,
  });
  const lead = words(
    `With the rule for fractional ages (${FRACTIONAL_AGE_NAMES[rule].en}), the probability of surviving to any moment is found`,
    `С учетом правила для дробных возрастов (${FRACTIONAL_AGE_NAMES[rule].ru}) вероятность дожития до произвольного момента определяется`,
  );
  const ratio: [Sym, Expr][] =
    rule !== 'uniform' && isPlain(mortality, style) ? [[ofAge('q'), PLAIN_RATE]] : [];
  printOrCite(writer, lead, [...ratio, ...list], meanings);
}
