import { columnAfter } from '../../benefits/survival-notation';
import { cited, rich } from '../../document/rich';
import type { Meaning, Writer } from '../../document/writer';
import {
  add,
  at,
  cases,
  divide,
  floor,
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
import { closeTable, RADIX, type MortalityTable } from '../../mortality/table';
import { FRACTIONAL_AGE_NAMES } from '../../product/names';
import { words, type Language, type Words } from '../../text/language';
import { defineMultiplier, multiplier, variesByYear } from './adjustments';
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

/** Prints formulas, or cites them where the other sex has the very same ones. */
function printOrCite(writer: Writer, lead: Words, list: [Sym, Expr][], ...meanings: Meaning[]): void {
  const printed = writer.reuseAll(list);
  if (printed) {
    const numbers = cited(...printed);
    const formula = printed.length > 1 ? words('formulas', 'формулам') : words('formula', 'формуле');
    writer.say(rich`${lead} by ${formula}${numbers}.`, rich`${lead} по ${formula}${numbers}.`);
    return;
  }
  writer.say(rich`${lead} as follows:`, rich`${lead} следующим образом:`);
  writer.equationList(list, ...meanings);
}

function sourceRate(
  writer: Writer,
  table: MortalityTable,
  shift: number,
  style: MortalityStyle,
): { rate: Expr; meaning: Meaning } {
  const closed = closeTable(table);
  const { select } = table;
  if (select) {
    const rate = tabledSelect(writer.language);
    writer.given(
      rate,
      (age = 0, duration = 0) =>
        select.qx[age - select.firstAge]?.[duration] ?? closedQ(closed, age + duration),
    );
    const meaning: Meaning = [
      rate,
      rich`the table’s select probability of death ${k} years after entry at age ${x}, or after the select period its ultimate one`,
      rich`селективная вероятность смерти по таблице через ${k} лет после вступления в возрасте ${x}, а по окончании периода отбора — по окончательной таблице`,
    ];
    return { rate: at(rate, add(x, shift), k), meaning };
  }
  const rate = tabled('q', writer.language);
  writer.given(rate, (age = 0) => closedQ(closed, age));
  const meaning: Meaning = [
    rate,
    rich`the source table’s probability of death within a year at age ${x}`,
    rich`вероятность смерти в течение года в возрасте ${x} по исходной таблице`,
  ];
  return { rate: at(rate, add(x, style.select ? k : 0, shift)), meaning };
}

export function defineSurvivors(
  writer: Writer,
  table: MortalityTable,
  mortality: Mortality,
  style: MortalityStyle,
): void {
  if (isPlain(mortality, style)) {
    const closed = closeTable(table);
    writer.given(ofAge('l'), (age = 0) => closedL(closed, age));
    return;
  }
  const { ageShift = 0, factor = 1 } = mortality.adjustments;
  const varies = variesByYear(mortality.adjustments);
  if (varies) defineMultiplier(writer, mortality.adjustments);
  const { rate, meaning } = sourceRate(writer, table, ageShift, style);
  const adjusted = varies || factor !== 1 ? min(1, multiply(varies ? multiplier : factor, rate)) : rate;
  const closing = cases([when(add(x, style.select ? k : 0), '<', subtract(omega, 1), adjusted)], 1);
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
  printOrCite(writer, lead, list, meaning);
}

function partYearDeath(rule: FractionalAges, q: Expr): Expr {
  const exact =
    rule === 'balducci'
      ? divide(multiply(s, q), subtract(1, multiply(subtract(1, s), q)))
      : subtract(1, power(subtract(1, q), s));
  return cases([when(q, '<', 1, exact)], s);
}

/** The probability of surviving to any moment, from the table's whole ages and the rule between them. */
export function defineSurvival(
  writer: Writer,
  rule: FractionalAges,
  mortality: Mortality,
  style: MortalityStyle,
): void {
  const column = style.select ? ofDuration : ofAge;
  const yearOf = style.select ? floor(t) : add(x, floor(t));
  const [alive, entrants, part] = [
    at(column('l'), yearOf),
    columnAfter('l', style.select, 0),
    subtract(t, floor(t)),
  ];
  const lead = words(
    `With the rule for fractional ages (${FRACTIONAL_AGE_NAMES[rule].en}), the probability of surviving to any moment is found`,
    `С учетом правила для дробных возрастов (${FRACTIONAL_AGE_NAMES[rule].ru}) вероятность дожития до произвольного момента определяется`,
  );
  const wholePart: Meaning = [floor(t), rich`the whole part of ${t}`, rich`целая часть ${t}`];
  if (rule === 'uniform') {
    printOrCite(
      writer,
      lead,
      [[survivalTo, divide(subtract(alive, multiply(part, at(column('d'), yearOf))), entrants)]],
      wholePart,
    );
    return;
  }
  const q = column('q');
  const withinYear = symbol({ ...q.notation, lowerLeft: [s] }, s, ...q.parameters);
  const surviving = multiply(divide(alive, entrants), subtract(1, at(withinYear, part, yearOf)));
  const ratio: [Sym, Expr][] = isPlain(mortality, style) ? [[q, divide(column('d'), column('l'))]] : [];
  printOrCite(
    writer,
    lead,
    [
      ...ratio,
      [withinYear, partYearDeath(rule, q)],
      [survivalTo, cases([when(t, '<', subtract(omega, x), surviving)], 0)],
    ],
    [
      withinYear,
      rich`the probability of death within the first part ${s} of a year`,
      rich`вероятность смерти в течение первой части ${s} года`,
    ],
    wholePart,
  );
}
