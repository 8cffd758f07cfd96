export const greatestCommonDivisor = (one: number, other: number): number =>
  other === 0 ? one : greatestCommonDivisor(other, one % other);

export const leastCommonMultiple = (values: readonly number[]): number =>
  values.reduce((multiple, value) => (multiple * value) / greatestCommonDivisor(multiple, value), 1);
