import { dependsOnPremium, kindOf } from '../benefits';
import { survival } from '../mortality/life';
import { range } from '../numeric/lists';
import type { Benefit } from '../product/benefit-schema';
import { amountIn, AT_YEAR_START, type Flow } from '../valuation/flow';
import { costsOf } from './contract';
import type { PricedPolicy, SoldPolicy } from './quote';

// One priced policy taken apart: by benefit, by year, and by what its premium pays for.

export interface BenefitPart {
  benefit: Benefit;
  flows: Flow[];
  /** Turns the flows into money. */
  scale: number;
}

export const benefitParts = ({ tariff, cover, policy, premiums }: PricedPolicy): BenefitPart[] =>
  tariff.programme.benefits.map((benefit) => ({
    benefit,
    flows: kindOf(benefit).flows(benefit, cover, tariff.basis),
    scale: dependsOnPremium(benefit) ? premiums.gross : policy.sum,
  }));

/** The number of policy years in which these flows can pay. */
export const yearsOf = ({ valuation }: SoldPolicy, flows: readonly Flow[]): number =>
  Math.max(
    0,
    ...flows.map(({ subject, from, to }) => {
      const end = subject === 'certain' ? to : Math.min(to, valuation.lives.curve(subject).length);
      return end > from ? end : 0;
    }),
  );

/** The years that a policy can run. What is due exactly at the term's end closes its last year rather than opening another. */
export function policyYears(priced: SoldPolicy): number {
  const { contract, cover, valuation } = priced;
  const paying = yearsOf(priced, [...contract.benefits, ...contract.refunds, ...contract.instalments]);
  const closesTerm =
    paying === cover.term + 1 &&
    contract.benefits.every(({ to, pattern }) => to <= cover.term || pattern === AT_YEAR_START);
  return closesTerm
    ? cover.term
    : Math.max(paying, Math.min(cover.term, valuation.lives.curve('insured').length));
}

/** The share of the gross premium that each itemised expense takes, in present value. */
export function expenseShares({ tariff, cover, policy, premiums, valuation }: PricedPolicy): number[] {
  const collected = premiums.gross * premiums.instalmentFactor;
  return tariff.loading.expenses.map((expense) => {
    const { perPremium, perSum, money } = costsOf(tariff, cover, [expense]);
    const spent =
      premiums.gross * valuation.presentValue(perPremium) +
      policy.sum * valuation.presentValue(perSum) +
      valuation.presentValue(money);
    return collected > 0 ? spent / collected : 0;
  });
}

/** What each year's death cover costs at that year's start, for a policy then in force. */
export function naturalPremiums(priced: PricedPolicy): number[] {
  const { contract, valuation, policy, tariff } = priced;
  const claims = contract.benefits.filter(({ pattern }) => pattern.kind === 'death');
  const weights = range(0, yearsOf(priced, claims) - 1).map(
    (year) => survival(valuation.lives.curve('insured'), year) * tariff.discounting.to(year),
  );
  return weights
    .filter((weight) => weight > 0)
    .map((weight, year) => (policy.sum * valuation.yearsShare(claims, year)) / weight);
}

/** Who pays what and when: each year's amount, as a share of the row's largest. */
export function timelineOf(priced: PricedPolicy) {
  const profile = (flows: readonly Flow[]) => {
    const paying = flows.filter((flow) => amountIn(flow, flow.from) >= 0);
    const amounts = range(0, yearsOf(priced, paying) - 1).map((year) =>
      Math.max(0, ...paying.map((flow) => (year >= flow.from && year < flow.to ? amountIn(flow, year) : 0))),
    );
    const largest = Math.max(...amounts);
    return amounts.map((amount) => (largest > 0 ? amount / largest : 0));
  };
  return {
    term: priced.cover.term,
    age: priced.policy.lives[0]?.age ?? 0,
    premiums: profile(priced.contract.instalments),
    benefits: benefitParts(priced).map(({ benefit, flows }) => ({ kind: benefit.kind, years: profile(flows) })),
  };
}
