import { ofYear, remembered, zeros } from '../numeric/lists';
import { endOf } from '../pricing/breakdown';
import { costsOf } from '../pricing/contract';
import { livesUnder, type SoldPolicy } from '../pricing/quote';
import type { Tariff } from '../pricing/tariff';
import type { ProfitTest } from '../product/justification-schema';
import type { Flow } from '../valuation/flow';
import type { Lives } from '../valuation/lives';
import { Valuation } from '../valuation/valuation';
import { onBasis } from './bases';
import { Reserving } from './reserves';

/** One policy year, for each policy issued. Payments are accumulated to the year's end at the earned rate. */
export interface ProfitYear {
  /** When it ends. The last of a broken term is shorter than a year. */
  time: number;
  inForce: number;
  premiums: number;
  expenses: number;
  benefits: number;
  surrenders: number;
  /** Held at the year's end, in every state that a policy can then be in. */
  reserve: number;
  profit: number;
}

/** Lists of figures added up, each times its own number. */
function mixed(parts: readonly (readonly [number, readonly number[]])[]): number[] {
  const total = zeros(parts.reduce((most, [, { length }]) => Math.max(most, length), 0));
  for (const [scale, figures] of parts)
    for (let at = 0; at < figures.length; at++) (total[at] as number) += scale * (figures[at] as number);
  return total;
}

/** Profit tests on one set of assumptions. Policies that share their lives, as a table's row does, share much of the work. */
export function profitTester(tariff: Tariff, test: ProfitTest): (policy: SoldPolicy) => ProfitYear[] {
  const expected = onBasis(tariff, { ...test, interest: test.earnedInterest });
  const { discounting: forReserves } = onBasis(tariff, { interest: test.reserveInterest });
  const yearsGrowth = 1 + test.earnedInterest;
  const expectedLives = new WeakMap<Lives, Lives>();
  return (sold) => {
    const { policy, cover, contract } = sold;
    const { gross } = sold.premiums;
    const { lives } = sold.valuation;
    const really = remembered(expectedLives, lives, () => livesUnder(expected, policy.lives));
    const experience = new Valuation(really, expected.discounting, cover.term);
    const reserves = new Valuation(lives, forReserves, cover.term);
    const pricing = test.lapses && sold.tariff.programme.surrender && new Reserving(sold);
    const costs = costsOf(sold.tariff, cover, test.expenses ?? []);
    const end = endOf(sold);
    const years = Math.ceil(end);
    const paid = (...parts: [number, readonly Flow[]][]) =>
      mixed(parts.map(([scale, flows]) => [scale, experience.paymentsOf(flows)]));
    const income = paid([gross, contract.instalments]);
    const spent = paid([gross, costs.perPremium], [policy.sum, costs.perSum], [1, costs.money]);
    const claimed = paid([policy.sum, contract.benefits], [gross, contract.refunds]);
    const owed = mixed([
      [policy.sum, reserves.prospectsOf(contract.benefits)],
      [gross, reserves.prospectsOf(contract.refunds)],
      [-new Reserving(sold, reserves).netPremium, reserves.prospectsOf(contract.instalments)],
    ]);
    const results: ProfitYear[] = [];
    for (let year = 0, chances = experience.atIssue(), held = 0; year < years; year++) {
      let inForce = 0;
      for (const state of lives.states) if (!lives.failed(state)) inForce += chances[state] as number;
      const time = Math.min(year + 1, end);
      const growth = time === year + 1 ? yearsGrowth : yearsGrowth ** (time - year);
      const premiums = growth * experience.meanOf(income, year, chances);
      const expenses = growth * experience.meanOf(spent, year, chances);
      const claims = growth * experience.meanOf(claimed, year, chances);
      chances = experience.yearLater(chances, year);
      const lapsing =
        test.lapses && year + 1 < cover.term ? (chances[0] as number) * ofYear(test.lapses, year) : 0;
      (chances[0] as number) -= lapsing;
      const closing = reserves.meanOf(owed, year + 1, chances);
      // In the last year what was reserved for the term's end is paid out.
      const reserve = year === years - 1 ? 0 : closing;
      const benefits = claims + (closing - reserve);
      const surrenders = pricing && lapsing > 0 ? lapsing * pricing.surrender(year + 1) : 0;
      const profit = held * growth + premiums - expenses - benefits - surrenders - reserve;
      results.push({ time, inForce, premiums, expenses, benefits, surrenders, reserve, profit });
      held = reserve;
    }
    return results;
  };
}

export const profitYears = (policy: SoldPolicy, test: ProfitTest): ProfitYear[] =>
  profitTester(policy.tariff, test)(policy);

/** The profit's present value, and its share of the premiums'. Both are discounted from each year's end. */
export function profitValue(
  years: readonly ProfitYear[],
  { requiredReturn }: ProfitTest,
): { npv: number; margin: number } {
  let [npv, premiums, discount, before] = [0, 0, 1, 0];
  for (const year of years) {
    discount /= year.time - before === 1 ? 1 + requiredReturn : (1 + requiredReturn) ** (year.time - before);
    before = year.time;
    npv += discount * year.profit;
    premiums += discount * year.premiums;
  }
  return { npv, margin: premiums > 0 ? npv / premiums : 0 };
}
