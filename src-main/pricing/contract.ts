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
  const subject = programme.premiumsUntil ?? 'insured';
  const pattern =
    frequency === 'single' || frequency === 1
      ? AT_YEAR_START
      : whileAlive(frequency, 'advance', basis.woolhouse);
  return { pattern, subject, from: 0, to: paying, amount: typeof frequency === 'number' ? frequency : 1 };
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
  const [benefits, refunds]: [Flow[], Flow[]] = [[], []];
  for (const benefit of tariff.programme.benefits) {
    for (const flow of kindOf(benefit).flows(benefit, cover, tariff.basis))
      (dependsOnPremium(benefit) ? refunds : benefits).push(flow);
  }
  return {
    benefits,
    refunds,
    instalments: [instalmentFlow(tariff, cover)],
    costs: costsOf(tariff, cover, tariff.loading.expenses),
  };
}
