import { portfolioRisk } from '@main/justification/portfolio';
import { ruinAt } from '@main/justification/total-claims';
import { normalQuantile, normalTail } from '@main/numeric/normal';
import { byKey } from '../support/textbook';

const group = (policies, pairs) => ({
  policies,
  causes: pairs.map(([sum, probability]) => ({ sum, probability })),
});
const riskOf = (groups, rest) => portfolioRisk({ groups, confidence: 0.95, ...rest });
const alike = ({ policies, single_policy_pmf_at_0_1_2_units: [, one, two] }, rest) =>
  riskOf(
    [
      group(policies, [
        [1, one],
        [2, two],
      ]),
    ],
    rest,
  );
const twoGroups = ({ groups, x_alpha }) =>
  riskOf(
    groups.map((it) => group(it.N, it.benefit_units_and_probability)),
    { quantile: x_alpha },
  ).summary;
const column = (rows, key) => rows.map((row) => row[key]);
const convolution = (inputs) => ({ pmf: [...alike(inputs).distribution.probabilities] });

const sharedBy = (rule) => (inputs) => {
  const { groups } = twoGroups(inputs);
  return {
    premium_units: groups.map(({ premiums }) => premiums[rule]),
    loading_units: groups.map(({ premiums, mean }) => premiums[rule] - mean),
    theta_pct: groups.map(({ premiums, mean }) => 100 * (premiums[rule] / mean - 1)),
  };
};

export const RISK_EXAMPLES = {
  '2.7-ex2-deaths-variance': ({ l0, s50, s70 }) => {
    const { mean, variance } = riskOf([group(l0, [[1, s50 - s70]])]).summary;
    return { mean, variance };
  },
  '6.2-two-causes': (inputs) => {
    const { summary, distribution } = riskOf([group(1, inputs.benefit_rub_and_probability)]);
    const [none, small, large] = distribution.probabilities;
    return {
      p_no_claim: none,
      p_250000_given_claim: small / (1 - none),
      p_500000_given_claim: large / (1 - none),
      mean_rub: summary.mean,
      variance: summary.variance,
    };
  },
  '6.3-convolution-2': convolution,
  '6.3-convolution-3': convolution,
  '6.3-convolution-4': (inputs) => {
    const { pmf } = convolution(inputs);
    return { pmf, cdf: pmf.map((_, fund) => 1 - ruinAt(alike(inputs).distribution, fund)) };
  },
  '6.3-capital-exact': (inputs) => {
    const { summary, distribution } = alike(inputs, { confidence: 1 - inputs.max_ruin_probability });
    return {
      net_premium: summary.groups[0].mean,
      net_fund: summary.mean,
      p_solvent_at_net: 1 - ruinAt(distribution, summary.mean),
      required_fund: summary.exactFund,
    };
  },
  '6.4-normal-tail-table': ({ x }) => byKey(x, (at) => [[at.toFixed(1), 100 * normalTail(at)]]),
  '6.4-normal-tail-3.6': ({ x }) => ({ tail_pct: 100 * normalTail(x) }),
  '6.4-normal-quantiles': (inputs) =>
    byKey(inputs.ruin_probability, (ruin) => [[`${Math.round(100 * ruin)}%`, normalQuantile(1 - ruin)]]),
  '6.4-problem1-capital': ({ N, q, benefit_rub, x_alpha }) => {
    const [units, roubles] = [1, benefit_rub].map(
      (sum) => riskOf([group(N, [[sum, q]])], { quantile: x_alpha }).summary,
    );
    return {
      ES: units.mean,
      VarS: units.variance,
      u_units: units.normalFund,
      u_rub: roubles.normalFund,
      exact_binomial_ruin_at_u: roubles.exactRuin,
      exact_required_units: units.exactFund,
      exact_ruin_at_required: roubles.ruinAtExactFund,
    };
  },
  '6.6-ex1-moments': (inputs) => {
    const { groups, mean, variance, loading, exactRuin, exactFund } = twoGroups(inputs);
    return {
      mean: column(groups, 'mean'),
      variance: column(groups, 'variance'),
      ES: mean,
      VarS: variance,
      total_loading: loading,
      exact_ruin_at_fund: exactRuin,
      exact_required_units: exactFund,
    };
  },
  '6.6-ex1-A-by-mean': sharedBy('byMean'),
  '6.6-ex1-B-by-variance': sharedBy('byVariance'),
  '6.6-ex1-C-by-sd': sharedBy('byDeviation'),
  '6.6-ex1-dispersion': (inputs) => {
    const whole = twoGroups(inputs);
    const dispersion = ({ mean, variance }) => variance / mean - 1;
    return { dispersion_portfolio: dispersion(whole), dispersion: whole.groups.map(dispersion) };
  },
  '6.6-problem2-portfolio-size': ({ benefit_and_probability, theta, alpha }) => {
    const at = (quantile) =>
      riskOf([group(1, benefit_and_probability)], { confidence: alpha, relativeLoading: theta, quantile })
        .summary;
    return {
      EX: at().mean,
      VarX: at().variance,
      N: at().smallestPortfolio,
      N_ceil_with_1_645: at(1.645).smallestPortfolio,
    };
  },
  '6.6-problem3-group': ({ classes_count_sum_q: classes, x_alpha }) => {
    const { groups, mean, variance, loading } = riskOf(
      classes.map(([count, sum, q]) => group(count, [[sum, q]])),
      { quantile: x_alpha },
    ).summary;
    return {
      EX: column(groups, 'mean'),
      VarX: column(groups, 'variance'),
      ES: mean,
      VarS: variance,
      p: loading / mean,
      class4_payment: groups[3].premiums.byMean - groups[3].mean,
    };
  },
};
