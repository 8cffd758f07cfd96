import { alone } from '../mortality/life';
import { DEATHS } from '../mortality/risks';
import { itemAt, ofYear, range, sumOf } from '../numeric/lists';
import { endOf, policyYears } from '../pricing/breakdown';
import { instalmentsBefore, reachOf } from '../pricing/contract';
import type { SoldPolicy } from '../pricing/quote';
import { quantileOf } from '../pricing/safety';
import { followsOneDeath } from '../product/programme-rules';
import { ExitTable } from '../valuation/exits';
import { amountIn, monthsIn, type Flow } from '../valuation/flow';
import { streamBefore } from '../valuation/outcomes';
import { followedBy, statusLife } from '../valuation/status';
import type { Valuation } from '../valuation/valuation';
import { Spread } from '../valuation/variance';

export type Worth = (flows: readonly Flow[]) => number;

/** Remaining benefits that cost less than this for a sum of 1 are only rounding: no cover is left to buy. */
export const NO_PRICE = 1e-12;

/** Prospective reserves of one policy on one basis, whose own net premium they use. */
export class Reserving {
  readonly netPremium: number;
  private readonly instalmentFactor: number;

  constructor(
    readonly priced: SoldPolicy,
    readonly valuation: Valuation = priced.valuation,
  ) {
    const worth: Worth = (flows) => valuation.presentValue(flows);
    this.instalmentFactor = worth(priced.contract.instalments);
    this.netPremium = this.benefits(worth) / this.instalmentFactor;
  }

  /** Values flows at an anniversary, before anything that falls due at it. The lives in `dead` have just died. */
  worthAt(anniversary: number, dead = 0): Worth {
    return (flows) => this.valuation.valueAt(flows, anniversary, dead);
  }

  benefits(worth: Worth): number {
    const { contract, policy, premiums } = this.priced;
    return policy.sum * worth(contract.benefits) + premiums.gross * worth(contract.refunds);
  }

  /** The loading's share and the itemised expenses. */
  expenses(worth: Worth): number {
    const { contract, policy, premiums, tariff } = this.priced;
    const { perPremium, perSum, money } = contract;
    return (
      premiums.gross * (tariff.loading.share * worth(contract.instalments) + worth(perPremium)) +
      policy.sum * worth(perSum) +
      worth(money)
    );
  }

  net(worth: Worth): number {
    return this.benefits(worth) - this.netPremium * worth(this.priced.contract.instalments);
  }

  gross(worth: Worth): number {
    return (
      this.benefits(worth) +
      this.expenses(worth) -
      this.priced.premiums.gross * worth(this.priced.contract.instalments)
    );
  }

  zillmer(worth: Worth): number {
    const { tariff, policy, contract } = this.priced;
    return (
      this.net(worth) -
      ((tariff.programme.surrender?.zillmer ?? 0) * policy.sum * worth(contract.instalments)) /
        this.instalmentFactor
    );
  }

  /** What the programme's rules pay on surrender at an anniversary inside the term. */
  surrender(anniversary: number): number {
    const rules = this.priced.tariff.programme.surrender;
    if (!rules) return 0;
    const floor = rules.floorByYear
      ? ofYear(rules.floorByYear, anniversary - 1) * this.paidBefore(anniversary)
      : 0;
    return Math.max(
      floor,
      ofYear(rules.shareByYear, anniversary - 1) * this.zillmer(this.worthAt(anniversary)),
    );
  }

  /** The gross premiums due before that time, waived or not. */
  paidBefore(time: number): number {
    const { tariff, cover, premiums } = this.priced;
    return premiums.gross * instalmentsBefore(tariff, cover, time);
  }

  /** The sum that the surrender value buys. A paid-up policy keeps no refund of premiums. */
  paidUp(anniversary: number): number {
    const price = this.worthAt(anniversary)(this.priced.contract.benefits);
    return price > NO_PRICE ? this.surrender(anniversary) / price : 0;
  }
}

export interface Reserve {
  /** The years since issue: an anniversary, or the end of a broken term. */
  time: number;
  net: number;
  gross: number;
  /** The present values behind them: of the benefits and expenses to come, and of 1 at each instalment to come. */
  benefits: number;
  expenses: number;
  instalmentFactor: number;
  zillmer?: number;
  surrender?: number;
  paidUp?: number;
  /** What a death in the coming year costs beyond the reserve held for survivors. */
  sumAtRisk: number;
  /** Of the loss still to come, where that depends on one death. */
  variance?: number;
  /** For the safety loading's portfolio, all at this duration: the fund that suffices with its confidence. */
  portfolio?: number;
  /** The net reserve after the insured event, where something is still owed. */
  afterDeath?: number;
  /** For several lives: the net reserve when this life alone has died. A payer's waiver counts as that. */
  afterDeathOf?: number[];
  /** By the risk's id: the net reserve once that event alone has occurred and left the policy in force. */
  afterEvent?: Record<string, number>;
}

const everyoneDead = ({ policy }: SoldPolicy): number => 2 ** policy.lives.length - 1;

/** The last anniversary at which all can be alive, with no event, and something can still be paid. */
export function lastAnniversary(priced: SoldPolicy): number {
  const { lives } = priced.valuation;
  const doomed = [lives.curve('first-death'), ...lives.events.values()].map((life) =>
    life.findIndex(({ p }) => p === 0),
  );
  return Math.min(policyYears(priced), ...doomed.filter((year) => year >= 0));
}

const stateOnDeath = (sold: SoldPolicy): number =>
  sold.tariff.programme.status === 'last-death' ? everyoneDead(sold) : 1;

/** The sums that a death in this year brings at once. `pick` chooses among its months, where they differ. */
function claimIn({ priced }: Reserving, year: number, pick: (months: readonly number[]) => number): number {
  const claim = (flows: readonly Flow[]) =>
    sumOf(flows, (flow) => {
      const { pattern, from, to, on } = flow;
      if (on !== DEATHS || year < from || year >= to) return 0;
      const count = pattern.kind === 'refund' ? streamBefore(pattern.perYear, 0, 0)(pattern.until) : 1;
      return amountIn(flow, year) * pick(monthsIn(flow, year) ?? [1]) * count;
    });
  return (
    priced.policy.sum * claim(priced.contract.benefits) + priced.premiums.gross * claim(priced.contract.refunds)
  );
}

/** What a death late in this year brings at the least, with the value of all that is paid afterwards. */
export const leastOnDeath = (reserving: Reserving, year: number): number =>
  claimIn(reserving, year, (months) => Math.min(...months)) +
  reserving.benefits(reserving.worthAt(year + 1, stateOnDeath(reserving.priced)));

function sumAtRisk(reserving: Reserving, year: number): number {
  if (year >= policyYears(reserving.priced)) return 0;
  const held = (died: number) => reserving.net(reserving.worthAt(year + 1, died));
  return claimIn(reserving, year, ([first = 1]) => first) + held(stateOnDeath(reserving.priced)) - held(0);
}

function spreadAt(
  { priced, netPremium, valuation }: Reserving,
  anniversary: number,
  net: number,
): Pick<Reserve, 'variance' | 'portfolio'> {
  const { contract, cover, policy, premiums, tariff } = priced;
  if (!followsOneDeath(tariff.programme) || tariff.use.events.length > 0) return {};
  const [members, status] = followedBy('insured', valuation.lives);
  const remaining = members.map((life) => life.slice(anniversary));
  const years = Math.max(0, reachOf(contract, cover.term) - anniversary);
  const life = statusLife(remaining, status, years);
  const spread = new Spread(
    new ExitTable(alone(life), Math.min(life.length, years)),
    valuation.discounting,
    tariff.basis.risks,
    anniversary,
  );
  const loss = { benefits: policy.sum, refunds: premiums.gross, instalments: -netPremium };
  const variance = spread.follow(contract, { first: 0, end: 1 }).of(0, loss).loss;
  const { safety } = tariff.programme;
  return safety
    ? {
        variance,
        portfolio: safety.policies * net + quantileOf(safety) * Math.sqrt(safety.policies * variance),
      }
    : { variance };
}

export function reservesOf(reserving: Reserving): Reserve[] {
  const { priced } = reserving;
  const { tariff, cover, policy, contract } = priced;
  const outlivesDeath = contract.benefits.some(({ subject }) => subject === 'certain');
  const [end, { lives }] = [endOf(priced), reserving.valuation];
  return range(0, lastAnniversary(priced)).map((anniversary) => {
    const worth = reserving.worthAt(anniversary);
    // By equivalence it starts at exactly zero; the subtraction would leave rounding there.
    const net = anniversary === 0 ? 0 : reserving.net(worth);
    const after = (dead: number) => reserving.net(reserving.worthAt(anniversary, dead));
    const surrenderable = tariff.programme.surrender && anniversary > 0 && anniversary < cover.term;
    return {
      time: Math.min(anniversary, end),
      net,
      gross: reserving.gross(worth),
      benefits: reserving.benefits(worth),
      expenses: reserving.expenses(worth),
      instalmentFactor: worth(contract.instalments),
      ...(surrenderable
        ? {
            zillmer: reserving.zillmer(worth),
            surrender: reserving.surrender(anniversary),
            paidUp: reserving.paidUp(anniversary),
          }
        : {}),
      sumAtRisk: sumAtRisk(reserving, anniversary),
      ...spreadAt(reserving, anniversary, net),
      ...(outlivesDeath && anniversary > 0 ? { afterDeath: after(everyoneDead(priced)) } : {}),
      ...(policy.lives.length > 1 && anniversary > 0
        ? { afterDeathOf: policy.lives.map((_, life) => after(1 << life)) }
        : {}),
      ...(tariff.use.events.length > 0 && anniversary > 0
        ? {
            afterEvent: Object.fromEntries(
              tariff.use.events.map((risk) => [itemAt(tariff.basis.risks, risk).id, after(lives.bitOf(risk))]),
            ),
          }
        : {}),
    };
  });
}
