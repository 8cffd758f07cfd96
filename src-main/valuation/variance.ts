import { itemAt, sumOf } from '../numeric/lists';
import { amountIn, AT_YEAR_START, type Flow } from './flow';
import { deathMoment, outcomeOf } from './outcomes';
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

/** E[(X − a)(Y − b)], by the year of death: what earlier years paid is certain, and that year's outcome is random. */
function productMean(
  valuation: Valuation,
  sides: readonly [Flow[], Flow[]],
  centres: readonly [number, number],
): number {
  const { discounting, elapsed } = valuation;
  const life = valuation.lifeOf('insured');
  const years = Math.min(life.length, Math.max(0, ...sides.flat().map(({ to }) => to - elapsed)));
  const ifSurviving = sides.map((flows) =>
    flows.map(({ pattern }) => outcomeOf(pattern, discounting)(Infinity)),
  );
  let [left, right, alive, total] = [-centres[0], -centres[1], 1, 0];
  for (let index = 0; index < years; index++) {
    const [year, policyYear] = [itemAt(life, index), index + elapsed];
    const [one = [], other = []] = sides.map((flows, side) =>
      flows.flatMap((flow, place) => {
        if (policyYear < flow.from || policyYear >= flow.to) return [];
        return [
          {
            pattern: flow.pattern,
            worth: amountIn(flow, policyYear) * discounting.v ** index,
            full: itemAt(itemAt(ifSurviving, side), place),
          },
        ];
      }),
    );
    const mean = (parts: typeof one) =>
      sumOf(parts, ({ pattern, worth }) => worth * deathMoment(discounting, pattern)(year));
    const cross = sumOf(one, (first) =>
      sumOf(
        other,
        (second) => first.worth * second.worth * deathMoment(discounting, first.pattern, second.pattern)(year),
      ),
    );
    total += alive * (year.q * left * right + left * mean(other) + right * mean(one) + cross);
    left += sumOf(one, ({ worth, full }) => worth * full);
    right += sumOf(other, ({ worth, full }) => worth * full);
    alive *= year.p;
  }
  return total + alive * left * right;
}

/** For flows that all follow the insured status, or nobody. Payments within a year count at their own dates. */
export function covariance(valuation: Valuation, one: Mixture, other: Mixture = one): number {
  const sides = [uncertainFlows(valuation, one), uncertainFlows(valuation, other)] as const;
  // Against a constant 1, the product's mean is the other side's own.
  const meanOf = (flows: Flow[]) => productMean(valuation, [flows, []], [0, -1]);
  const covariance = productMean(valuation, sides, [meanOf(sides[0]), meanOf(sides[1])]);
  return one === other ? Math.max(0, covariance) : covariance;
}
