// A loan that is repaid early ends its policy, and the law gives back the premium for the time that is left.

import { survival } from '../mortality/life';
import { ofYear, range, zeros } from '../numeric/lists';
import { instalmentsBefore } from '../pricing/contract';
import type { SoldPolicy } from '../pricing/quote';
import { coversLoan } from '../product/own-terms';
import { EVERY_YEAR, flowOf, whileAlive, type Flow } from '../valuation/flow';
import { reserveAt } from './interim-reserve';
import type { Reserving } from './reserves';

/** At the end of each month from the first: the premiums paid, less the whole premium's part for the time elapsed. */
function repaymentRefunds({ tariff, cover, premiums }: SoldPolicy): number[] {
  const [months, whole] = [Math.round(12 * cover.term), instalmentsBefore(tariff, cover, cover.term)];
  return range(1, months).map(
    (month) =>
      premiums.gross * Math.max(0, instalmentsBefore(tariff, cover, month / 12) - whole * (month / months)),
  );
}

export interface Repayment {
  month: number;
  paid: number;
  refund: number;
  /** The net reserve: the cost of the risk that is left, less the net premiums to come. */
  reserve: number;
}

/** The refund beside the reserve; undefined unless the programme insures a loan. */
export function repaymentsOf(reserving: Reserving): Repayment[] | undefined {
  const { priced } = reserving;
  if (!coversLoan(priced.tariff.programme)) return undefined;
  const alive = priced.valuation.lives.curve('first-death');
  return repaymentRefunds(priced).flatMap((refund, before, { length }) => {
    const time = (before + 1) / 12;
    if (before + 1 === length || survival(alive, time) === 0) return [];
    return {
      month: before + 1,
      paid: reserving.paidBefore(time),
      refund,
      reserve: reserveAt(reserving, time).net,
    };
  });
}

/** What early repayment does to a policy's flows. It falls at the ends of months, at one force through each year. */
export function withRepayment(sold: SoldPolicy, rates: readonly number[]) {
  const left = (month: number, after = 0) =>
    (1 - ofYear(rates, Math.floor(month / 12))) ** (((month % 12) + after) / 12);
  const years = Math.ceil(sold.cover.term);
  const byMonth = repaymentRefunds(sold).map((refund, month) => 12 * refund * (left(month) - left(month, 1)));
  return {
    /** Each year's payments, for those who enter it. */
    thinned: (flows: readonly Flow[]): Flow[] =>
      flows.map((flow) => {
        const own = flow.byMonth ?? zeros(12 * Math.max(0, flow.to - flow.from)).fill(1);
        return { ...flow, byMonth: own.map((it, month) => it * left(12 * flow.from + month)) };
      }),
    refunds: [flowOf(whileAlive(12, 'arrears'), 'insured', 0, years, 1, EVERY_YEAR, { byMonth })],
  };
}
