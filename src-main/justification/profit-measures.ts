import { itemAt } from '../numeric/lists';
import { bisect, yieldsOf, type Payment } from '../numeric/roots';
import { isProblem } from '../pricing/policy';
import { quoteOf, type PricedPolicy } from '../pricing/quote';
import { soldInRow, type RateTable } from '../pricing/rate-tables';
import { withShare, type Tariff } from '../pricing/tariff';
import type { ProfitTest } from '../product/justification-schema';
import { inBoth, listed, words, type Words } from '../text/language';
import { percent } from '../text/numbers';
import { chargedExpenses, profitTester, profitValue, profitYears, type ProfitYear, type Test } from './profit';

/** The one yield of a series, or why it has none. */
export function soleYield(
  yields: readonly number[],
): { irr: number; note?: undefined } | { irr: null; note: Words } {
  if (yields.length === 1) return { irr: itemAt(yields, 0) };
  if (yields.length === 0) {
    return {
      irr: null,
      note: words(
        'There is no internal rate of return: at no rate is the present value zero.',
        'Внутренней нормы доходности не существует: ни при какой ставке современная стоимость не равна нулю.',
      ),
    };
  }
  const all = inBoth((language) =>
    listed(
      yields.map((it) => percent(it, language, 4)),
      language,
    ),
  );
  const note = words(
    `There is no single internal rate of return: the present value is zero at ${all.en}.`,
    `Внутренняя норма доходности не определена однозначно: современная стоимость равна нулю при ставках ${all.ru}.`,
  );
  return { irr: null, note };
}

/** The year from whose end the discounted profit so far stays at zero or above. */
function paybackYear(
  signature: readonly { time: number; amount: number }[],
  { requiredReturn }: ProfitTest,
): number | null {
  let total = 0;
  const lastBehind = signature
    .map(({ time, amount }) => (total += amount / (1 + requiredReturn) ** time))
    .findLastIndex((it) => it < 0);
  return lastBehind === signature.length - 1 ? null : lastBehind + 2;
}

const HIGHEST_SHARE = 0.95;

/** The least share f at which the margin reaches the target, with expenses as they are; null if none up to 95% does. */
function shareForMargin(priced: PricedPolicy, test: Test, target: number): number | null {
  const yearsOf = profitTester(priced.tariff, { ...test, expenses: chargedExpenses(test, priced.tariff) });
  const excess = (share: number) => {
    const quote = quoteOf(withShare(priced.tariff, share), priced.policy);
    // A share that leaves no premium is too high, like one that overshoots.
    return isProblem(quote)
      ? Infinity
      : profitValue(yearsOf({ ...quote, valuation: priced.valuation }), test).margin - target;
  };
  if (excess(0) >= 0) return 0;
  const share = bisect(excess, 0, HIGHEST_SHARE);
  return Math.abs(excess(share)) < 1e-6 ? share : null;
}

export interface Profit {
  signature: number[];
  npv: number;
  margin: number;
  irr: number | null;
  irrNote: Words | undefined;
  paybackYear: number | null;
  shareForTarget?: number | null;
  years: ProfitYear[];
}

/** Below this share of the sum insured a year's profit is rounding, and has no sign. */
const NO_PROFIT = 1e-11;

/** A yield above this comes from a first loss that is tiny beside the later profits. */
const TELLING_YIELD = 1;

const NO_STRAIN = words(
  'The contract needs almost no capital at the start, so an internal rate of return tells nothing; judge it by the margin.',
  'Договор почти не требует начальных вложений капитала, поэтому внутренняя норма доходности не показательна; судить о нем следует по марже.',
);

/** `irr` is kept where it exists; a note says why it should not be shown. */
export function yieldOf(signature: readonly Payment[]): Pick<Profit, 'irr' | 'irrNote'> {
  const { irr, note } = soleYield(yieldsOf(signature));
  const first = signature.find(({ amount }) => amount !== 0)?.amount ?? 0;
  return { irr, irrNote: first > 0 || (irr ?? 0) > TELLING_YIELD ? NO_STRAIN : note };
}

export function profitOf(priced: PricedPolicy, test: Test): Profit {
  const years = profitYears(priced, test);
  const signature = years.map(({ profit }) => profit);
  const telling = years.map(({ time, profit, inForce }) => ({
    time,
    amount: Math.abs(profit) > NO_PROFIT * priced.policy.sum * Math.max(inForce, 1e-3) ? profit : 0,
  }));
  const target =
    test.targetMargin === undefined ? {} : { shareForTarget: shareForMargin(priced, test, test.targetMargin) };
  return {
    signature,
    ...profitValue(years, test),
    ...yieldOf(telling),
    paybackYear: paybackYear(telling, test),
    ...target,
    years,
  };
}

/** The margin of every cell of a rate table, at the reference sum; NaN where there is a dash. */
export function marginsOf(tariff: Tariff, table: RateTable, test: Test): Float64Array {
  const [policiesOf, yearsOf] = [soldInRow(tariff, table), profitTester(tariff, test)];
  return Float64Array.from(
    table.rows.flatMap((_, row) =>
      policiesOf(row).map((policy) => (policy ? profitValue(yearsOf(policy), test).margin : NaN)),
    ),
  );
}
