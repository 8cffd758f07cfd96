import { describe, expect, it } from 'vitest';
import { ask, paymentsOf } from '../support/calculator';
import { expectClose, refusalOf } from '../support/products';

const DE_MOIVRE = { law: 'de-moivre', omega: 100 };

describe('the calculator against closed forms', () => {
  it.each([
    ['nominal', 0.12, 1.01 ** 12 - 1],
    ['discount', 0.2, 0.25],
    ['nominalDiscount', 0.12, 0.99 ** -12 - 1],
    ['force', -0.05, Math.expm1(-0.05)],
  ])('finds the effective rate from a %s rate', (given, rate, effective) => {
    expectClose(ask('interest', { given, rate, perYear: 12 }, 'ru').effective, effective);
  });

  it.each([
    [1, 'advance', 0.07 / 1.07],
    [12, 'arrears', 12 * (1.07 ** (1 / 12) - 1)],
    [4, 'advance', 4 * (1 - 1.07 ** -0.25)],
    ['continuous', 'advance', Math.log(1.07)],
  ])('values a deferred annuity: %s, in %s', (perYear, timing, rate) => {
    const answers = ask('annuity', { interest: 0.07, years: 9, deferral: 3, perYear, timing });
    expectClose(answers.presentValue, (1.07 ** -3 - 1.07 ** -12) / rate);
    expectClose(answers.accumulatedValue, (1.07 ** 9 - 1) / rate);
  });

  it('adds payments up at zero interest', () => {
    expectClose(ask('annuity', { interest: 0, years: 10, step: 1, perYear: 'continuous' }).presentValue, 55);
  });

  it('gives survival and expectations at a fractional age', () => {
    const answers = ask('survival', { mortality: DE_MOIVRE, age: 40.25, years: 7.5, deferral: 2 });
    expectClose(answers.survival, 52.25 / 59.75);
    expectClose(answers.deferredDeath, 7.5 / 59.75);
    expectClose(answers.completeExpectation, 59.75 / 2);
    expectClose(answers.curtateExpectation, 59 - (59 * 30) / 59.75);
  });

  it.each([
    ['first-death', 20 - 20 ** 2 / 120 - 10 + 20 ** 2 / 180],
    ['last-death', 30 + 20 ** 2 / 120 - 20 ** 2 / 180],
  ])('values two lives: %s', (status, expectation) => {
    const lives = [40, 80].map((age) => ({ mortality: DE_MOIVRE, age }));
    const answers = ask('life', { interest: 0, lives, status });
    expectClose(answers.continuousAnnuity, expectation);
    expectClose(answers.insurance, 1);
    expectClose(answers.continuousInsurance, 1);
  });
});

describe('the calculator on bad input', () => {
  const yieldOf = (pairs) => ask('payments', { interest: 0.05, payments: paymentsOf(pairs) });

  it('names both yields where there are two', () => {
    const answers = yieldOf([
      [0, -100],
      [1, 230],
      [2, -132],
    ]);
    expect(answers.yield).toBeUndefined();
    expect(answers.remarks.join()).toMatch(/no single internal rate.*10.*20/);
  });

  it('says so where there is no yield', () => {
    expect(
      yieldOf([
        [0, 100],
        [1, 50],
      ]).remarks.join(),
    ).toMatch(/no internal rate/);
  });

  it.each([
    ['survival', { mortality: DE_MOIVRE, age: 100, years: 1 }, /age.*below 100/],
    ['survival', { mortality: { table: 'nowhere' }, age: 40, years: 1 }, /nowhere/],
    ['life', { interest: 0.05, lives: [{ mortality: { table: 'sult' }, age: 5 }] }, /age.*from 18/],
    ['annuity', { interest: 0.05, years: 0 }, /years/],
    ['interest', { rate: -1 }, /rate/],
    ['interest', { given: 'discount', rate: 1 }, /no such value|rate/],
  ])('refuses %s %j', (topic, fields, message) => {
    expect(refusalOf(() => ask(topic, fields))).toMatch(message);
  });
});
