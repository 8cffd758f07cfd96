import { itemAt } from '../numeric/lists';
import { coverByMonth, naturalPremiums } from '../pricing/breakdown';
import { grossPart } from '../pricing/by-risk';
import { compositionOf } from '../pricing/composition';
import { warningsOf, type OfferedPolicy } from '../pricing/offer';
import type { PricedPolicy } from '../pricing/quote';
import { scenariosOf } from '../product/defaults';
import { riskOfBenefit } from '../product/risk-use';
import type { Product } from '../product/schema';
import { labelIn, type Language } from '../text/language';
import { valuationOn } from './bases';
import { reserveAt } from './interim-reserve';
import { portfolioRisk } from './portfolio';
import { testOf } from './profit';
import { profitOf } from './profit-measures';
import { projectionOf } from './projection';
import { repaymentsOf } from './repayment';
import { reservesOf, Reserving } from './reserves';
import { sensitivityOf } from './sensitivity';

/** Reserving on the product's separate basis, if it has one. */
export const separateReserving = ({ reserveBasis }: Product, priced: PricedPolicy): Reserving | undefined =>
  reserveBasis && new Reserving(priced, valuationOn(priced, reserveBasis));

/** Everything that is known of one policy, unrounded: the output of `tarifnik quote --json`. */
export function quoteReport(
  product: Product,
  priced: PricedPolicy,
  language: Language,
  at?: number,
  offer?: OfferedPolicy,
) {
  const [{ sensitivity, portfolio }, profitTest] = [product, testOf(product)];
  const [reserving, separate] = [new Reserving(priced), separateReserving(product, priced)];
  const profit = profitTest && profitOf(priced, profitTest);
  const risk = portfolio && portfolioRisk(portfolio).summary;
  return {
    ...priced.premiums,
    ages: priced.policy.lives.map(({ age }) => age),
    adjustment: offer?.adjustment,
    adjustedGross: offer?.adjustment?.gross,
    warnings: (offer?.warnings ?? warningsOf(priced)).map((it) => it[language]),
    parts: priced.tariff.programme.benefits.map((benefit, index) => {
      const net = itemAt(priced.parts, index);
      const gross = grossPart(net, priced.premiums.net, priced.premiums.gross);
      return { kind: benefit.kind, risk: riskOfBenefit(benefit), net, gross };
    }),
    composition: compositionOf(priced, product).map((it) => ({ ...it, name: labelIn(it.name, language) })),
    byMonth: coverByMonth(priced),
    naturalPremiums: priced.tariff.programme.naturalPremium ? naturalPremiums(priced) : undefined,
    reserves: reservesOf(reserving),
    reservesOnReserveBasis:
      separate && reservesOf(separate).map(({ surrender: _surrender, paidUp: _paidUp, ...reserve }) => reserve),
    reserveAt: at === undefined ? undefined : reserveAt(reserving, at),
    earlyRepayment: repaymentsOf(reserving),
    projection: projectionOf(priced),
    profit: profit && { ...profit, irrNote: profit.irrNote?.[language] },
    sensitivity: sensitivity && sensitivityOf(priced, profitTest, scenariosOf(product)),
    portfolio: risk && { ...risk, remark: risk.remark?.[language] },
  };
}
