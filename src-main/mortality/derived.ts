import { integrate } from '../numeric/integrate';
import { itemAt } from '../numeric/lists';
import { commutationColumns, deathsFrom, tailSums } from './commutation';
import { tableYear, type FractionalAges } from './life';
import { closeTable, type MortalityTable } from './table';

/** Every usual column of a closed table. L, T and e depend on the rule for fractional ages. */
export function derivedColumns(table: MortalityTable, interest: number, rule: FractionalAges) {
  const { firstAge, lx, qx, px } = closeTable(table);
  const Lx = lx.map((alive, row) => {
    const year = tableYear(itemAt(qx, row), itemAt(px, row), rule);
    return alive * integrate((part) => 1 - year.deadBy(part), 0, 1);
  });
  const Tx = tailSums(Lx);
  const ex = Tx.map((years, row) => years / itemAt(lx, row));
  const { D, N, S, C, M, R } = commutationColumns(firstAge, lx, interest);
  return { lx, dx: deathsFrom(lx), qx, px, Lx, Tx, ex, Dx: D, Nx: N, Sx: S, Cx: C, Mx: M, Rx: R };
}

export type DerivedColumns = ReturnType<typeof derivedColumns>;

const derivedRows = (firstAge: number, columns: DerivedColumns): (string | number)[][] => [
  ['age', ...Object.keys(columns)],
  ...columns.lx.map((_, row) => [
    firstAge + row,
    ...Object.values(columns).map((column) => itemAt(column, row)),
  ]),
];

/** A table as a CSV file holds it. The rates of a risk have nothing to derive, and are headed so as to read back as such. */
export function tableRows(
  table: MortalityTable,
  interest: number,
  rule: FractionalAges,
): (string | number)[][] {
  const { firstAge, qx = [], open } = table;
  if (!table.incidence) return derivedRows(firstAge, derivedColumns(table, interest, rule));
  const ageOf = (row: number) => (open && row === qx.length - 1 ? `${firstAge + row}+` : firstAge + row);
  return [['age', 'incidence'], ...qx.map((rate, row) => [ageOf(row), rate])];
}
