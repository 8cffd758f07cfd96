import { itemAt } from '../numeric/lists';
import { lengthOf } from '../product/months';
import type { Policy } from './policy';
import { policyAt, type RateTable } from './rate-tables';

const TYPICAL = { age: 40, term: 10 };

/** The printed cell that is most like a typical policy, paid in the most frequent instalments on offer. */
export function examplePolicy(tables: readonly RateTable[], sum: number): Policy {
  let best = { distance: Infinity, table: itemAt(tables, 0), cell: 0 };
  for (const table of tables) {
    table.gross.forEach((rate, cell) => {
      if (Number.isNaN(rate)) return;
      const { term, frequency } = itemAt(table.columns, cell % table.columns.length);
      const [age = 0, ...others] = itemAt(table.rows, Math.floor(cell / table.columns.length));
      const distance =
        (table.variant ? 1e6 : 0) +
        (typeof frequency === 'number' ? 12 - frequency : 100) * 1000 +
        Math.abs(age - TYPICAL.age) * 10 +
        Math.abs((lengthOf(term) ?? TYPICAL.term + 50) - TYPICAL.term) +
        Math.abs((others[0] ?? age) - age);
      if (distance < best.distance) best = { distance, table, cell };
    });
  }
  return policyAt(best.table, best.cell, sum);
}
