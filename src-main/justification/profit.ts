import { ofYear, remembered, zeros } from '../numeric/lists';
import { endOf } from '../pricing/breakdown';
import { costsOf } from '../pricing/contract';
import { livesUnder, type SoldPolicy } from '../pricing/quote';
import type { Tariff, TariffLoading } from '../pricing/tariff';
import type { ProfitTest } from '../product/justification-schema';
import type { Expense } from '../product/loading-schema';
import { coversLoan } from '../product/own-terms';
import type { Product } from '../product/schema';
import type { Flow } from '../valuation/flow';
import type { Lives } from '../valuation/lives';
import { Valuation } from '../valuation/valuation';
import { onBasis } from './bases';
import { withRepayment } from './repayment';
import { Reserving } from './reserves';

/** One policy year, for each policy issued. Payments are accumulated to the year's end at the earned rate. */
export interface ProfitYear {
  /** When it ends. The last of a broken term is shorter than a year. */
  time: number;
  inForce: number;
  premiums: number;
  expenses: number;
  benefits: number;
  /** With the refunds on a loan's early repayment. */
  surrenders: number;
  /** Profit participation, paid at the year's end. */
  bonuses: number;
  /** The same for one policy that enters the year in force and has had no event. */
  bonus: number;
  /** The year's premiums, each discounted from its own date to issue at the required return. */
  presentPremiums: number;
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

/** A profit test with the basis of its reserves settled. */
export interface Test extends ProfitTest {
  reserveMortality?: number | undefined;
}

/** Without a valuation rate of its own, a test holds reserves on the product's reserve basis. */
export const testOf = ({ profitTest, reserveBasis }: Product): Test | undefined =>
  profitTest && reserveBasis && profitTest.reserveInterest === undefined
    ? { ...profitTest, reserveInterest: reserveBasis.interest, reserveMortality: reserveBasis.mortalityFactor }
    : profitTest;

/** The part of the share f that is not filed as profit. */
export const spentShare = ({ share, structure }: Pick<TariffLoading, 'share' | 'structure'>): number =>
  Math.max(0, share - (structure?.profit ?? 0));

/** Without expenses of its own, a test charges what was filed. */
export const chargedExpenses = ({ expenses }: ProfitTest, { loading }: Tariff): Expense[] =>
  expenses ?? [...loading.expenses, { base: 'premium', byYear: [spentShare(loading)] }];

/** Profit tests on one set of assumptions. Policies that share their lives, as a table's row does, share much of the work. */
export function profitTester(tariff: Tariff, test: Test): (policy: SoldPolicy) => ProfitYear[] {
  const expected = onBasis(tariff, { ...test, interest: test.earnedInterest });
  const { discounting: required } = onBasis(tariff, { interest: test.requiredReturn });
  const prudent = onBasis(tariff, { interest: test.reserveInterest, mortalityFactor: test.reserveMortality });
  const rates = coversLoan(tariff.programme) ? test.earlyRepayment : undefined;
  const [yearsGrowth, { participation = 0 }] = [1 + test.earnedInterest, test];
  const [expectedLives, prudentLives] = [new WeakMap<Lives, Lives>(), new WeakMap<Lives, Lives>()];
  return (sold) => {
    const { policy, cover, contract } = sold;
    const { gross } = sold.premiums;
    const { lives } = sold.valuation;
    const livesOn = (basis: Tariff, known: WeakMap<Lives, Lives>) =>
      remembered(known, lives, () => livesUnder(basis, policy.lives, cover.term));
    const really = livesOn(expected, expectedLives);
    const experience = new Valuation(really, expected.discounting(cover), cover.term);
    const shareholder = new Valuation(really, required(cover), cover.term);
    const reserved = test.reserveMortality === undefined ? lives : livesOn(prudent, prudentLives);
    const reserves = new Valuation(reserved, prudent.discounting(cover), cover.term);
    const pricing = test.lapses && sold.tariff.programme.surrender && new Reserving(sold);
    const costs = costsOf(sold.tariff, cover, chargedExpenses(test, sold.tariff));
    const repayment = rates && withRepayment(sold, rates);
    const end = endOf(sold);
    const years = Math.ceil(end);

    const thinned = (flows: readonly Flow[]) => repayment?.thinned(flows) ?? flows;
    const paid = (...parts: [number, readonly Flow[]][]) =>
      mixed(parts.map(([scale, flows]) => [scale, experience.paymentsOf(thinned(flows))]));
    const income = paid([gross, contract.instalments]);
    const due = shareholder.paymentsOf(thinned(contract.instalments));
    const spent = paid([gross, costs.perPremium], [policy.sum, costs.perSum], [1, costs.money]);
    const claimed = paid([policy.sum, contract.benefits], [gross, contract.refunds]);
    const refunded = repayment ? experience.paymentsOf(repayment.refunds) : [];
    const { netPremium } = new Reserving(sold, reserves);
    const owed = mixed([
      [policy.sum, reserves.prospectsOf(contract.benefits)],
      [gross, reserves.prospectsOf(contract.refunds)],
      [-netPremium, reserves.prospectsOf(contract.instalments)],
    ]);
    const invested = (year: number, state: number) =>
      Math.max(
        0,
        (owed[year * lives.width + state] ?? 0) +
          netPremium * reserves.dueAtStart(contract.instalments, year, state),
      );

    const results: ProfitYear[] = [];
    for (let year = 0, chances = experience.atIssue(), held = 0; year < years; year++) {
      const time = Math.min(year + 1, end);
      const growth = time === year + 1 ? yearsGrowth : yearsGrowth ** (time - year);
      const shared =
        participation &&
        participation * Math.max(0, growth - sold.valuation.discounting.inYear(year).v ** (year - time));
      let [inForce, bonuses] = [0, 0];
      for (const state of lives.states) {
        if (lives.failed(state)) continue;
        inForce += chances[state] as number;
        if (shared) bonuses += shared * (chances[state] as number) * invested(year, state);
      }
      const bonus = shared && shared * invested(year, 0);
      const premiums = growth * experience.meanOf(income, year, chances);
      const presentPremiums = gross * shareholder.discounting.to(year) * experience.meanOf(due, year, chances);
      const expenses = growth * experience.meanOf(spent, year, chances);
      const claims = growth * experience.meanOf(claimed, year, chances);
      let surrenders = growth * experience.meanOf(refunded, year, chances);
      chances = experience.yearLater(chances, year);
      if (rates) chances = chances.map((it) => it * (1 - ofYear(rates, year)));
      const lapsing =
        test.lapses && year + 1 < cover.term ? (chances[0] as number) * ofYear(test.lapses, year) : 0;
      (chances[0] as number) -= lapsing;
      const closing = reserves.meanOf(owed, year + 1, chances);
      // In the last year what was reserved for the term's end is paid out.
      const reserve = year === years - 1 ? 0 : closing;
      const benefits = claims + (closing - reserve);
      if (pricing && lapsing > 0) surrenders += lapsing * pricing.surrender(year + 1);
      const profit = held * growth + premiums - expenses - benefits - surrenders - bonuses - reserve;
      results.push({
        time,
        inForce,
        premiums,
        expenses,
        benefits,
        surrenders,
        bonuses,
        bonus,
        presentPremiums,
        reserve,
        profit,
      });
      held = reserve;
    }
    return results;
  };
}

export const profitYears = (policy: SoldPolicy, test: Test): ProfitYear[] =>
  profitTester(policy.tariff, test)(policy);

/** The profit's present value, and its share of the premiums'. */
export function profitValue(
  years: readonly ProfitYear[],
  { requiredReturn }: ProfitTest,
): { npv: number; margin: number } {
  let [npv, premiums, discount, before] = [0, 0, 1, 0];
  for (const year of years) {
    discount /= year.time - before === 1 ? 1 + requiredReturn : (1 + requiredReturn) ** (year.time - before);
    before = year.time;
    npv += discount * year.profit;
    premiums += year.presentPremiums;
  }
  return { npv, margin: premiums > 0 ? npv / premiums : 0 };
}
