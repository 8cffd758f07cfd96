import { pricePolicy, type PricedPolicy } from '../pricing/quote';
import type { Tariff } from '../pricing/tariff';
import type { ProfitTest, Scenario } from '../product/justification-schema';
import { LIMITS } from '../product/limits';
import type { Expense } from '../product/loading-schema';
import { InputError } from '../text/problem';
import { onBasis } from './bases';
import { chargedExpenses, profitValue, profitYears } from './profit';

type Factor = Scenario['factor'];

const scaled = (expenses: readonly Expense[], change: number): Expense[] =>
  expenses.map((expense) => ({ ...expense, byYear: expense.byYear.map((value) => value * (1 + change)) }));

const moved = (interest: number, change: number): number => Math.max(LIMITS.lowestInterest, interest + change);

/** The pricing basis with one assumption changed. Lapses are no part of it. */
const REPRICING: Record<Factor, (tariff: Tariff, change: number) => Tariff> = {
  interest: (tariff, change) => onBasis(tariff, { interestShift: change }),
  mortality: (tariff, change) => onBasis(tariff, { mortalityFactor: 1 + change }),
  risks: (tariff, change) => onBasis(tariff, { riskFactor: 1 + change }),
  expenses: ({ loading, ...tariff }, change) => ({
    ...tariff,
    loading: { ...loading, share: loading.share * (1 + change), expenses: scaled(loading.expenses, change) },
  }),
  lapses: (tariff) => tariff,
};

/** What really happens, with one assumption changed. */
const EXPERIENCE: Record<Factor, (test: ProfitTest, change: number, tariff: Tariff) => Partial<ProfitTest>> = {
  interest: ({ earnedInterest }, change) => ({ earnedInterest: moved(earnedInterest, change) }),
  mortality: ({ mortalityFactor = 1 }, change) => ({ mortalityFactor: mortalityFactor * (1 + change) }),
  risks: ({ riskFactor = 1 }, change) => ({ riskFactor: riskFactor * (1 + change) }),
  expenses: (test, change, tariff) => ({ expenses: scaled(chargedExpenses(test, tariff), change) }),
  lapses: ({ lapses, earlyRepayment }, change) => {
    const moved = (rate: number) => Math.min(1, rate * (1 + change));
    return { lapses: lapses?.map(moved), earlyRepayment: earlyRepayment?.map(moved) };
  },
};

export interface Effect {
  change: number;
  /** The premium that the changed basis would call for; null if none suffices. */
  gross: number | null;
  /** The profit if experience changes so while the premium stays as it is. */
  npv?: number;
  margin?: number;
}

function effectOf(priced: PricedPolicy, test: ProfitTest | undefined, factor: Factor, change: number): Effect {
  let gross: number | null = null;
  try {
    gross = pricePolicy(REPRICING[factor](priced.tariff, change), priced.policy).premiums.gross;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const changed = test && { ...test, ...EXPERIENCE[factor](test, change, priced.tariff) };
  return { change, gross, ...(changed && profitValue(profitYears(priced, changed), changed)) };
}

export const sensitivityOf = (
  priced: PricedPolicy,
  test: ProfitTest | undefined,
  scenarios: readonly Scenario[],
) =>
  scenarios.map(({ factor, down, up }) => ({
    factor,
    down: effectOf(priced, test, factor, down),
    up: effectOf(priced, test, factor, up),
  }));
