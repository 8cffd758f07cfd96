import { allRates } from '@main/product/interest';
import type { Portfolio, ProfitTest } from '@main/product/justification-schema';
import type { Product } from '@main/product/schema';

export const firstRate = ({ interest }: Product['basis']): number =>
  typeof interest === 'object' ? (allRates(interest)[0] ?? 0) : interest;

/** Experience equal to the basis, so the user sees each change that they make to it. */
export const startingProfitTest = ({ basis }: Product): ProfitTest => ({
  earnedInterest: firstRate(basis),
  requiredReturn: 0.1,
});

export const STARTING_CAUSE = { sum: 1_000_000, probability: 0.003 };
export const STARTING_GROUP = { policies: 3000, causes: [STARTING_CAUSE] };
export const STARTING_PORTFOLIO: Portfolio = { confidence: 0.95, groups: [STARTING_GROUP] };
