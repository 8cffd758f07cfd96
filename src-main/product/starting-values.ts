// What the window fills a new part with. The figures are invented, and the review knows them.

import type { Portfolio } from './justification-schema';

export const STARTING_CAUSE = { sum: 1_000_000, probability: 0.003 };
export const STARTING_GROUP = { policies: 3000, causes: [STARTING_CAUSE] };
export const STARTING_PORTFOLIO: Portfolio = { confidence: 0.95, groups: [STARTING_GROUP] };

export const STARTING_RIDER = {
  risk: 'accident',
  probability: 0.0003,
  meanSum: 1e6,
  meanClaim: 1e6,
  contracts: 50_000,
  confidence: 0.95,
  share: 0.3,
} as const;
