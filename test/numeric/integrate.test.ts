import { expect, it } from 'vitest';
import { integrate } from '@main/numeric/integrate';

it.each([
  ['a smooth curve', Math.exp, Math.E - 1],
  ['an infinite slope at the end', (t) => Math.sqrt(1 - t), 2 / 3],
  ['a jump near the end', (t) => (t < 0.9999 ? 1 : 0), 0.9999],
  ['a spike at the start', (t) => 1e5 * Math.exp(-1e5 * t), 1],
])('integrates %s', (_, curve, expected) => expect(integrate(curve, 0, 1)).toBeCloseTo(expected, 10));
