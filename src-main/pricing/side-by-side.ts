// Arithmetic on rates that are already priced, light enough for the window.

import { itemAt } from '../numeric/lists';
import { isSameData } from '../text/canonical';
import { inBoth, words, type Words } from '../text/language';
import { fixed, percentSign } from '../text/numbers';
import type { RateColumn } from './rate-layout';
import type { RateTable } from './rate-tables';

/** A smaller change is the rounding of the arithmetic. */
const UNMOVED = 1e-12;

/** A rate over the earlier one, less 1. */
export const moveOf = (was: number, is: number): number =>
  Math.abs(is - was) <= UNMOVED * was ? 0 : was > 0 ? is / was - 1 : NaN;

export interface MoveSpan {
  count: number;
  moved: number;
  least: number;
  most: number;
  /** Of the cells, each counted once: not of the sales. */
  mean: number;
}

export function spanOfMoves(...lists: Iterable<number>[]): MoveSpan {
  let [count, moved, least, most, total] = [0, 0, Infinity, -Infinity, 0];
  for (const moves of lists)
    for (const move of moves) {
      if (Number.isNaN(move)) continue;
      [count, moved, total] = [count + 1, moved + Number(move !== 0), total + move];
      [least, most] = [Math.min(least, move), Math.max(most, move)];
    }
  return { count, moved, least, most, mean: total / count };
}

export const moveText = (move: number): Words =>
  inBoth((language) => (move >= 5e-5 ? '+' : '') + fixed(100 * move, 2, language) + percentSign(language));

/** What follows “Gross rates”. */
export function spanText({ count, moved, least, most }: MoveSpan): Words {
  if (count === 0) return words('none in common', 'общих нет');
  if (moved === 0) return words('no change', 'без изменений');
  const [from, to] = [moveText(least), moveText(most)];
  return from.en === to.en ? from : words(`from ${from.en} to ${to.en}`, `от ${from.ru} до ${to.ru}`);
}

/** The column that is most like `wanted`. */
export function columnLike({ columns }: RateTable, wanted: RateColumn): number {
  const same = (column: RateColumn, field: keyof RateColumn) =>
    Number(isSameData(column[field], wanted[field]));
  const likeness = columns.map((it) => 4 * same(it, 'frequency') + 2 * same(it, 'term') + same(it, 'paying'));
  return likeness.indexOf(Math.max(...likeness));
}

/** The first column of one table that the other has too, or else simply its first. */
export function sharedColumn({ columns }: RateTable, other: RateTable): number {
  const shared = columns.findIndex((it) =>
    other.columns.some(({ term, frequency }) => isSameData([term, frequency], [it.term, it.frequency])),
  );
  return Math.max(0, shared);
}

/** Two columns by entry age. Tables of several lives keep all their ages if both have them, and else go by the first. */
export function sideBySide(...sides: { table: RateTable; column: number }[]) {
  const lives = Math.min(...sides.map(({ table }) => table.sexes.length));
  const rows = new Map<string, { ages: number[]; rates: number[] }>();
  sides.forEach(({ table, column }, side) =>
    table.rows.forEach((all, row) => {
      const ages = all.slice(0, lives);
      const line = rows.get(ages.join()) ?? { ages, rates: [NaN, NaN] };
      if (Number.isNaN(line.rates[side]))
        line.rates[side] = itemAt(table.gross, row * table.columns.length + column);
      rows.set(ages.join(), line);
    }),
  );
  return [...rows.values()]
    .filter(({ rates }) => !rates.every(Number.isNaN))
    .sort((one, other) => itemAt(one.ages, 0) - itemAt(other.ages, 0))
    .map(({ ages, rates: [was = NaN, is = NaN] }) => ({ ages, was, is, move: moveOf(was, is) }));
}
