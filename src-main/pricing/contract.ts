import { dependsOnPremium, firstClaimYear, kindOf } from '../benefits';
import type { Cover } from '../benefits/benefit';
import { ofYear } from '../numeric/lists';
import type { Expense } from '../product/loading-schema';
import { AT_YEAR_START, ON_DEATH, whileAlive, type Flow } from '../valuation/flow';
import type { Tariff } from './tariff';

/** Expenses by what they are proportional to. */
export interface Costs {
  perPremium: Flow[];
  perSum: Flow[];
  money: Flow[];
}

/** A policy as cash flows. From here on nothing knows what kind of product it is. */
export interface Contract {
  /** For a sum insured of 1. */
  benefits: Flow[];
  /** For a gross instalment of 1. */
  refunds: Flow[];
  /** One at each instalment; with continuous premiums, one a year. */
  instalments: Flow[];
  costs: Costs;
}

function instalmentFlow({ basis, programme }: Tariff, { frequency, paying }: Cover): Flow & { amount: number } {
  const span = { subject: programme.premiumsUntil ?? 'insured', from: 0, to: paying } as const;
  if (frequency === 'single') return { ...span, pattern: AT_YEAR_START, amount: 1 };
  return {
    ...span,
    pattern: whileAlive(frequency, 'advance', basis.woolhouse),
    amount: frequency === 'continuous' ? 1 : frequency,
  };
}

export function costsOf(tariff: Tariff, cover: Cover, expenses: readonly Expense[]): Costs {
  const costs: Costs = { perPremium: [], perSum: [], money: [] };
  for (const { base, byYear } of expenses) {
    const inForce = {
      subject: 'insured',
      from: 0,
      to: cover.term,
      amount: (year: number) => ofYear(byYear, year),
    } as const;
    if (base === 'premium') {
      const instalments = instalmentFlow(tariff, cover);
      costs.perPremium.push({ ...instalments, amount: (year) => instalments.amount * ofYear(byYear, year) });
    } else if (base === 'claim') {
      costs.money.push({
        ...inForce,
        pattern: ON_DEATH,
        from: Math.min(cover.term, firstClaimYear(tariff.programme.benefits)),
      });
    } else {
      costs[base === 'sum' ? 'perSum' : 'money'].push({ ...inForce, pattern: AT_YEAR_START });
    }
  }
  return costs;
}

export function contractOf(tariff: Tariff, cover: Cover): Contract {
  const flows = (perPremium: boolean) =>
    tariff.programme.benefits.flatMap((benefit) =>
      dependsOnPremium(benefit) === perPremium ? kindOf(benefit).flows(benefit, cover, tariff.basis) : [],
    );
  return {
    benefits: flows(false),
    refunds: flows(true),
    instalments: [instalmentFlow(tariff, cover)],
    costs: costsOf(tariff, cover, tariff.loading.expenses),
  };
}
