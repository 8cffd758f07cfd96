import { dependsOnPremium, firstClaimYear, kindOf } from '../benefits';
import type { Cover } from '../benefits/benefit';
import { ofYear, range, remembered, sumOf } from '../numeric/lists';
import { FREQUENCIES } from '../product/frequencies';
import type { Expense } from '../product/loading-schema';
import {
  AT_YEAR_START,
  flowOf,
  flowsUntil,
  ON_DEATH,
  whileAlive,
  type Flow,
  type LivingSubject,
} from '../valuation/flow';
import { streamBefore } from '../valuation/outcomes';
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
  /** The same flows by benefit. */
  parts: Flow[][];
  /** One at each instalment; with continuous premiums, one a year. */
  instalments: Flow[];
}

/** Whose survival the instalments follow. */
export const payerOf = ({ programme, use }: Tariff): LivingSubject =>
  programme.status === 'payer' ? 'first-death' : (use.waiver ?? programme.premiumsUntil ?? 'insured');

/** With `shares`, only that share of each year's instalments. */
function instalmentFlows(tariff: Tariff, { frequency, paying }: Cover, shares?: number[]): Flow[] {
  const { growth } = tariff;
  const byYear =
    shares && growth.length > 1 ? growth.map((it, year) => it * ofYear(shares, year)) : (shares ?? growth);
  if (frequency === 'single' || frequency === 1)
    return [flowOf(AT_YEAR_START, payerOf(tariff), 0, Math.ceil(paying), 1, byYear)];
  const pattern = whileAlive(frequency, 'advance', tariff.basis.woolhouse);
  return flowsUntil(pattern, payerOf(tariff), 0, paying, frequency === 'continuous' ? 1 : frequency, byYear);
}

/** The instalments that fall due before `time`, in multiples of the first. */
export function instalmentsBefore({ growth }: Tariff, { frequency, paying }: Cover, time: number): number {
  const months = Math.round(12 * Math.min(time, paying));
  const inYear = streamBefore(frequency === 'single' ? 1 : frequency, 0, 0);
  return sumOf(
    range(0, Math.ceil(months / 12) - 1),
    (year) => ofYear(growth, year) * inYear((months - 12 * year) / 12),
  );
}

export function costsOf(tariff: Tariff, cover: Cover, expenses: readonly Expense[]): Costs {
  const costs: Costs = { perPremium: [], perSum: [], money: [] };
  const years = Math.ceil(cover.term);
  for (const { base, byYear } of expenses) {
    if (base === 'premium') costs.perPremium.push(...instalmentFlows(tariff, cover, byYear));
    else if (base === 'claim') {
      const from = Math.min(years, firstClaimYear(tariff.programme.benefits));
      costs.money.push(...flowsUntil(ON_DEATH, 'insured', from, cover.term, 1, byYear));
    } else
      (base === 'sum' ? costs.perSum : costs.money).push(flowOf(AT_YEAR_START, 'insured', 0, years, 1, byYear));
  }
  return costs;
}

export function contractOf(tariff: Tariff, cover: Cover): Contract {
  const [benefits, refunds]: [Flow[], Flow[]] = [[], []];
  const parts = tariff.programme.benefits.map((benefit) => {
    const flows = kindOf(benefit).flows(benefit, cover, tariff);
    for (const flow of flows) (dependsOnPremium(benefit) ? refunds : benefits).push(flow);
    return flows;
  });
  const { perPremium, perSum, money } = costsOf(tariff, cover, tariff.loading.expenses);
  return { benefits, refunds, parts, instalments: instalmentFlows(tariff, cover), perPremium, perSum, money };
}

/** The policy years that a contract's flows reach. */
export function reachOf({ benefits }: Contract, term: number): number {
  return benefits.reduce((years, { to }) => Math.max(years, to), Math.ceil(term));
}

/** Tells covers apart, and sorts those that differ only in their term next to each other, the shortest first. */
export const coverKey = ({ frequency, lifelong, paying, term }: Cover): number =>
  ((FREQUENCIES.indexOf(frequency) * 2 + Number(lifelong)) * 4096 +
    (paying === term ? 0 : Math.round(12 * paying))) *
    4096 +
  Math.round(12 * term);

export type Contracts = (cover: Cover) => Contract;

/** A tariff's contracts, each built once. */
export function contractsOf(tariff: Tariff): Contracts {
  const known = new Map<number, Contract>();
  return (cover) => remembered(known, coverKey(cover), () => contractOf(tariff, cover));
}
