import { expect, it } from 'vitest';
import { sharedJson } from './shared';

export const EXAMPLES = sharedJson('cases/textbook-examples.json');

/** The figures have twelve digits. A zero is a difference of large amounts, so its column sets the rounding. */
function expectFigure(actual, expected, place, scale = 1) {
  if (Array.isArray(expected)) {
    expect(actual, place).toHaveLength(expected.length);
    const largest = Math.max(...expected.map(Math.abs));
    expected.forEach((value, index) => expectFigure(actual[index], value, `${place}[${index}]`, largest));
  } else
    expect(Math.abs(actual - expected), `${place}: ${actual} against ${expected}`).toBeLessThanOrEqual(
      1e-9 * Math.abs(expected) + (expected === 0 ? 1e-12 * scale : 0),
    );
}

/** Each solver turns an example's inputs into the figures that Tarifnik gives, under the example's own names. */
export function testExamples(solvers) {
  it.each(Object.keys(solvers))('%s', (id) => {
    const { inputs, recomputed } = EXAMPLES.find((example) => example.id === id);
    const figures = Object.entries(solvers[id](inputs));
    expect(figures.length).toBeGreaterThan(0);
    for (const [key, value] of figures) expectFigure(value, recomputed[key], key, inputs.sum_assured);
  });
}

export const byKey = (items, entries) => Object.fromEntries(items.flatMap(entries));

/** Survivors keyed by age, and one more age so that the table's closure spares the last of them. */
export const tableOf = (lx) => ({
  firstAge: Number(Object.keys(lx)[0]),
  lx: [...Object.values(lx), Object.values(lx).at(-1) / 2],
});

export const times = (count, item) => Array.from({ length: count }, (_, index) => item(index));
