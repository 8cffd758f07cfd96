import { itemAt } from '../numeric/lists';
import { words, type Language } from '../text/language';
import { significant } from '../text/numbers';
import type { Evaluator } from './evaluate';
import { cases, constant, DIFFERENTIAL, negate, type Case, type Expr, type Mark, type Sym } from './expression';
import { bracketed, interleaved, operator, row, word, type Layout } from './layout';

/** Digits shown of a computed value that is put into a formula. */
export const SHOWN_DIGITS = 8;

interface Setting {
  language: Language;
  /** With this, every symbol whose value is known is written as that value. */
  values?: Evaluator | undefined;
  /** Inside an index or exponent, where fractions are written with a slash. */
  small?: boolean;
}

const LARGE_SIGNS = { sum: '∑', product: '∏', integral: '∫' };
const IF = words('if', 'если');
const OTHERWISE = words('otherwise', 'иначе');

const isNegative = (expr: Expr): boolean =>
  expr.kind === 'negate' || (expr.kind === 'number' && expr.value < 0);
const isSigned = (expr: Expr): boolean => expr.kind === 'add' || isNegative(expr);

function withValue(expr: Expr, { values, small }: Setting): Expr {
  if (!values || expr.kind === 'number' || !(small || expr.kind === 'symbol') || !values.knows(expr))
    return expr;
  const value = values.value(expr);
  if (Number.isInteger(value)) return constant(value);
  return expr.kind === 'symbol' ? constant(Number(value.toPrecision(SHOWN_DIGITS))) : expr;
}

function inBracketsIf(expr: Expr, setting: Setting, needs: (expr: Expr) => boolean): Layout {
  const shown = withValue(expr, setting);
  return needs(shown) ? bracketed(layoutOf(shown, setting)) : layoutOf(shown, setting);
}

function numberLayout(value: number, language: Language): Layout {
  const size = Math.abs(value);
  const digits = (shown: number): Layout => ({ kind: 'number', text: significant(shown, language, 15) });
  if (value < 0) return row(operator('−'), numberLayout(size, language));
  if (size === 0 || size >= 1e-9) return digits(size);
  const [mantissa, exponent] = size.toExponential().split('e').map(Number);
  const scale: Layout = {
    kind: 'scripts',
    base: digits(10),
    upperRight: numberLayout(exponent ?? 0, language),
  };
  return bracketed(row(digits(mantissa ?? 1), operator('·'), scale));
}

function symbolLayout({ notation, parameters, args }: Sym, setting: Setting): Layout {
  const marksLayout = (marks: Mark[]): Layout => {
    const items = marks.map((mark): Layout => {
      if (typeof mark === 'string') return word(mark);
      if ('marks' in mark) return { kind: mark.kind, body: marksLayout(mark.marks) };
      const parameter = parameters.findIndex(({ key }) => mark.kind === 'symbol' && key === mark.key);
      return layoutOf(args[parameter] ?? mark, { ...setting, small: true });
    });
    return items.length === 1 ? itemAt(items, 0) : row(...items);
  };
  const letter: Layout =
    notation.base.length > 1 ? word(notation.base) : { kind: 'letter', text: notation.base };
  const base = notation.accent ? { kind: notation.accent, body: letter } : letter;
  const { upperLeft, lowerLeft, upperRight, lowerRight, brackets } = notation;
  const scripts = Object.entries({ upperLeft, lowerLeft, upperRight, lowerRight }).flatMap(([place, marks]) =>
    marks ? [[place, marksLayout(marks)] as const] : [],
  );
  const whole: Layout = scripts.length > 0 ? { kind: 'scripts', base, ...Object.fromEntries(scripts) } : base;
  return brackets ? row(whole, bracketed(marksLayout(brackets))) : whole;
}

function termsLayout(terms: readonly Expr[], setting: Setting): Layout {
  return row(
    ...terms.flatMap((term, index) => {
      if (!isNegative(term)) {
        return index === 0 ? [layoutOf(term, setting)] : [operator('+'), inBracketsIf(term, setting, isSigned)];
      }
      return [operator('−'), inBracketsIf(term.kind === 'negate' ? term.of : negate(term), setting, isSigned)];
    }),
  );
}

function factorsLayout(factors: readonly Expr[], setting: Setting): Layout {
  const layouts = factors.map((factor, index) =>
    // A sum takes in all that follows it, so it needs brackets anywhere but last.
    inBracketsIf(
      factor,
      setting,
      (it) =>
        isSigned(it) ||
        ('index' in it && index < factors.length - 1) ||
        (it.kind === 'divide' && !!setting.small),
    ),
  );
  return interleaved(layouts, '·');
}

function powerLayout(base: Expr, exponent: Expr, setting: Setting): Layout {
  const simple = (it: Expr) =>
    (it.kind === 'symbol' && !it.notation.upperRight && !it.notation.brackets) ||
    (it.kind === 'number' && it.value >= 0);
  const upperRight = layoutOf(exponent, { ...setting, small: true });
  const layout = inBracketsIf(base, setting, (it) => !simple(it));
  return layout.kind === 'scripts' ? { ...layout, upperRight } : { kind: 'scripts', base: layout, upperRight };
}

function functionLayout({ name, args }: Expr & { kind: 'function' }, setting: Setting): Layout {
  const body = interleaved(
    args.map((argument) => layoutOf(argument, setting)),
    setting.language === 'ru' ? ';' : ',',
  );
  if (name === 'sqrt') return { kind: 'root', body };
  if (name === 'floor') return bracketed(body, '⌊', '⌋');
  if (name === 'ceil') return bracketed(body, '⌈', '⌉');
  return row(word(name), bracketed(body));
}

function layoutOf(original: Expr, setting: Setting): Layout {
  const expr = withValue(original, setting);
  const part = (it: Expr) => layoutOf(it, setting);
  switch (expr.kind) {
    case 'number':
      return numberLayout(expr.value, setting.language);
    case 'symbol':
      return symbolLayout(expr, setting);
    case 'add':
      return termsLayout(expr.terms, setting);
    case 'negate':
      return termsLayout([expr], setting);
    case 'multiply':
      return factorsLayout(expr.factors, setting);
    case 'divide': {
      if (!setting.small) return { kind: 'fraction', top: part(expr.top), bottom: part(expr.bottom) };
      const compound = (it: Expr) =>
        isSigned(it) || !['symbol', 'number', 'function', 'power'].includes(it.kind);
      return interleaved(
        [expr.top, expr.bottom].map((it) => inBracketsIf(it, setting, compound)),
        '/',
      );
    }
    case 'power':
      return powerLayout(expr.base, expr.exponent, setting);
    case 'function':
      return functionLayout(expr, setting);
    case 'cases': {
      const { values } = setting;
      if (values?.knows(expr)) {
        // With the numbers put in, only the case that applies is shown.
        const applies = ({ when }: Case) => values.value(cases([{ when, value: constant(1) }], 0)) === 1;
        return inBracketsIf(expr.cases.find(applies)?.value ?? expr.otherwise, setting, isSigned);
      }
      const rows = expr.cases.map(({ value, when: [left, relation, right] }) => ({
        value: row(part(value), operator(',')),
        condition: row(
          word(`${IF[setting.language]} `),
          part(left),
          operator(relation),
          part(right),
          operator(';'),
        ),
      }));
      const last = { value: part(expr.otherwise), condition: word(OTHERWISE[setting.language]) };
      return { kind: 'cases', rows: [...rows, last] };
    }
    default: {
      const [from, to] = [expr.from, expr.to].map((it) => layoutOf(it, { ...setting, small: true })) as [
        Layout,
        Layout,
      ];
      const [index, body] = [part(expr.index), inBracketsIf(expr.body, setting, isSigned)];
      const sign = LARGE_SIGNS[expr.kind];
      return expr.kind === 'integral'
        ? {
            kind: 'large',
            sign,
            from,
            to,
            body: row(body, word(DIFFERENTIAL), inBracketsIf(expr.measure ?? expr.index, setting, isSigned)),
          }
        : { kind: 'large', sign, from: row(index, operator('='), from), to, body };
    }
  }
}

export const typeset = (expr: Expr, language: Language): Layout => layoutOf(expr, { language });

/** For a line of text, where a stacked fraction would be too small to read. */
export const typesetInline = (expr: Expr, language: Language): Layout =>
  layoutOf(expr, { language, small: true });

export const typesetEquation = (sides: readonly Expr[], language: Language): Layout =>
  interleaved(
    sides.map((side) => typeset(side, language)),
    '=',
  );

/** An equation with the numbers put in, and its result. */
export function typesetWorked(name: Sym, body: Expr, language: Language, values: Evaluator): Layout {
  const setting = { language, values };
  const steps = body.kind === 'symbol' || body.kind === 'number' ? [name] : [body, name];
  return interleaved([symbolLayout(name, setting), ...steps.map((step) => layoutOf(step, setting))], '=');
}
