import { itemAt, ofYear, range, sumOf } from '../numeric/lists';
import { policyYears } from '../pricing/breakdown';
import { costsOf } from '../pricing/contract';
import type { Insured } from '../pricing/policy';
import type { PricedPolicy } from '../pricing/quote';
import type { Tariff } from '../pricing/tariff';
import type { ProfitTest } from '../product/justification-schema';
import type { Flow } from '../valuation/flow';
import type { State, Valuation } from '../valuation/valuation';
import { valuationOn } from './bases';
import { Reserving } from './reserves';

/** One policy year, for each policy issued. Payments are accumulated to the year's end at the earned rate. */
export interface ProfitYear {
  inForce: number;
  premiums: number;
  expenses: number;
  benefits: number;
  surrenders: number;
  /** Held at the year's end, in every state that a policy can then be in. */
  reserve: number;
  profit: number;
}

/** The bases of a test for one set of lives; a whole row of a rate table shares them. */
export interface ProfitBases {
  experience: Valuation;
  reserves: Valuation;
}

export const profitBases = (tariff: Tariff, lives: readonly Insured[], test: ProfitTest): ProfitBases => ({
  experience: valuationOn(tariff, lives, {
    interest: test.earnedInterest,
    mortalityFactor: test.mortalityFactor,
  }),
  reserves: valuationOn(tariff, lives, { interest: test.reserveInterest }),
});

interface Share extends State {
  probability: number;
}

/** Where the policies stand a year on. Those whose status has failed remember only whether it saw the term's end. */
function yearLater(
  shares: readonly Share[],
  { lives, status }: Valuation,
  year: number,
  term: number,
): Share[] {
  const everyone = 2 ** lives.length - 1;
  const failed = (dead: number) => (status === 'first-death' ? dead > 0 : dead === everyone);
  const next: Share[] = [];
  for (const share of shares) {
    for (let dead = share.dead; dead <= everyone; dead = (dead + 1) | share.dead) {
      const probability = lives.reduce((chance, life, index) => {
        const { q = 1, p = 0 } = life[year] ?? {};
        return share.dead & (1 << index) ? chance : chance * (dead & (1 << index) ? q : p);
      }, share.probability);
      if (probability === 0) continue;
      const reached = !failed(dead) ? year + 1 : share.reached >= term ? term : 0;
      const same = next.find((other) => other.dead === dead && other.reached === reached);
      if (same) same.probability += probability;
      else next.push({ dead, reached, probability });
    }
  }
  return next;
}

export function profitYears(
  priced: PricedPolicy,
  test: ProfitTest,
  bases = profitBases(priced.tariff, priced.policy.lives, test),
): ProfitYear[] {
  const { tariff, policy, cover, contract, premiums } = priced;
  const [pricing, reserving] = [new Reserving(priced), new Reserving(priced, bases.reserves)];
  const costs = costsOf(tariff, cover, test.expenses ?? []);
  const growth = 1 + test.earnedInterest;
  const years = policyYears(priced);
  let shares: Share[] = [{ dead: 0, reached: 0, probability: 1 }];
  let held = 0;
  return range(0, years - 1).map((year) => {
    const opening = shares.map((share) => ({
      probability: share.probability,
      valuation: bases.experience.at(year, share),
    }));
    const paid = (flows: readonly Flow[]) =>
      growth * sumOf(opening, ({ probability, valuation }) => probability * valuation.yearsShare(flows, year));
    const inForce = sumOf(shares, ({ probability, reached }) => (reached === year ? probability : 0));
    shares = yearLater(shares, bases.experience, year, cover.term);

    const allAlive = shares.find(({ dead }) => dead === 0);
    const lapsing =
      allAlive && test.lapses && year + 1 < cover.term ? allAlive.probability * ofYear(test.lapses, year) : 0;
    if (allAlive) allAlive.probability -= lapsing;
    const closing = sumOf(
      shares,
      (share) =>
        share.probability * reserving.net((flows) => bases.reserves.at(year + 1, share).presentValue(flows)),
    );
    // In the last year what was reserved for the term's end is paid out.
    const [reserve, maturing] = year === years - 1 ? [0, closing] : [closing, 0];
    const flows = {
      premiums: premiums.gross * paid(contract.instalments),
      expenses: premiums.gross * paid(costs.perPremium) + policy.sum * paid(costs.perSum) + paid(costs.money),
      benefits: reserving.benefits(paid) + maturing,
      surrenders: lapsing > 0 ? lapsing * pricing.surrender(year + 1) : 0,
    };
    const profit =
      held * growth + flows.premiums - flows.expenses - flows.benefits - flows.surrenders - reserve;
    held = reserve;
    return { inForce, ...flows, reserve, profit };
  });
}

/** The profit's present value, and its share of the premiums'. Both are discounted from each year's end. */
export function profitValue(
  years: readonly ProfitYear[],
  { requiredReturn }: ProfitTest,
): { npv: number; margin: number } {
  const present = (key: keyof ProfitYear) =>
    sumOf(years, (_, year) => itemAt(years, year)[key] / (1 + requiredReturn) ** (year + 1));
  const [npv, premiums] = [present('profit'), present('premiums')];
  return { npv, margin: premiums > 0 ? npv / premiums : 0 };
}
