import type { Portfolio, ProfitTest } from '@main/product/justification-schema';
import type { Product } from '@main/product/schema';

/** Experience equal to the basis, so the user sees each change that they make to it. */
export const startingProfitTest = ({ basis, loading }: Product): ProfitTest => ({
  earnedInterest: basis.interest,
  requiredReturn: 0.1,
  ...(loading?.expenses ? { expenses: loading.expenses } : {}),
});

export const STARTING_CAUSE = { sum: 1_000_000, probability: 0.003 };
export const STARTING_GROUP = { policies: 3000, causes: [STARTING_CAUSE] };
export const STARTING_PORTFOLIO: Portfolio = { confidence: 0.95, groups: [STARTING_GROUP] };
