import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Evaluator } from '@main/formula/evaluate';
import {
  add,
  at,
  constant,
  divide,
  multiply,
  negate,
  power,
  subtract,
  sum,
  symbol,
} from '@main/formula/expression';
import { layoutText } from '@main/formula/layout';
import { toMathML } from '@main/formula/mathml';
import { typeset, typesetInline, typesetWorked } from '@main/formula/typeset';
import { seeded } from '../support/arbitraries';

const [a, b, k, x] = [...'abkx'].map((letter) => symbol(letter));
const VALUES = { a: 1.3, b: -0.7 };
const evaluator = () => new Evaluator(new Map(), new Map(Object.entries(VALUES)));

/** Reads a layout as a person would: by its brackets and the usual precedence, and by nothing else. */
function asRead(layout) {
  if (layout.kind === 'row') return layout.items.map(asRead).join(' ');
  if (layout.kind === 'fraction') return `((${asRead(layout.top)}) / (${asRead(layout.bottom)}))`;
  if (layout.kind === 'scripts') return `Math.pow(${asRead(layout.base)}, ${asRead(layout.upperRight)})`;
  if (layout.kind === 'brackets') return `(${asRead(layout.body)})`;
  return { '·': '*', '−': '-' }[layout.text] ?? layout.text;
}

const { expression } = fc.letrec((self) => {
  const part = self('expression');
  const joined = (join) => fc.tuple(part, part).map(([left, right]) => join(left, right));
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(a, b, constant(2), constant(-3), constant(0.5)),
      ...[add, subtract, multiply, divide, power].map(joined),
      part.map(negate),
    ),
  };
});

describe('typesetting', () => {
  it.each([typeset, typesetInline])('brackets any expression so that it reads as it computes', (write) => {
    fc.assert(
      fc.property(expression, (expr) => {
        const computed = evaluator().value(expr);
        fc.pre(Number.isFinite(computed) && Math.abs(computed) < 1e6);
        expect(new Function('a', 'b', `return ${asRead(write(expr, 'en'))}`)(VALUES.a, VALUES.b)).toBeCloseTo(
          computed,
          6,
        );
      }),
      seeded(1000),
    );
  });

  it('closes off a sum that is not the last factor', () => {
    expect(layoutText(typeset(multiply(sum(k, 1, 3, add(k, a)), b), 'en'))).toBe('(∑[k = 1…3] (k+a))·b');
  });

  it('puts the numbers in, with a decimal comma in Russian and brackets round a negative value', () => {
    const values = new Evaluator(
      new Map([['x', { symbol: x, body: subtract(a, b) }]]),
      new Map(Object.entries(VALUES)),
    );
    expect(layoutText(typesetWorked(x, subtract(a, b), 'ru', values))).toBe('x = 1,3−(−0,7) = 2');
  });

  it('writes all four indices, and escapes text', () => {
    const rate = symbol({
      base: 'E',
      upperLeft: ['<net>'],
      lowerLeft: [k],
      upperRight: ['dth'],
      lowerRight: [x],
    });
    expect(toMathML(typeset(rate, 'en'), false)).toContain(
      '<mmultiscripts><mi>E</mi><mi>x</mi><mtext>dth</mtext><mprescripts/><mi>k</mi><mtext>&#60;net&#62;</mtext></mmultiscripts>',
    );
  });
});

describe('evaluation', () => {
  it('does not let a definition borrow its caller’s index of summation', () => {
    const leaky = symbol({ base: 'c', lowerRight: [x] }, x);
    const values = new Evaluator(new Map([[leaky.key, { symbol: leaky, body: add(x, k) }]]), new Map());
    expect(() => values.value(sum(k, 1, 3, at(leaky, k)))).toThrow('"k" is used but not defined');
  });

  it('sums nested ranges, and an empty one to zero', () => {
    expect(evaluator().value(sum(k, 1, 4, sum(x, 1, subtract(k, 1), multiply(k, x))))).toBe(2 + 3 * 3 + 4 * 6);
  });
});
