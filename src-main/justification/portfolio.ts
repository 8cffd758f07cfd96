import { itemAt, sumOf } from '../numeric/lists';
import { normalTail } from '../numeric/normal';
import { quantileOf } from '../pricing/safety';
import type { Portfolio } from '../product/justification-schema';
import { words, type Words } from '../text/language';
import { numberInBoth, percentInBoth } from '../text/numbers';
import { fundFor, MOST_POINTS, ruinAt, totalClaims, type Distribution } from './total-claims';

/** A rounding of the target by this much is not worth a warning. */
const NOTICEABLE_EXCESS = 1.02;

function remarkOn(exactRuin: number | undefined, target: number): Words | undefined {
  if (exactRuin === undefined) {
    const most = numberInBoth(MOST_POINTS);
    return words(
      `The exact distribution was not computed: the total could take more than ${most.en} values. Rounding the sums to a common step makes it possible.`,
      `Точное распределение не рассчитано: число возможных значений суммы выплат превышает ${most.ru}. Расчет станет возможным, если округлить страховые суммы до общего шага.`,
    );
  }
  if (exactRuin <= target * NOTICEABLE_EXCESS) return undefined;
  const [exact, aimed] = [percentInBoth(exactRuin, 3), percentInBoth(target, 3)];
  return words(
    `The normal approximation understates the risk: its fund is exceeded with probability ${exact.en}, not ${aimed.en}. The fund from the exact distribution does give the intended confidence.`,
    `Нормальное приближение занижает риск: найденного по нему фонда не хватит с вероятностью ${exact.ru}, а не ${aimed.ru}. Заданную надежность обеспечивает фонд, найденный по точному распределению.`,
  );
}

/** The risk of a year's claims: the normal approximation beside the exact distribution. */
export function portfolioRisk(portfolio: Portfolio) {
  const { groups, confidence, fund, relativeLoading } = portfolio;
  const policies = groups.map(({ causes }) => {
    const mean = sumOf(causes, ({ sum, probability }) => sum * probability);
    return {
      mean,
      variance: Math.max(0, sumOf(causes, ({ sum, probability }) => sum * sum * probability) - mean ** 2),
    };
  });
  const total = (of: (policy: (typeof policies)[number]) => number) =>
    sumOf(policies, (policy, index) => itemAt(groups, index).policies * of(policy));
  const [mean, variance, quantile] = [
    total((it) => it.mean),
    total((it) => it.variance),
    quantileOf(portfolio),
  ];
  const loading = quantile * Math.sqrt(variance);
  const shared = (policy: (typeof policies)[number], by: Parameters<typeof total>[0]) =>
    policy.mean + (loading > 0 ? (loading * by(policy)) / total(by) : 0);

  const distribution: Distribution | undefined = totalClaims(groups, mean, variance);
  const exactRuin = distribution && ruinAt(distribution, mean + loading);
  const exactFund = distribution && fundFor(distribution, 1 - confidence);
  const normalRuin = (assets: number) =>
    variance > 0 ? normalTail((assets - mean) / Math.sqrt(variance)) : Number(assets < mean);
  const summary = {
    mean,
    variance,
    quantile,
    loading,
    normalFund: mean + loading,
    exactRuin: exactRuin ?? null,
    exactFund: exactFund ?? null,
    ruinAtExactFund: distribution ? ruinAt(distribution, exactFund ?? 0) : null,
    ...(fund === undefined
      ? {}
      : {
          atFund: {
            fund,
            normalRuin: normalRuin(fund),
            exactRuin: distribution ? ruinAt(distribution, fund) : null,
          },
        }),
    ...(relativeLoading === undefined
      ? {}
      : { smallestPortfolio: Math.ceil(total(() => 1) * (loading / (relativeLoading * mean)) ** 2) }),
    groups: policies.map((policy) => ({
      ...policy,
      premiums: {
        byMean: shared(policy, (it) => it.mean),
        byVariance: shared(policy, (it) => it.variance),
        byDeviation: shared(policy, (it) => Math.sqrt(it.variance)),
      },
    })),
    remark: remarkOn(exactRuin, 1 - confidence),
  };
  return { summary, distribution, normalRuin };
}
