// Interest that depends on a policy's term: a band, and an annuity's own rates after the term.

import type { Cover, FlowTerms } from '../benefits/benefit';
import { ofYear, range, remembered } from '../numeric/lists';
import type { Basis } from '../product/basis';
import { bandOf, isByTerm, ratesByYear } from '../product/interest';
import { yearsAfterTerm } from '../product/own-terms';
import type { Programme } from '../product/schema';
import { Discounting } from '../valuation/discounting';

/** The years to a policy's last possible payment. Cover or an annuity for life has no such date. */
export const yearsOfPayments = (programme: Programme, { term, lifelong }: Cover): number =>
  lifelong ? Infinity : term + yearsAfterTerm(programme);

const discountings = new WeakMap<Basis, Map<string, Discounting>>();

export function discountingBy(basis: Basis, programme: Programme): FlowTerms['discounting'] {
  const { interest, inPayment, deathPayment } = basis;
  const known = remembered(discountings, basis, () => new Map());
  const after =
    inPayment?.interest === undefined ? undefined : ratesByYear(inPayment.interest, yearsAfterTerm(programme));
  const discounting = (cover: Cover) => {
    const years = yearsOfPayments(programme, cover);
    return remembered(known, `${bandOf(interest, years)} ${after && cover.term}`, () => {
      const rates = ratesByYear(interest, years);
      const byYear = after ? [...range(0, cover.term - 1).map((year) => ofYear(rates, year)), ...after] : rates;
      return new Discounting(byYear, deathPayment);
    });
  };
  let only: Discounting | undefined;
  return after || isByTerm(interest) ? discounting : (cover) => (only ??= discounting(cover));
}
