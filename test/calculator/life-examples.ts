import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ask } from '../support/calculator';
import { SHARED } from '../support/shared';
import { byKey, tableOf, times } from '../support/textbook';

const life = (mortality, age, years, rest) => ask('survival', { mortality, age, years, ...rest });
const cover = (mortality, age, interest, rest) =>
  ask('life', { interest, lives: [{ mortality, age }], ...rest });
const deMoivre = (omega) => ({ law: 'de-moivre', omega });
const oneYear = (q) => ({ firstAge: 0, qx: [q, 1] });

const rowsOf = (path) =>
  readFileSync(join(SHARED, 'cases', path), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));

/** A table through the given [age, survivors]; the ages between them do not affect the answers. */
function through(points) {
  const lx = points.slice(1).flatMap(([age, left], index) => {
    const [from, start] = points[index];
    return times(age - from, (year) => start + ((left - start) * year) / (age - from));
  });
  const last = points.at(-1)[1];
  return { firstAge: points[0][0], lx: last > 0 ? [...lx, last, last / 2] : lx };
}
const fromShares = (inputs) =>
  through(
    Object.entries(inputs)
      .filter(([key]) => /^s\d/.test(key))
      .map(([key, share]) => [Number(key.slice(1)), share * 1e5]),
  );
const births = (path) => through(rowsOf(path).map(([age, share]) => [age, share * 1e5]));

export const LIFE_EXAMPLES = {
  '2.2-survivors': ({ l0, table }) =>
    byKey(
      times(11, (k) => 10 * k + 10),
      (age) => [[`l${age}`, l0 * life(births(table), 0, age).survival]],
    ),
  '2.3-decade-deaths': ({ l0, table }) =>
    byKey(
      times(11, (k) => 10 * k),
      (deferral) => {
        const { death, deferredDeath = death } = life(births(table), 0, 10, { deferral });
        return [[`d_${deferral}_${deferral + 10}`, l0 * deferredDeath]];
      },
    ),
  '2.4-ten-year-q': (inputs) =>
    byKey([60, 90], (age) => [[`q${age}_pct`, 100 * life(fromShares(inputs), age, 10).death]]),
  '3.5-ex1-deferred-q': (inputs) => ({ q: life(fromShares(inputs), 20, 10, { deferral: 40 }).deferredDeath }),
  '3.5-ex2-linear-force': ({ x, deferral }) => {
    const law = { law: 'weibull', k: 0.001, n: 1 };
    return {
      hazard_30_32: -Math.log(life(law, x, 2).survival),
      hazard_30_33: -Math.log(life(law, x, 3).survival),
      q: life(law, x, 1, { deferral }).deferredDeath,
    };
  },
  // Half of de Moivre's force gives the square root of its survival.
  '3.5-ex3-sqrt-law': ({ omega, x }) => {
    const { death, completeExpectation } = life({ ...deMoivre(omega), factor: 0.5 }, x, 1);
    return { q50: death, e_complete_50: completeExpectation };
  },
  // Survivors of the first year live 1.5 years in all; the rest of the expectation is of those who die in it.
  '4.4-mean-fraction': ({ q }) => {
    const lived = (fractionalAges) =>
      (life(oneYear(q), 0, 1, { fractionalAges }).completeExpectation - 1.5 * (1 - q)) / q;
    return { udd: lived('uniform'), constant_force: lived('constant-force'), balducci: lived('balducci') };
  },
  '4.5-ex1-fractional': ({ q70, q71 }) => {
    const dying = (fractionalAges) =>
      100 * life({ firstAge: 70, qx: [q70, q71, 1] }, 70, 1, { deferral: 0.5, fractionalAges }).deferredDeath;
    return { balducci_pct: dying('balducci'), udd_pct: dying('uniform') };
  },
  '4.5-ex3-three-assumptions': ({ q }) => ({
    I: life(oneYear(q), 0.5, 1 / 3).death,
    II: life(oneYear(q), 0, 1 / 3, { fractionalAges: 'balducci' }).death,
    III: life(oneYear(q), 0, 1 / 2, { fractionalAges: 'constant-force' }).death,
  }),
  '5.3-ultimate-column': () =>
    byKey([33, 34, 35, 36, 37], (age) => [[`q${age}`, 1e5 * life({ table: 'textbook' }, age, 1).death]]),
  '5.5-ex1-select-q': (inputs) => {
    // The first year's rate cancels out.
    const select = { firstAge: 32, qx: [[0.001, inputs['q[32]+1'], inputs['q[32]+2']]] };
    const { survival, deferredDeath } = life({ firstAge: 35, qx: [0.01, 1], select }, 32, 2, { deferral: 1 });
    return { from_q: (1e5 * deferredDeath) / (survival / (1 - inputs['q[32]+1'])) };
  },
  '5.5-ex2-select-compare': ({ table }) => {
    const rows = rowsOf(table);
    const select = { firstAge: 30, qx: rows.map(([, l0, l1, l2]) => [1 - l1 / l0, 1 - l2 / l1]) };
    const mortality = { ...tableOf(byKey(rows, (row) => [[row[4], row[3]]])), select };
    const alive = (age, years) => life(mortality, age, years).survival;
    const dying = (age, deferral, years) => life(mortality, age, years, { deferral }).deferredDeath;
    return {
      '2p[31]': alive(31, 2),
      '2p[30]+1': alive(30, 3) / alive(30, 1),
      '1|q[31]': dying(31, 1, 1),
      '1|q[30]+1': dying(30, 2, 1) / alive(30, 1),
      '2q[33]': life(mortality, 33, 2).death,
      '2q[31]+2': dying(31, 2, 2) / alive(31, 2),
    };
  },
  '7.8-ex3-endowment-discrete': ({ x, n, i, lx }) => ({
    A_pct: 100 * cover(tableOf(lx), x, i, { term: n }).endowment,
  }),
  '7.8-ex3-endowment-continuous': ({ x, n, i, lx }) => {
    const { continuousInsurance, pureEndowment } = cover(tableOf(lx), x, i, { term: n });
    return { A_bar_pct: 100 * (continuousInsurance + pureEndowment) };
  },
  '7.8-ex4a-whole-life': ({ omega, x, i }) => ({
    delta_pct: 100 * ask('interest', { rate: i }).force,
    v_pct: 100 * ask('interest', { rate: i }).discountFactor,
    A_pct: 100 * cover(deMoivre(omega), x, i).continuousInsurance,
  }),
  '7.8-ex4c-endowment': ({ omega, x, i, n }) => {
    const { continuousInsurance, pureEndowment } = cover(deMoivre(omega), x, i, { term: n });
    return { A_pct: 100 * (continuousInsurance + pureEndowment) };
  },
  '8.6-ex1-temporary-annuity-factor': ({ x, n, i, lx }) => ({
    annuity: cover(tableOf(lx), x, i, { term: n }).annuityDue,
  }),
  '8.6-ex1-temporary-annuity-amount': ({ x, n, i, lx, payment_rub }) => ({
    value_rub: payment_rub * cover(tableOf(lx), x, i, { term: n }).annuityDue,
  }),
  '8.6-ex2-monthly-annuity': ({ omega, x, i, p, monthly_payment_rub }) => {
    const { annuityDue, annuityDueInParts } = cover(deMoivre(omega), x, i, { perYear: p });
    return {
      annual_annuity: annuityDue,
      monthly_annuity: annuityDueInParts,
      value_rub: p * monthly_payment_rub * annuityDueInParts,
    };
  },
};
