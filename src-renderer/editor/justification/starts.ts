import { allRates } from '@main/product/interest';
import type { ProfitTest } from '@main/product/justification-schema';
import type { Product } from '@main/product/schema';

export const firstRate = ({ interest }: Product['basis']): number =>
  typeof interest === 'object' ? (allRates(interest)[0] ?? 0) : interest;

/** Experience equal to the basis, so the user sees each change that they make to it. */
export const startingProfitTest = ({ basis }: Product): ProfitTest => ({
  earnedInterest: firstRate(basis),
  requiredReturn: 0.1,
});
