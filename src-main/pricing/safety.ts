import { normalQuantile } from '../numeric/normal';
import type { Safety } from '../product/justification-schema';
import { words } from '../text/language';
import { numberInBoth } from '../text/numbers';
import type { Problem } from '../text/problem';
import type { SecondMoments } from '../valuation/variance';

export const quantileOf = ({ confidence, quantile }: Pick<Safety, 'confidence' | 'quantile'>): number =>
  quantile ?? normalQuantile(confidence);

/** The mean gain that a policy must bring, in standard deviations of its loss: z/√N. */
export const cautionOf = (safety: Safety): number => quantileOf(safety) / Math.sqrt(safety.policies);

/**
 * What must be added to the pure net premium for −N·E[L] = z·√(N·Var L); NaN if nothing will do. L at the pure premium
 * has the variance `loss`; each unit added lowers it by an income of variance `income` and mean `meanIncome`.
 */
export function safetyMargin(
  caution: number,
  { loss, income, together }: SecondMoments,
  meanIncome: number,
): number {
  if (loss === 0) return 0;
  const shared = caution * together;
  const below =
    shared + Math.sqrt(shared * shared + loss * (meanIncome * meanIncome - caution * caution * income));
  return below > 0 ? (caution * loss) / below : NaN;
}

/** The premiums' own randomness grows with them, so beyond a point raising them does not help. */
export function tooFewPolicies(safety: Safety, incomeVariance: number, meanIncome: number): Problem {
  const enough = numberInBoth(Math.floor((quantileOf(safety) ** 2 * incomeVariance) / meanIncome ** 2) + 1);
  const message = words(
    `The portfolio is too small: no safety loading reaches this confidence, because the premiums themselves are too uncertain. With ${enough.en} policies or more, one does.`,
    `Портфель слишком мал: никакая рисковая надбавка не обеспечивает такой надежности, поскольку сами взносы слишком случайны. Надбавка существует при числе договоров от ${enough.ru}.`,
  );
  return { path: ['safety', 'policies'], message };
}
