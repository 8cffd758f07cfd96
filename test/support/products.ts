import { expect } from 'vitest';
import { pricePolicy, variantNamed } from '@main/pricing/quote';
import { preparePricing } from '@main/pricing/tariff';
import { BUNDLED_LIBRARY } from '@main/product/mortality-sources';
import { validateProduct } from '@main/product/validate';
import { InputError, problemText } from '@main/text/problem';

export const RUSSIA = { male: { table: 'russia-1989-male' }, female: { table: 'russia-1989-female' } };
export const YEAR_END = { at: 'period-end', perYear: 1 };

/** Death cover on the Russian tables at 5%, with any part replaced. */
export const productWith = ({ basis = {}, programme = {}, ...rest } = {}) => ({
  format: 1,
  name: 'Test',
  basis: { interest: 0.05, mortality: RUSSIA, deathPayment: YEAR_END, ...basis },
  programmes: [{ id: 'p', benefits: [{ kind: 'death' }], ...programme }],
  ...rest,
});

export const pricingOf = (data) => preparePricing(validateProduct(data), BUNDLED_LIBRARY);

export const livesOf = (lives) =>
  lives.map((life) => ({ sex: life.split(':')[0], age: Number(life.split(':')[1]) }));

/** "7m" is seven months, as on the command line. */
const termOf = (term) => (/^\d+m$/.test(term) ? { months: parseInt(term) } : term);

export const priced = (
  data,
  { lives = ['male:40'], term = 10, paying, frequency = 'single', sum = 1, variant, ...rest } = {},
) =>
  pricePolicy(variantNamed(pricingOf(data).tariffs[0], variant), {
    lives: livesOf(lives),
    term: termOf(term),
    paying: termOf(paying),
    frequency,
    sum,
    ...rest,
  });

export const premiums = (data, policy = {}) => priced(data, policy).premiums;

/** What a step is refused with, as the command line would print it. */
export function refusalOf(step, language = 'en') {
  try {
    step();
  } catch (error) {
    if (error instanceof InputError)
      return error.problems.map((problem) => problemText(problem, language)).join('\n');
    throw error;
  }
  throw new Error('The step was not refused');
}

export function expectClose(actual, expected, relative = 1e-10, absolute = 1e-14) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    relative * Math.abs(expected) + absolute,
  );
}
