import { itemAt } from '../numeric/lists';

export type Commutation = Record<'D' | 'N' | 'S' | 'C' | 'M' | 'R', number[]>;

/** Each value plus all that follow it. */
export function tailSums(column: readonly number[]): number[] {
  let total = 0;
  return column
    .toReversed()
    .map((value) => (total += value))
    .reverse();
}

export const deathsFrom = (lx: readonly number[]): number[] =>
  lx.map((alive, row) => alive - (lx[row + 1] ?? 0));

export function commutationColumns(firstAge: number, lx: readonly number[], interest: number): Commutation {
  const v = 1 / (1 + interest);
  const dx = deathsFrom(lx);
  const D = lx.map((alive, row) => v ** (firstAge + row) * alive);
  const C = lx.map((_, row) => v ** (firstAge + row + 1) * itemAt(dx, row));
  const [N, M] = [tailSums(D), tailSums(C)];
  return { D, N, S: tailSums(N), C, M, R: tailSums(M) };
}
