import { remembered } from '../numeric/lists';

/**
 * The expression tree. A formula exists only in this form: `layout.ts` typesets it and `evaluate.ts` computes it.
 */
export type Expr =
  | { kind: 'number'; value: number }
  | Sym
  | { kind: 'add'; terms: Expr[] }
  | { kind: 'negate'; of: Expr }
  | { kind: 'multiply'; factors: Expr[] }
  | { kind: 'divide'; top: Expr; bottom: Expr }
  | { kind: 'power'; base: Expr; exponent: Expr }
  | Ranging
  | { kind: 'function'; name: FunctionName; args: Expr[] }
  | { kind: 'cases'; cases: Case[]; otherwise: Expr };

export interface Ranging {
  kind: 'sum' | 'product' | 'integral';
  index: Sym;
  from: Expr;
  to: Expr;
  body: Expr;
  /** With this, an integral is ∫ body d(measure), and its body may jump at either end. */
  measure?: Expr;
}

export type FunctionName = 'exp' | 'ln' | 'sqrt' | 'floor' | 'ceil' | 'min' | 'max';

export interface Case {
  value: Expr;
  when: [Expr, '<' | '≤' | '=', Expr];
}

/** A piece of an index: an expression, upright text, or pieces under a bar or an actuarial angle. */
export type Mark = Expr | string | { kind: 'bar' | 'angle'; marks: Mark[] };

export interface Notation {
  base: string;
  accent?: 'bar' | 'dots';
  upperLeft?: Mark[];
  lowerLeft?: Mark[];
  upperRight?: Mark[];
  lowerRight?: Mark[];
  /** Written after the symbol in brackets, as in H(t). */
  brackets?: Mark[];
}

/** A named quantity. Its key is its notation, so two things that print alike are the same thing. */
export interface Sym {
  kind: 'symbol';
  key: string;
  notation: Notation;
  parameters: Sym[];
  args: Expr[];
}

export type Operand = Expr | number;

export const constant = (value: number): Expr => ({ kind: 'number', value });
const expr = (operand: Operand): Expr => (typeof operand === 'number' ? constant(operand) : operand);
export const isConstant = (it: Expr, value: number): boolean => it.kind === 'number' && it.value === value;

function markKey(mark: Mark): string {
  if (typeof mark === 'string') return mark;
  if (mark.kind === 'symbol' && mark.args.length === 0) return mark.key;
  return 'marks' in mark ? `${mark.kind}(${mark.marks.map(markKey).join('')})` : JSON.stringify(mark);
}

const PLACES = ['upperLeft', 'lowerLeft', 'upperRight', 'lowerRight', 'brackets'] as const;

export function symbol(written: string | Notation, ...parameters: Sym[]): Sym {
  const notation = typeof written === 'string' ? { base: written } : written;
  const indices = PLACES.flatMap((place) =>
    notation[place] ? `${place}:${notation[place].map(markKey).join('')}` : [],
  );
  const key = [notation.base, notation.accent ?? [], indices].flat().join(' ');
  return { kind: 'symbol', key, notation, parameters, args: parameters };
}

/** The symbol at other values of its parameters: l at x + k. */
export const at = (it: Sym, ...args: Operand[]): Sym => ({ ...it, args: args.map(expr) });

export function negate(operand: Operand): Expr {
  const of = expr(operand);
  return of.kind === 'number' ? constant(-of.value) : { kind: 'negate', of };
}

/** Whole numbers are gathered into one, so that x + (p − 1) + 1 is written x + p. */
export function add(...operands: Operand[]): Expr {
  const all = operands.map(expr).flatMap((it) => (it.kind === 'add' ? it.terms : [it]));
  const wholes = all.flatMap((it) => (it.kind === 'number' && Number.isInteger(it.value) ? [it] : []));
  const whole = wholes.reduce((total, it) => total + it.value, 0);
  const first = all.findIndex((it) => it === wholes[0]);
  const terms = all.flatMap((it, index) => {
    if (!wholes.some((other) => other === it)) return [it];
    return index === first && whole !== 0 ? [constant(whole)] : [];
  });
  return terms.length > 1 ? { kind: 'add', terms } : (terms[0] ?? constant(0));
}

export const subtract = (from: Operand, ...operands: Operand[]): Expr => add(from, ...operands.map(negate));

export function multiply(...operands: Operand[]): Expr {
  const factors = operands
    .map(expr)
    .flatMap((it) => (it.kind === 'multiply' ? it.factors : [it]))
    .filter((it) => !isConstant(it, 1));
  return factors.length > 1 ? { kind: 'multiply', factors } : (factors[0] ?? constant(1));
}

export const divide = (top: Operand, bottom: Operand): Expr =>
  isConstant(expr(bottom), 1) ? expr(top) : { kind: 'divide', top: expr(top), bottom: expr(bottom) };

export function power(base: Operand, exponent: Operand): Expr {
  if (isConstant(expr(exponent), 0)) return constant(1);
  return isConstant(expr(exponent), 1)
    ? expr(base)
    : { kind: 'power', base: expr(base), exponent: expr(exponent) };
}

const ranging =
  (kind: 'sum' | 'product' | 'integral') =>
  (index: Sym, from: Operand, to: Operand, body: Operand): Expr => ({
    kind,
    index,
    from: expr(from),
    to: expr(to),
    body: expr(body),
  });

export const sum = ranging('sum');
export const product = ranging('product');
export const integral = ranging('integral');

/** An upright d after a thin space. */
export const DIFFERENTIAL = '\u2009d';

/** ∫ body d(measure). */
export const stieltjes = (index: Sym, from: Operand, to: Operand, body: Operand, measure: Expr): Expr => ({
  kind: 'integral',
  index,
  from: expr(from),
  to: expr(to),
  body: expr(body),
  measure,
});

/** The d(measure) of an integral on its own, for a legend. It has no value. */
export const differential = (measure: Expr): Sym => symbol({ base: DIFFERENTIAL, brackets: [measure] });

const named =
  (name: FunctionName) =>
  (...args: Operand[]): Expr => ({ kind: 'function', name, args: args.map(expr) });

export const exp = named('exp');
export const ln = named('ln');
export const sqrt = named('sqrt');
export const floor = named('floor');
export const ceil = named('ceil');
export const min = named('min');
export const max = named('max');

export const when = (left: Operand, relation: Case['when'][1], right: Operand, value: Operand): Case => ({
  value: expr(value),
  when: [expr(left), relation, expr(right)],
});

export const cases = (choices: Case[], otherwise: Operand): Expr =>
  choices.length > 0 ? { kind: 'cases', cases: choices, otherwise: expr(otherwise) } : expr(otherwise);

/** A list by policy year, whose last value repeats, as a function of the year's number. */
export function byYear(year: Sym, values: readonly Operand[]): Expr {
  const same = (one?: Operand, other?: Operand) => JSON.stringify(one) === JSON.stringify(other);
  const changes = values
    .slice(0, -1)
    .flatMap((value, index) =>
      same(value, values[index + 1])
        ? []
        : [when(year, same(value, values[index - 1]) ? '≤' : '=', index + 1, value)],
    );
  return cases(changes, values.at(-1) ?? 0);
}

export function partsOf(it: Expr): Expr[] {
  switch (it.kind) {
    case 'number':
      return [];
    case 'symbol':
    case 'function':
      return it.args;
    case 'add':
      return it.terms;
    case 'negate':
      return [it.of];
    case 'multiply':
      return it.factors;
    case 'divide':
      return [it.top, it.bottom];
    case 'power':
      return [it.base, it.exponent];
    case 'cases':
      return [...it.cases.flatMap(({ value, when: [left, , right] }) => [value, left, right]), it.otherwise];
    default:
      return [it.from, it.to, it.body, ...(it.measure ? [it.measure] : [])];
  }
}

/** The same node over other parts. */
export function mapParts(it: Expr, change: (part: Expr) => Expr): Expr {
  switch (it.kind) {
    case 'number':
      return it;
    case 'symbol':
    case 'function':
      return { ...it, args: it.args.map(change) };
    case 'add':
      return add(...it.terms.map(change));
    case 'negate':
      return negate(change(it.of));
    case 'multiply':
      return multiply(...it.factors.map(change));
    case 'divide':
      return divide(change(it.top), change(it.bottom));
    case 'power':
      return power(change(it.base), change(it.exponent));
    case 'cases':
      return cases(
        it.cases.map(({ value, when: [left, relation, right] }) =>
          when(change(left), relation, change(right), change(value)),
        ),
        change(it.otherwise),
      );
    default: {
      const [from, to, body] = [change(it.from), change(it.to), change(it.body)];
      return { ...it, from, to, body, ...(it.measure && { measure: change(it.measure) }) };
    }
  }
}

const knownSymbols = new WeakMap<Expr, readonly Sym[]>();

/** The symbols that an expression needs from outside, which excludes its own indices of summation. */
export function freeSymbols(it: Expr): readonly Sym[] {
  return remembered(knownSymbols, it, () => {
    const inner = partsOf(it).flatMap(freeSymbols);
    if (it.kind === 'symbol') return [it, ...inner];
    return 'index' in it ? inner.filter(({ key }) => key !== it.index.key) : inner;
  });
}

/** The same formula about another risk: the upper index `from` becomes `to` in every symbol. */
export function renamed<It extends Expr>(it: It, from: string, to: string): It {
  const whole = mapParts(it, (part) => renamed(part, from, to));
  if (whole.kind !== 'symbol' || !whole.notation.upperRight?.includes(from)) return whole as It;
  const upperRight = whole.notation.upperRight.map((mark) => (mark === from ? to : mark));
  return at(symbol({ ...whole.notation, upperRight }, ...whole.parameters), ...whole.args) as It;
}
