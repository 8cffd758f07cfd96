import { survival } from '../mortality/life';
import { isDeath } from '../mortality/risks';
import { range } from '../numeric/lists';
import { endOf, policyYears } from '../pricing/breakdown';
import type { PricedPolicy } from '../pricing/quote';
import { Reserving, type Worth } from './reserves';

/** One policy year, for each policy issued. Payments are accumulated to the year's end. */
export interface ProjectedYear {
  inForce: number;
  premiums: number;
  /** With the safety loading, which is set aside rather than spent on expected claims. */
  expenses: number;
  deathBenefits: number;
  otherBenefits: number;
  netFlow: number;
  discounted: number;
  fund: number;
  /** The fund for each policy then in force. */
  assetShare: number | null;
}

/** On the pricing basis the fund closes at zero, which proves the premium. */
export function projectionOf(priced: PricedPolicy): ProjectedYear[] {
  const { valuation, contract, policy, premiums } = priced;
  const onDeath = contract.benefits.filter(({ on }) => isDeath(priced.tariff.basis.risks, on));
  const others = contract.benefits.filter((flow) => !onDeath.includes(flow));
  const [reserving, years, life] = [
    new Reserving(priced),
    policyYears(priced),
    valuation.lives.curve('insured'),
  ];
  const margin = (premiums.loadedNet ?? premiums.net) - premiums.net;
  const end = endOf(priced);
  let present = 0;
  return range(0, years - 1).map((year) => {
    const time = Math.min(year + 1, end);
    const discount = valuation.discounting.at(time);
    // What falls due at the very end belongs to the last year.
    const worth: Worth = (flows) =>
      (valuation.yearsShare(flows, year) + (year === years - 1 ? valuation.yearsShare(flows, years) : 0)) /
      discount;
    const instalments = worth(contract.instalments);
    const flows = {
      premiums: premiums.gross * instalments,
      expenses: reserving.expenses(worth) + margin * instalments,
      deathBenefits: policy.sum * worth(onDeath) + premiums.gross * worth(contract.refunds),
      otherBenefits: policy.sum * worth(others),
    };
    const netFlow = flows.premiums - flows.expenses - flows.deathBenefits - flows.otherBenefits;
    present += netFlow * discount;
    const [fund, left] = [present / discount, survival(life, time)];
    return {
      inForce: survival(life, year),
      ...flows,
      netFlow,
      discounted: netFlow * discount,
      fund,
      assetShare: left > 1e-6 ? fund / left : null,
    };
  });
}
