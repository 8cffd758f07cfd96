import { FUNCTIONS, RELATIONS } from '../../formula/evaluate';
import type { Case, Expr, FunctionName } from '../../formula/expression';
import { itemAt } from '../../numeric/lists';
import { words, type Words } from '../../text/language';

// Spreadsheet formulas as text. What follows no input is worked out here and now, and is a plain number.

const [SUM, PRODUCT, POWER, CALL, REFERENCE] = [0, 1, 2, 3, 4];

export interface Written {
  text: string;
  /** How tightly it binds. */
  rank: number;
  /** For an array inside SUMPRODUCT, the bits of the directions in which it runs. */
  axes: number;
  /** What it is the negative of. */
  negated?: Term;
}

export type Term = number | Written;

/** A part of a workbook that cannot be formulas, and why. */
export class Unwritable extends Error {
  constructor(readonly reason: Words) {
    super(reason.en);
  }
}

export const NO_FORM = words(
  'one of the formulas has no form in a spreadsheet',
  'одну из формул нельзя записать средствами электронной таблицы',
);

export const reference = (text: string, axes = 0): Written => ({ text, rank: REFERENCE, axes });

export const isReference = (term: Term): boolean => typeof term !== 'number' && term.rank === REFERENCE;

const DENOMINATORS = [3, 6, 7, 9, 12, 24, 52, 60, 120, 360, 365];

function written(term: Term): Written {
  if (typeof term !== 'number') return term;
  if (term < 0) return opposite(written(-term));
  const isWhole = (value: number) => value > 0.5 && Math.abs(value - Math.round(value)) < 1e-12;
  const under = String(term).length > 9 ? DENOMINATORS.find((it) => isWhole(term * it)) : undefined;
  return under
    ? { text: `${Math.round(term * under)}/${under}`, rank: PRODUCT, axes: 0 }
    : { text: String(term), rank: CALL, axes: 0 };
}

export const textOf = (term: Term): string => written(term).text;

function inRank(term: Term, rank: number): string {
  const it = written(term);
  return it.rank < rank ? `(${it.text})` : it.text;
}

export const axesOf = (...terms: Term[]): number =>
  terms.reduce((all: number, it) => all | (typeof it === 'number' ? 0 : it.axes), 0);

// In a spreadsheet a leading minus binds tighter than a power.
const opposite = (term: Written): Written => ({
  text: `-${inRank(term, CALL)}`,
  rank: SUM,
  axes: term.axes,
  negated: term,
});

export const minus = (term: Term): Term =>
  typeof term === 'number' ? -term : (term.negated ?? opposite(term));

/** Numbers are gathered into one, in the place of the first. */
function gathered(terms: readonly Term[], neutral: number, join: (a: number, b: number) => number): Term[] {
  const kept: Term[] = [];
  let [first, number] = [-1, neutral];
  for (const term of terms) {
    if (typeof term !== 'number') kept.push(term);
    else {
      if (first < 0) first = kept.length;
      number = join(number, term);
    }
  }
  return number === neutral ? kept : kept.toSpliced(first, 0, number);
}

export function plus(all: readonly Term[]): Term {
  const terms = gathered(all, 0, (a, b) => a + b);
  if (terms.length < 2) return terms[0] ?? 0;
  const signed = terms.map(written).map(({ text, negated }, index) => {
    if (index === 0) return text;
    return negated === undefined ? `+${text}` : `-${inRank(negated, PRODUCT)}`;
  });
  return { text: signed.join(''), rank: SUM, axes: axesOf(...terms) };
}

export function times(all: readonly Term[]): Term {
  const factors = gathered(all, 1, (a, b) => a * b);
  if (factors.includes(0)) return 0;
  if (factors.length < 2) return factors[0] ?? 1;
  return { text: factors.map((it) => inRank(it, PRODUCT)).join('*'), rank: PRODUCT, axes: axesOf(...factors) };
}

export function over(top: Term, bottom: Term): Term {
  if (top === 0 || bottom === 1) return top;
  if (typeof top === 'number' && typeof bottom === 'number') return top / bottom;
  const [above, below] = [inRank(top, PRODUCT), inRank(bottom, POWER)];
  return { text: `${above}/${below}`, rank: PRODUCT, axes: axesOf(top, bottom) };
}

function raised(base: Term, exponent: Term): Term {
  if (exponent === 0 || base === 1) return 1;
  if (exponent === 1) return base;
  if (typeof base === 'number' && typeof exponent === 'number') return base ** exponent;
  return { text: `${inRank(base, CALL)}^${inRank(exponent, CALL)}`, rank: POWER, axes: axesOf(base, exponent) };
}

export const call = (name: string, args: readonly Term[], axes = 0): Written => ({
  text: `${name}(${args.map(textOf).join(',')})`,
  rank: CALL,
  axes,
});

function applied(name: FunctionName, args: readonly Term[]): Term {
  if (args.every((it) => typeof it === 'number')) return FUNCTIONS[name](...args);
  if (name === 'floor' || name === 'ceil') throw new Unwritable(NO_FORM);
  return call(name.toUpperCase(), args, axesOf(...args));
}

function chosen(choices: readonly Case[], otherwise: Expr, part: (it: Expr) => Term): Term {
  const [first, ...rest] = choices;
  if (!first) return part(otherwise);
  const [left, relation, right] = [part(first.when[0]), first.when[1], part(first.when[2])];
  if (typeof left === 'number' && typeof right === 'number')
    return RELATIONS[relation](left, right) ? part(first.value) : chosen(rest, otherwise, part);
  const [yes, no] = [part(first.value), chosen(rest, otherwise, part)];
  const test = reference(textOf(left) + relation.replace('≤', '<=') + textOf(right));
  return yes === no ? yes : call('IF', [test, yes, no]);
}

export type Operation = Exclude<Expr, { kind: 'symbol' | 'sum' | 'product' | 'integral' }>;

/** Excel 2016 applies these to each element of an array without being asked to. */
export const isElementwise = (it: Expr): it is Operation =>
  it.kind === 'function'
    ? ['exp', 'ln', 'sqrt'].includes(it.name)
    : ['add', 'negate', 'multiply', 'divide', 'power'].includes(it.kind);

/** An operation on its parts. What a zero makes needless is not compiled, so it needs no cells. */
export function operated(it: Operation, part: (it: Expr) => Term): Term {
  switch (it.kind) {
    case 'number':
      return it.value;
    case 'add':
      return plus(it.terms.map(part));
    case 'negate':
      return minus(part(it.of));
    case 'multiply': {
      const factors: Term[] = [];
      while (factors.length < it.factors.length && factors.at(-1) !== 0)
        factors.push(part(itemAt(it.factors, factors.length)));
      return times(factors);
    }
    case 'divide': {
      const top = part(it.top);
      return top === 0 ? 0 : over(top, part(it.bottom));
    }
    case 'power':
      return raised(part(it.base), part(it.exponent));
    case 'function':
      return applied(it.name, it.args.map(part));
    case 'cases':
      return chosen(it.cases, it.otherwise, part);
  }
}
