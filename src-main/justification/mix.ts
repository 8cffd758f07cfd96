// A programme's expected sales: some policies, each with a weight.

import { itemAt, sumOf } from '../numeric/lists';
import { pricePolicy, variantNamed, type PricedPolicy } from '../pricing/quote';
import type { Tariff } from '../pricing/tariff';
import { words } from '../text/language';
import { InputError, mapReportingAll, refusal } from '../text/problem';
import { profitValue, profitYears, type Test } from './profit';

export interface Weighted {
  priced: PricedPolicy;
  /** Its share of the policies. */
  share: number;
}

/** A policy without a sum has the reference sum. A problem is placed at the policy's row. */
export function pricedMix(tariff: Tariff, mix = tariff.programme.mix ?? []): Weighted[] {
  const total = sumOf(mix, ({ weight }) => weight);
  return mapReportingAll(
    mix,
    ({ weight, variant = tariff.loading.name, sum = tariff.loading.referenceSum, ...policy }, row) => {
      try {
        return {
          priced: pricePolicy(variantNamed(tariff, variant), { ...policy, sum }),
          share: weight / total,
        };
      } catch (error) {
        const cause = error instanceof InputError ? error.problems[0]?.message : undefined;
        if (!cause) throw error;
        throw refusal(
          words(
            `Policy ${row + 1} of the mix: ${cause.en}`,
            `Структура продаж, договор ${row + 1}: ${cause.ru}`,
          ),
          ['programmes', tariff.index, 'mix', row],
        );
      }
    },
  );
}

/** The profit of the mix's mean policy, and that of each of its policies. */
export function mixProfit(mix: readonly Weighted[], test: Test) {
  const tested = mix.map(({ priced, share }) => ({ share, years: profitYears(priced, test) }));
  const policies = tested.map(({ years }) => profitValue(years, test));
  const byTime = new Map<number, number>();
  for (const { share, years } of tested)
    for (const { time, profit } of years) byTime.set(time, (byTime.get(time) ?? 0) + share * profit);
  const npv = sumOf(tested, ({ share }, place) => share * itemAt(policies, place).npv);
  const premiums = sumOf(tested, ({ share, years }) => share * sumOf(years, (it) => it.presentPremiums));
  const signature = [...byTime]
    .map(([time, amount]) => ({ time, amount }))
    .sort((one, other) => one.time - other.time);
  return { npv, margin: premiums > 0 ? npv / premiums : 0, signature, policies };
}
