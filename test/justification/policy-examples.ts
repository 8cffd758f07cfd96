import { quoteReport } from '@main/justification/report';
import { priced, productWith, YEAR_END } from '../support/products';
import { tableOf } from '../support/textbook';

const DEATH = [{ kind: 'death' }];
const ENDOWMENT = [...DEATH, { kind: 'survival' }];
const AT_DEATH = { at: 'death' };

function quote(
  inputs,
  { benefits = ENDOWMENT, deathPayment = YEAR_END, safety, loading, mortality, ...policy } = {},
) {
  const { x = 40, n, i, lx, q, omega, sum_assured = 1 } = inputs;
  const male =
    mortality ?? (lx ? tableOf(lx) : q ? { firstAge: x, qx: [...q, 0.5, 1] } : { law: 'de-moivre', omega });
  const product = productWith({
    basis: { interest: i, mortality: { male }, deathPayment },
    programme: { benefits, safety },
    loading,
  });
  const terms = { lives: [`male:${x}`], term: n, frequency: 1, sum: sum_assured, ...policy };
  return quoteReport(product, priced(product, terms), 'en');
}

const single = (inputs, rest) => quote(inputs, { frequency: 'single', ...rest });
const column = ({ projection }, key, size = 1) => projection.map((year) => size * year[key]);

function cohort(report, size) {
  const closing = column(report, 'fund', size);
  return {
    in_force: column(report, 'inForce', size),
    assets_start: [0, ...closing.slice(0, -1)],
    assets_end: closing,
  };
}

const fundOf = (rest) => (inputs) => {
  const report = quote(inputs, rest);
  return { net_premium: report.net, ...cohort(report, inputs.lx[inputs.x]) };
};

const cashFlowOf = (deathPayment) => (inputs) => {
  const report = single(inputs, { deathPayment });
  return {
    net_premium: report.net,
    survival_to_year_start: column(report, 'inForce'),
    survival_outgo: report.projection.map((year) => year.otherBenefits / year.inForce),
    F_per_in_force: report.projection.map((year) => year.netFlow / year.inForce),
    F_per_issued: column(report, 'netFlow'),
    F_discounted: column(report, 'discounted'),
    npv: column(report, 'discounted').reduce((total, value) => total + value),
  };
};

function withExpenses(inputs) {
  const expenses = [
    { name: 'Commission', base: 'premium', byYear: inputs.commission_share_of_premium },
    { name: 'Paperwork', base: 'policy', byYear: inputs.paperwork_per_policy },
    { name: 'Tax', base: 'premium', byYear: [inputs.tax_share_of_premium] },
    { name: 'Administration', base: 'sum', byYear: [inputs.admin_share_of_sum_per_year] },
    { name: 'Claims', base: 'claim', byYear: [inputs.cost_per_claim] },
  ];
  return quote(inputs, { benefits: DEATH, deathPayment: AT_DEATH, loading: { expenses } });
}

export const POLICY_EXAMPLES = {
  // Both forces are taken five times over: the values stay the same, and nobody is left when the law ends.
  '7.8-ex5-loaded-whole-life': ({ N, mu, delta, x_alpha, sum_assured_rub }) => {
    const { net, loadedNet, reserves } = single(
      { x: 0, n: 'life', i: Math.expm1(5 * delta), sum_assured: sum_assured_rub },
      {
        benefits: DEATH,
        deathPayment: AT_DEATH,
        mortality: { law: 'weibull', k: 5 * mu, n: 0 },
        safety: { policies: N, confidence: 0.95, quantile: x_alpha },
      },
    );
    return {
      A_bar: net / sum_assured_rub,
      variance: reserves[0].variance / sum_assured_rub ** 2,
      theta_pct: 100 * (loadedNet / net - 1),
      premium_rub: loadedNet,
    };
  },
  '8.6-ex4-reinsured-annuity': ({ payment, retention, i, survival_at_t_0_to_6: alive }) => {
    const values = alive.map((_, t) => Math.min(1, Math.max(0, t + 1 - retention / payment)));
    const { net } = single(
      { x: 40, n: 'life', i, sum_assured: payment },
      {
        mortality: { firstAge: 40, lx: alive.slice(0, -1).map((share) => share * 1e5) },
        benefits: [{ kind: 'annuity', schedule: { kind: 'by-year', values } }],
      },
    );
    return { value: net };
  },
  '9.2-gross-term': (inputs) => {
    const { instalmentFactor, net, gross } = withExpenses(inputs);
    const rate = (rest) => single(inputs, { sum: 1, ...rest }).net;
    return {
      annuity_due: instalmentFactor,
      endowment_A: rate(),
      term_A_year_end: rate({ benefits: DEATH }),
      term_A_moment_of_death: rate({ benefits: DEATH, deathPayment: AT_DEATH }),
      pure_endowment: rate({ benefits: [{ kind: 'survival' }] }),
      net_annual_premium: net,
      gross_premium: gross,
    };
  },
  '9.4-ex5-safety-loading': (inputs) => {
    const safety = { policies: inputs.N, confidence: inputs.alpha };
    const { net, loadedNet, instalmentFactor } = quote(inputs, {
      safety: { ...safety, quantile: inputs.quantile },
    });
    const unit = single(inputs, { sum: 1 });
    return {
      annuity_due: instalmentFactor,
      A: unit.net,
      var_Z: unit.reserves[0].variance,
      net_premium: net,
      loaded_premium: loadedNet,
      theta_percent: 100 * (loadedNet / net - 1),
      loaded_premium_exact_quantile: quote(inputs, { safety }).loadedNet,
    };
  },
  '10.1-cashflow-solved': cashFlowOf(YEAR_END),
  '10.3-cashflow-udd': cashFlowOf(AT_DEATH),
  '10.2-assets-solved': fundOf({ frequency: 'single' }),
  '10.3-assets-udd': fundOf({ frequency: 'single', deathPayment: AT_DEATH }),
  '10.4-ex1-annual-endowment': fundOf(),
  '10.4-ex2-annuity': (inputs) => {
    const report = single(inputs, { benefits: [{ kind: 'annuity' }], sum: inputs.annual_payment });
    const size = inputs.lx[inputs.x];
    const { in_force, assets_end } = cohort(report, size);
    return {
      single_premium: report.net,
      in_force,
      assets_end,
      payments: column(report, 'otherBenefits', size / (1 + inputs.i)),
    };
  },
  '10.4-ex3-gross-table': (inputs) => {
    const [report, size] = [withExpenses(inputs), inputs.lx[inputs.x]];
    return {
      gross_premium: report.gross,
      ...cohort(report, size),
      premium_income: column(report, 'premiums', size / (1 + inputs.i)),
      claims: column(report, 'deathBenefits', size),
    };
  },
  '11.6-ex2-continuous-term': (inputs) => {
    const { net, reserves } = quote(inputs, {
      benefits: DEATH,
      deathPayment: AT_DEATH,
      frequency: 'continuous',
    });
    return { premium_rate: net, reserve: reserves[inputs.t].net };
  },
  '11.6-ex3-decreasing-term': (inputs) => {
    const schedule = { kind: 'by-year', values: inputs.death_benefits };
    const { net, instalmentFactor, reserves } = quote(inputs, { benefits: [{ kind: 'death', schedule }] });
    return {
      pv_benefits: reserves[0].benefits,
      annuity_due: instalmentFactor,
      net_premium: net,
      pv_benefits_at_1: reserves[1].benefits,
      pv_premiums_after_second: net * (reserves[1].instalmentFactor - 1),
      terminal_reserve_1: reserves[1].net,
      reserve_after_second_premium: reserves[1].net + net,
    };
  },
  '11.6-ex5-deferred-annuity': (inputs) => {
    const benefits = [{ kind: 'annuity', start: 'term-end', perYear: 'continuous' }];
    const { net, reserves, projection } = quote(inputs, {
      benefits,
      term: inputs.deferment,
      frequency: 'continuous',
    });
    const then = reserves[inputs.t];
    return {
      premium_annuity: reserves[0].instalmentFactor,
      pv_benefits: reserves[0].benefits,
      premium_rate: net,
      pv_premiums_at_5: net * then.instalmentFactor,
      pv_benefits_at_5: then.benefits,
      reserve_prospective: then.net,
      reserve_retrospective: projection[inputs.t - 1].assetShare,
    };
  },
  '11.6-ex6-reserve-increase': (inputs) => {
    const { net, reserves } = quote(inputs);
    return { net_premium: net, reserve_1: reserves[1].net, reserve_2: reserves[2].net };
  },
  '11.6-ex7-asset-share': (inputs) => {
    const { radix, i } = inputs;
    const report = quote(inputs);
    return {
      net_premium: report.net,
      ...cohort(report, radix),
      premium_income: column(report, 'premiums', radix / (1 + i)),
      all_claims: report.projection.map((year) => radix * (year.deathBenefits + year.otherBenefits)),
      asset_share: column(report, 'assetShare'),
    };
  },
};
