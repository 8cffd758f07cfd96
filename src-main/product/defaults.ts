import type { DocumentSettings } from './document-schema';
import type { Scenario } from './justification-schema';
import { usesRisks } from './risk-use';
import type { Frequency, Product, Term } from './schema';

/** What a programme's tables show when it does not say. None of this changes a rate. */
export const DEFAULT_LAYOUT: { ages: { from: number; to: number }; terms: Term[]; frequencies: Frequency[] } = {
  ages: { from: 18, to: 70 },
  terms: [5, 10, 20],
  frequencies: ['single', 1],
};

/** The sum insured of a worked example. */
export const EXAMPLE_SUM = 1_000_000;

export const DEFAULT_RATE_FORMAT = { per: 100, decimals: 4, show: 'both' } as const;

export function rateFormatOf(settings: DocumentSettings | undefined) {
  const { per, decimals, show } = settings?.rates ?? {};
  return {
    per: per ?? DEFAULT_RATE_FORMAT.per,
    decimals: decimals ?? DEFAULT_RATE_FORMAT.decimals,
    show: show ?? DEFAULT_RATE_FORMAT.show,
  };
}

export type RateFormat = ReturnType<typeof rateFormatOf>;

export const USUAL_SCENARIOS: Scenario[] = [
  { factor: 'interest', down: -0.01, up: 0.01 },
  { factor: 'mortality', down: -0.1, up: 0.1 },
  { factor: 'risks', down: -0.1, up: 0.1 },
  { factor: 'expenses', down: -0.1, up: 0.1 },
  { factor: 'lapses', down: -0.5, up: 0.5 },
];

/** The usual scenarios leave out the risks of a product that has none. */
export const usualScenarios = ({ programmes }: Product): Scenario[] =>
  USUAL_SCENARIOS.filter(({ factor }) => factor !== 'risks' || programmes.some(usesRisks));

export const scenariosOf = (product: Product): Scenario[] =>
  product.sensitivity?.scenarios ?? usualScenarios(product);
