import { range, remembered } from './lists';

const rules = new Map<number, { point: number; weight: number }[]>();

/** Gauss–Legendre points on [0, 1], by Newton's method on the polynomial's recurrence. */
export const gaussRule = (count: number) =>
  remembered(rules, count, () =>
    range(1, count).map((node) => {
      let [root, slope] = [-Math.cos((Math.PI * (node - 0.25)) / (count + 0.5)), 0];
      for (let step = 0; step < 8; step++) {
        let [before, value] = [1, root];
        for (let degree = 2; degree <= count; degree++)
          [before, value] = [value, ((2 * degree - 1) * root * value - (degree - 1) * before) / degree];
        slope = (count * (root * value - before)) / (root * root - 1);
        root -= value / slope;
      }
      return { point: (1 + root) / 2, weight: 1 / ((1 - root * root) * slope * slope) };
    }),
  );
