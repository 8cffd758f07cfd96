import { normalQuantile } from '../numeric/normal';
import type { Safety } from '../product/justification-schema';
import { words } from '../text/language';
import { numberInBoth } from '../text/numbers';
import type { Problem } from '../text/problem';
import type { Valuation } from '../valuation/valuation';
import { covariance, type Mixture } from '../valuation/variance';

export const quantileOf = ({ confidence, quantile }: Pick<Safety, 'confidence' | 'quantile'>): number =>
  quantile ?? normalQuantile(confidence);

/**
 * What must be added to the pure net premium for −N·E[L] = z·√(N·Var L). `loss` is L at the pure premium;
 * each unit added lowers it by `income`, whose mean is `meanIncome`.
 */
export function safetyMargin(
  safety: Safety,
  valuation: Valuation,
  loss: Mixture,
  income: Mixture,
  meanIncome: number,
): { margin: number } | Problem {
  const z = quantileOf(safety);
  const spread = z / Math.sqrt(safety.policies);
  const [lossVariance, incomeVariance, together] = [
    covariance(valuation, loss),
    covariance(valuation, income),
    covariance(valuation, loss, income),
  ];
  if (lossVariance === 0) return { margin: 0 };
  const below =
    spread * together +
    Math.sqrt((spread * together) ** 2 + lossVariance * (meanIncome ** 2 - spread ** 2 * incomeVariance));
  if (below > 0) return { margin: (spread * lossVariance) / below };
  // The premiums' own randomness grows with them, so beyond a point raising them does not help.
  const enough = numberInBoth(Math.floor((z * z * incomeVariance) / meanIncome ** 2) + 1);
  const message = words(
    `The portfolio is too small: no safety loading reaches this confidence, because the premiums themselves are too uncertain. With ${enough.en} policies or more, one does.`,
    `Портфель слишком мал: никакая рисковая надбавка не обеспечивает такой надежности, поскольку сами взносы слишком случайны. Надбавка существует при числе договоров от ${enough.ru}.`,
  );
  return { path: ['safety', 'policies'], message };
}
