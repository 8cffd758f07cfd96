import { itemAt, lastOf, range, sumOf } from './lists';

const INTERVALS = 16;
const RELATIVE_ERROR = 1e-13;
const ABSOLUTE_ERROR = 1e-17;
const DEEPEST_SPLIT = 48;
/** Enough to close in on several jumps. More would only be chasing the integrand's own rounding. */
const MOST_SPLITS = 300;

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
  let splits = 0;
  const piece = (start: number, width: number, depth: number): number => {
    let [fine, coarse] = [0, 0];
    for (let node = 0; node <= INTERVALS; node++) {
      const value = width * integrand(start + width * itemAt(NODES, node));
      fine += itemAt(FINE, node) * value;
      if (node % 2 === 0) coarse += itemAt(COARSE, node / 2) * value;
    }
    tolerance ??= RELATIVE_ERROR * Math.abs(fine) + ABSOLUTE_ERROR;
    const unsettled = Math.abs(fine - coarse) > Math.max(tolerance, RELATIVE_ERROR * Math.abs(fine));
    if (!unsettled || depth === DEEPEST_SPLIT || ++splits > MOST_SPLITS) return fine;
    return piece(start, width / 2, depth + 1) + piece(start + width / 2, width / 2, depth + 1);
  };
  return to > from ? piece(from, to - from, 0) : 0;
}

const ROMBERG_LEVELS = 5;
/** The change between two levels, which far exceeds the error of the finer one. */
const ROMBERG_ERROR = 1e-11;
/** Any deeper, and a midpoint would be rounded onto the interval's end. */
const DEEPEST_STIELTJES_SPLIT = 28;

/**
 * ∫ value d measure, for a value that is smooth inside the interval. It needs no density, and never asks
 * for the value at the interval's ends, where a payment's date makes it jump.
 */
export function integrateAgainst(
  value: (point: number) => number,
  measure: (point: number) => number,
  from: number,
  to: number,
): number {
  let [tolerance, splits] = [0, 0];
  const piece = (start: number, end: number, depth: number): number => {
    let previous: number[] = [];
    for (let level = 0, parts = 1; level < ROMBERG_LEVELS; level++, parts *= 2) {
      let [total, size, before] = [0, 0, measure(start)];
      for (let part = 1; part <= parts; part++) {
        const reached = measure(part === parts ? end : start + ((end - start) * part) / parts);
        const height = value(start + ((end - start) * (part - 0.5)) / parts);
        total += height * (reached - before);
        size = Math.max(size, Math.abs(height));
        before = reached;
      }
      const row = [total];
      previous.forEach((coarser, order) =>
        row.push(lastOf(row) + (lastOf(row) - coarser) / (4 ** (order + 1) - 1)),
      );
      const change = level > 0 ? Math.abs(lastOf(row) - lastOf(previous)) : Infinity;
      tolerance = Math.max(tolerance, ROMBERG_ERROR * Math.abs(total) + 20 * ABSOLUTE_ERROR * size);
      if (change <= tolerance) return lastOf(row);
      previous = row;
    }
    const middle = (start + end) / 2;
    return depth === DEEPEST_STIELTJES_SPLIT || ++splits > 2 * DEEPEST_STIELTJES_SPLIT
      ? lastOf(previous)
      : piece(start, middle, depth + 1) + piece(middle, end, depth + 1);
  };
  return piece(from, to, 0);
}
