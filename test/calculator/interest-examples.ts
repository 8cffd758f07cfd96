import { ask, paymentsOf } from '../support/calculator';
import { byKey, times } from '../support/textbook';

const series = (interest, pairs, at) => ask('payments', { interest, payments: paymentsOf(pairs), at });
const worth = (interest, pairs, at = 0) => series(interest, pairs, at).valueAt;
const annuity = (interest, years, rest) =>
  ask('annuity', { interest, years, timing: 'arrears', ...rest }).presentValue;
const rates = (rate, perYear) => ask('interest', { rate, perYear });

export const INTEREST_EXAMPLES = {
  '1.1.5-rates': ({ i, p }) =>
    byKey(p, (m) => [
      [`effective_p${m}_pct`, (100 * rates(i, m).nominal) / m],
      [`nominal_p${m}_pct`, 100 * rates(i, m).nominal],
    ]),
  '1.1.6-time-value': ({ i, amount }) => ({
    at_plus_1: worth(i, [[0, amount]], 1),
    at_minus_1: worth(i, [[1, amount]]),
  }),
  '1.2-overpayment': ({ i, deposit, payments }) => {
    const flow = [[0, deposit], ...payments.map(([time, amount]) => [time, -amount])];
    return byKey([1, 2], (t) => [
      [`before_${t}`, worth(i, flow.slice(0, t), t)],
      [`after_${t}`, worth(i, flow.slice(0, t + 1), t)],
    ]);
  },
  '1.2-two-debts': ({ i, payments: [first, second] }) => ({
    pv_1: worth(i, [first]),
    pv_2: worth(i, [second]),
    pv: series(i, [first, second]).presentValue,
    before_1: worth(i, [first, second], 1),
    after_1: worth(i, [second], 1),
    before_2: worth(i, [second], 2),
  }),
  '1.3-annuity-price': ({ i, n, payment }) => ({ a_n: annuity(i, n), price: annuity(i, n, { payment }) }),
  '1.3-loan': ({ i, n, loan }) => ({ a_n: annuity(i, n), instalment: loan / annuity(i, n) }),
  '1.3-two-rates': ({ payment, rates: [[early, first], [late, second]] }) => {
    const stepwise = { payment, firstRates: times(early, () => first) };
    return {
      first_5_at_0: annuity(first, early, { payment }),
      last_5_at_5: annuity(second, late, { payment }),
      last_5_at_0: annuity(second, late, { ...stepwise, deferral: early }),
      price: annuity(second, early + late, stepwise),
    };
  },
  '1.4-deferred-increasing': ({ i, deferral, n, first, step }) => {
    const due = (rest) => annuity(i, n, { timing: 'advance', deferral, ...rest });
    return {
      a_24: annuity(i, 24),
      a_4: annuity(i, 4),
      d: rates(i).discount,
      deferred_due: due(),
      deferred_increasing_due: due({ step: 1 }),
      price: due({ payment: first, step }),
    };
  },
  '1.5-half-monthly': ({ i, old_payment, old_count, old_p, new_count, new_p }) => ({
    new_payment:
      worth(
        i,
        times(old_count, (k) => [(k + 1) / old_p, old_payment]),
      ) /
      worth(
        i,
        times(new_count, (k) => [(k + 1) / new_p, 1]),
      ),
  }),
  '1.6-quarterly-contributions': ({ i, p, count, first, step, pension_years }) => {
    const fund = worth(
      i,
      times(count, (k) => [k / p, first + step * k]),
      count / p,
    );
    const due = annuity(i, pension_years, { timing: 'advance' });
    const { nominal, nominalDiscount } = rates(i, p);
    return {
      i_quarter_pct: (100 * nominal) / p,
      d_quarter_pct: (100 * nominalDiscount) / p,
      fund,
      a_due_5: due,
      pension: fund / due,
    };
  },
  '1.7-nominal-table': ({ i, p }) =>
    byKey(p, (m) => {
      const { force, nominal, nominalDiscount } = rates(i, m);
      return [
        ['delta_pct', 100 * force],
        [`i_p${m}_pct`, 100 * nominal],
        [`d_p${m}_pct`, 100 * nominalDiscount],
      ];
    }),
  '1.8-irr': ({ deposits, gdp_q3_q4, horizon }) => {
    const earned = gdp_q3_q4.map(
      ([before, after]) =>
        ask('interest', { given: 'nominal', rate: 4 * (after / before - 1), perYear: 4 }).effective,
    );
    const grown = ([time, payment]) =>
      payment / annuity(0, 1, { deferral: horizon - time - 1, firstRates: earned.slice(time) });
    const fund = grown(deposits[0]) + grown(deposits[1]);
    return {
      rate_years_1_2_pct: 100 * earned[0],
      rate_years_3_4_pct: 100 * earned[2],
      fund,
      irr_pct: 100 * series(0, [...deposits, [horizon, -fund]]).yield,
    };
  },
  '1.10-ex1-loss': ({ i, sum_insured, premium, death_time }) => {
    const paid = Math.ceil(death_time);
    return {
      pv_benefit: worth(i, [[death_time, sum_insured]]),
      pv_premiums: annuity(i, paid, { timing: 'advance', payment: premium }),
      loss: worth(i, [...times(paid, (k) => [k, -premium]), [death_time, sum_insured]]),
    };
  },
  '1.10-ex2-decreasing': ({ i, n, first, step }) => ({ pv: annuity(i, n, { payment: first, step }) }),
  '8.6-ex2-alpha12': ({ i, p }) => {
    const { discount, nominal, nominalDiscount } = rates(i, p);
    return { alpha: (i * discount) / (nominal * nominalDiscount) };
  },
  '8.6-ex2-beta12': ({ i, p }) => {
    const { nominal, nominalDiscount } = rates(i, p);
    return { beta: (i - nominal) / (nominal * nominalDiscount) };
  },
};
