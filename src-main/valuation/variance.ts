import type { YearOfLife } from '../mortality/life';
import { itemAt } from '../numeric/lists';
import { amountIn, AT_YEAR_START, type Flow } from './flow';
import { deathMoment, outcomeOf, type Moment } from './outcomes';
import type { Valuation } from './valuation';

/** A random present value: flows, each list times its own number. */
export type Mixture = readonly (readonly [scale: number, flows: readonly Flow[]])[];

/** Only what depends on the time of death varies. A guarantee is one sum, won by reaching its start. */
function uncertainFlows(valuation: Valuation, mixture: Mixture): Flow[] {
  return mixture.flatMap(([scale, flows]) =>
    flows.flatMap((flow): Flow[] => {
      if (flow.subject !== 'certain') return [{ ...flow, amount: (year) => scale * amountIn(flow, year) }];
      const { vestsAt = 0, ...sure } = flow;
      if (vestsAt <= valuation.reached) return [];
      const amount =
        (scale * valuation.presentValue([sure])) / valuation.discounting.v ** (vestsAt - valuation.elapsed);
      return [{ pattern: AT_YEAR_START, subject: 'insured', from: vestsAt, to: vestsAt + 1, amount }];
    }),
  );
}

/** A flow with all that does not change from year to year, and its worth in the year at hand. */
interface Part {
  flow: Flow;
  onDeath: Moment;
  onSurvival: number;
  worth: number;
}

const partsOf = ({ discounting }: Valuation, flows: readonly Flow[]): Part[] =>
  flows.map((flow) => ({
    flow,
    onDeath: deathMoment(discounting, flow.pattern),
    onSurvival: outcomeOf(flow.pattern, discounting)(Infinity),
    worth: 0,
  }));

/** Sets the parts to one year, and returns what they pay in it: on average for its deaths, and to a survivor. */
function enterYear(parts: readonly Part[], year: YearOfLife, policyYear: number, discount: number) {
  const paid = { onDeath: 0, onSurvival: 0 };
  for (const part of parts) {
    const { flow } = part;
    part.worth = policyYear < flow.from || policyYear >= flow.to ? 0 : amountIn(flow, policyYear) * discount;
    if (part.worth === 0) continue;
    paid.onDeath += part.worth * part.onDeath(year);
    paid.onSurvival += part.worth * part.onSurvival;
  }
  return paid;
}

/** E[(X − a)(Y − b)], by the year of death: what earlier years paid is certain, and that year's outcome is random. */
function productMean(valuation: Valuation, one: Part[], other: Part[], a: number, b: number): number {
  const { discounting, elapsed } = valuation;
  const life = valuation.lifeOf('insured');
  const end = one.concat(other).reduce((last, { flow }) => Math.max(last, flow.to), 0);
  const pairs: { first: Part; second: Part; together: Moment }[] = [];
  for (const first of one)
    for (const second of other)
      pairs.push({
        first,
        second,
        together: deathMoment(discounting, first.flow.pattern, second.flow.pattern),
      });
  let [left, right, alive, total] = [-a, -b, 1, 0];
  for (let index = 0; index < Math.min(life.length, end - elapsed); index++) {
    const year = itemAt(life, index);
    const discount = discounting.v ** index;
    const byOne = enterYear(one, year, index + elapsed, discount);
    const byOther = enterYear(other, year, index + elapsed, discount);
    let cross = 0;
    for (const { first, second, together } of pairs)
      if (first.worth !== 0 && second.worth !== 0) cross += first.worth * second.worth * together(year);
    total += alive * (year.q * left * right + left * byOther.onDeath + right * byOne.onDeath + cross);
    left += byOne.onSurvival;
    right += byOther.onSurvival;
    alive *= year.p;
  }
  return total + alive * left * right;
}

/** For flows that all follow the insured status, or nobody. Payments within a year count at their own dates. */
export function covariance(valuation: Valuation, one: Mixture, other: Mixture = one): number {
  const sideOf = (mixture: Mixture) => {
    const parts = partsOf(valuation, uncertainFlows(valuation, mixture));
    // Against a constant 1, the product's mean is the other side's own.
    return { parts, mean: productMean(valuation, parts, [], 0, -1) };
  };
  const left = sideOf(one);
  const right = one === other ? left : sideOf(other);
  const covariance = productMean(valuation, left.parts, right.parts, left.mean, right.mean);
  return one === other ? Math.max(0, covariance) : covariance;
}
