import { itemAt, range, sumOf } from './lists';

const INTERVALS = 16;
const RELATIVE_ERROR = 1e-13;
const ABSOLUTE_ERROR = 1e-17;
const DEEPEST_SPLIT = 48;

/** Clenshaw–Curtis weights on [0, 1] for an even number of intervals. */
function weights(intervals: number): number[] {
  return range(0, intervals).map((node) => {
    const correction = sumOf(range(1, intervals / 2), (wave) => {
      const share = wave === intervals / 2 ? 1 : 2;
      return (share * Math.cos((2 * Math.PI * wave * node) / intervals)) / (4 * wave * wave - 1);
    });
    return ((node === 0 || node === intervals ? 0.5 : 1) * (1 - correction)) / intervals;
  });
}

const NODES = range(0, INTERVALS).map((node) => (1 - Math.cos((Math.PI * node) / INTERVALS)) / 2);
const FINE = weights(INTERVALS);
const COARSE = weights(INTERVALS / 2);

/**
 * Adaptive quadrature to about 13 digits. The rule includes the interval's ends, so it sees the jump
 * where a law's survivors die at the limiting age, however near an end that falls.
 */
export function integrate(integrand: (point: number) => number, from: number, to: number): number {
  let tolerance: number | undefined;
  const piece = (start: number, width: number, depth: number): number => {
    let [fine, coarse] = [0, 0];
    for (let node = 0; node <= INTERVALS; node++) {
      const value = width * integrand(start + width * itemAt(NODES, node));
      fine += itemAt(FINE, node) * value;
      if (node % 2 === 0) coarse += itemAt(COARSE, node / 2) * value;
    }
    tolerance ??= RELATIVE_ERROR * Math.abs(fine) + ABSOLUTE_ERROR;
    const unsettled = Math.abs(fine - coarse) > Math.max(tolerance, RELATIVE_ERROR * Math.abs(fine));
    if (!unsettled || depth === DEEPEST_SPLIT) return fine;
    return piece(start, width / 2, depth + 1) + piece(start + width / 2, width / 2, depth + 1);
  };
  return to > from ? piece(from, to - from, 0) : 0;
}
