import { itemAt } from '../numeric/lists';
import { lengthOf } from '../product/months';
import type { Policy } from './policy';
import { policyAt, type RateTable } from './rate-tables';

const TYPICAL = { age: 40, child: 5, term: 10, loan: 2 };

/** The printed cell that is most like a typical policy, paid in the most frequent instalments on offer. */
export function exampleCell(tables: readonly RateTable[]): { table: RateTable; cell: number } {
  let best = { distance: Infinity, table: itemAt(tables, 0), cell: 0 };
  for (const table of tables) {
    const inMonths = table.columns.some(({ term }) => typeof term === 'object' && 'months' in term);
    const usualTerm = inMonths ? TYPICAL.loan : TYPICAL.term;
    const forChildren = table.rows.every(([age = 0]) => age < 18);
    table.gross.forEach((rate, cell) => {
      if (Number.isNaN(rate)) return;
      const { term, frequency } = itemAt(table.columns, cell % table.columns.length);
      const [age = 0, ...others] = itemAt(table.rows, Math.floor(cell / table.columns.length));
      const distance =
        (table.variant ? 1e6 : 0) +
        (typeof frequency === 'number' ? 12 - frequency : 100) * 1000 +
        Math.abs(age - (forChildren ? TYPICAL.child : TYPICAL.age)) * 10 +
        Math.abs((lengthOf(term) ?? usualTerm + 50) - usualTerm) +
        Math.abs((others[0] ?? age) - (forChildren ? age + 30 : age));
      if (distance < best.distance) best = { distance, table, cell };
    });
  }
  return best;
}

export function examplePolicy(tables: readonly RateTable[], sum: number): Policy {
  const { table, cell } = exampleCell(tables);
  return policyAt(table, cell, sum);
}
