import { METHOD_ALPHAS } from '../product/method-alphas';
import type { Rider } from '../product/rider-schema';

/** A year's rates for a sum insured of 1. */
export interface RiderRates {
  base: number;
  margin: number;
  net: number;
  gross: number;
}

/** Stands in for the spread of claims where that is unknown. */
export const UNKNOWN_SPREAD = 1.2;

export const alphaOf = ({ confidence }: Rider): number => METHOD_ALPHAS.get(confidence) ?? NaN;

/** Методика (I) of Росстрахнадзор, 1993. */
export function riderRates(rider: Rider): RiderRates {
  const { probability, meanSum, meanClaim, claimDeviation, contracts, share } = rider;
  const base = (probability * meanClaim) / meanSum;
  const variation = Math.sqrt(
    (1 - probability + ((claimDeviation ?? 0) / meanClaim) ** 2) / (contracts * probability),
  );
  const margin = base * alphaOf(rider) * variation * (claimDeviation === undefined ? UNKNOWN_SPREAD : 1);
  return { base, margin, net: base + margin, gross: (base + margin) / (1 - share) };
}
