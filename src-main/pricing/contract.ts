import { dependsOnPremium, firstClaimYear, kindOf } from '../benefits';
import type { Cover } from '../benefits/benefit';
import { remembered } from '../numeric/lists';
import { FREQUENCIES } from '../product/frequencies';
import type { Expense } from '../product/loading-schema';
import { AT_YEAR_START, flowOf, ON_DEATH, whileAlive, type Flow } from '../valuation/flow';
import type { Tariff } from './tariff';

/** Expenses by what they are proportional to. */
export interface Costs {
  perPremium: Flow[];
  perSum: Flow[];
  money: Flow[];
}

/** A policy as cash flows. From here on nothing knows what kind of product it is. */
export interface Contract extends Costs {
  /** For a sum insured of 1. */
  benefits: Flow[];
  /** For a gross instalment of 1. */
  refunds: Flow[];
  /** One at each instalment; with continuous premiums, one a year. */
  instalments: Flow[];
}

function instalmentFlow({ basis, programme }: Tariff, { frequency, paying }: Cover, byYear?: number[]): Flow {
  const pattern =
    frequency === 'single' || frequency === 1
      ? AT_YEAR_START
      : whileAlive(frequency, 'advance', basis.woolhouse);
  const count = typeof frequency === 'number' ? frequency : 1;
  return flowOf(pattern, programme.premiumsUntil ?? 'insured', 0, paying, count, byYear);
}

export function costsOf(tariff: Tariff, cover: Cover, expenses: readonly Expense[]): Costs {
  const costs: Costs = { perPremium: [], perSum: [], money: [] };
  for (const { base, byYear } of expenses) {
    if (base === 'premium') costs.perPremium.push(instalmentFlow(tariff, cover, byYear));
    else if (base === 'claim') {
      const from = Math.min(cover.term, firstClaimYear(tariff.programme.benefits));
      costs.money.push(flowOf(ON_DEATH, 'insured', from, cover.term, 1, byYear));
    } else
      (base === 'sum' ? costs.perSum : costs.money).push(
        flowOf(AT_YEAR_START, 'insured', 0, cover.term, 1, byYear),
      );
  }
  return costs;
}

export function contractOf(tariff: Tariff, cover: Cover): Contract {
  const [benefits, refunds]: [Flow[], Flow[]] = [[], []];
  for (const benefit of tariff.programme.benefits) {
    for (const flow of kindOf(benefit).flows(benefit, cover, tariff.basis))
      (dependsOnPremium(benefit) ? refunds : benefits).push(flow);
  }
  const { perPremium, perSum, money } = costsOf(tariff, cover, tariff.loading.expenses);
  return { benefits, refunds, instalments: [instalmentFlow(tariff, cover)], perPremium, perSum, money };
}

/** The policy years that a contract's flows reach. */
export function reachOf({ benefits }: Contract, term: number): number {
  return benefits.reduce((years, { to }) => Math.max(years, to), term);
}

/** Tells covers apart, and sorts those that differ only in their term next to each other, the shortest first. */
export const coverKey = ({ frequency, lifelong, paying, term }: Cover): number =>
  ((FREQUENCIES.indexOf(frequency) * 2 + Number(lifelong)) * 1024 + (paying === term ? 0 : paying)) * 1024 +
  term;

export type Contracts = (cover: Cover) => Contract;

/** A tariff's contracts, each built once. */
export function contractsOf(tariff: Tariff): Contracts {
  const known = new Map<number, Contract>();
  return (cover) => remembered(known, coverKey(cover), () => contractOf(tariff, cover));
}
