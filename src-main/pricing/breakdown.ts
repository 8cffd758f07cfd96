import { dependsOnPremium } from '../benefits';
import { survival } from '../mortality/life';
import { DEATHS } from '../mortality/risks';
import { itemAt, range, zeros } from '../numeric/lists';
import { stepsOf, type Benefit } from '../product/benefit-schema';
import { benefitName } from '../product/names';
import type { Words } from '../text/language';
import { amountIn, AT_YEAR_START, flowOf, monthsIn, type Flow } from '../valuation/flow';
import { costsOf, payerOf } from './contract';
import type { PricedPolicy, SoldPolicy } from './quote';

// One priced policy taken apart: by benefit, by year, and by what its premium pays for.

export interface BenefitPart {
  benefit: Benefit;
  name: Words;
  flows: Flow[];
  /** Turns the flows into money. */
  scale: number;
}

export const benefitParts = ({ tariff, contract, policy, premiums }: PricedPolicy): BenefitPart[] =>
  tariff.programme.benefits.map((benefit, index) => ({
    benefit,
    name: benefitName(benefit, tariff.basis.risks),
    flows: itemAt(contract.parts, index),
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
    : Math.max(paying, Math.min(Math.ceil(cover.term), valuation.lives.curve('insured').length));
}

/** When a policy's last period ends: at an anniversary, or with a broken term. */
export function endOf(priced: SoldPolicy): number {
  const years = policyYears(priced);
  return Math.ceil(priced.cover.term) === years ? priced.cover.term : years;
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

/** The share of the net instalment that pays for its being waived, where that can happen. */
export function costOfWaiver({ tariff, contract, valuation, premiums }: PricedPolicy): number | undefined {
  if (payerOf(tariff) === 'insured' || tariff.programme.premiumsUntil) return undefined;
  const due = valuation.presentValue(contract.instalments.map((flow) => ({ ...flow, subject: 'insured' })));
  const share = 1 - premiums.instalmentFactor / due;
  return share > 1e-12 ? share : undefined;
}

/** What each year's death cover costs at that year's start, for a policy then in force. */
export function naturalPremiums(priced: PricedPolicy): number[] {
  const { contract, valuation, policy } = priced;
  const claims = contract.benefits.filter(({ on }) => on === DEATHS);
  const weights = range(0, yearsOf(priced, claims) - 1).map(
    (year) => survival(valuation.lives.curve('insured'), year) * valuation.discounting.to(year),
  );
  return weights
    .filter((weight) => weight > 0)
    .map((weight, year) => (policy.sum * valuation.yearsShare(claims, year)) / weight);
}

export interface CoverMonth {
  /** The sum insured of the first benefit that steps within a year. */
  balance: number;
  /** Of all such benefits: at the month's start for a policy then in force, and at issue. */
  cost: number;
  presentValue: number;
}

/** A loan's cover month by month; undefined unless some sum steps within a year. */
export function coverByMonth(priced: PricedPolicy): CoverMonth[] | undefined {
  const { valuation, policy } = priced;
  const flows = benefitParts(priced).flatMap((it) => (stepsOf(it.benefit) > 1 ? it.flows : []));
  const [first] = flows;
  if (!first) return undefined;
  const life = valuation.lives.curve('insured');
  return range(0, Math.min(Math.round(12 * priced.cover.term), 12 * life.length) - 1).map((month) => {
    const [year, time] = [Math.floor(month / 12), month / 12];
    const multiplier = (flow: Flow) => flow.byMonth?.[month - 12 * flow.from] ?? 0;
    const own = flows.map((flow) => {
      const byMonth = zeros(12).with(month % 12, multiplier(flow));
      return flowOf(flow.pattern, flow.subject, year, year + 1, flow.amount, flow.byYear, {
        on: flow.on,
        byMonth,
      });
    });
    const presentValue = policy.sum * valuation.yearsShare(own, year);
    const weight = survival(life, time) * valuation.discounting.at(time);
    return {
      balance: policy.sum * first.amount * multiplier(first),
      cost: weight > 0 ? presentValue / weight : 0,
      presentValue,
    };
  });
}

/** Who pays what and when: each year's amount, as a share of the row's largest. */
export function timelineOf(priced: PricedPolicy) {
  const opening = (flow: Flow, year: number) =>
    amountIn(flow, year) * Math.min(1, Math.max(...(monthsIn(flow, year) ?? [1])));
  const profile = (flows: readonly Flow[]) => {
    const paying = flows.filter((flow) => amountIn(flow, flow.from) >= 0);
    const amounts = range(0, yearsOf(priced, paying) - 1).map((year) =>
      Math.max(0, ...paying.map((flow) => (year >= flow.from && year < flow.to ? opening(flow, year) : 0))),
    );
    const largest = Math.max(...amounts);
    return amounts.map((amount) => (largest > 0 ? amount / largest : 0));
  };
  return {
    term: priced.cover.term,
    age: priced.policy.lives[0]?.age ?? 0,
    premiums: profile(priced.contract.instalments),
    benefits: benefitParts(priced).map(({ benefit, name, flows }) => ({
      kind: benefit.kind,
      name,
      years: profile(flows),
    })),
  };
}
