import { itemAt, sumOf } from '../numeric/lists';
import { changesBetween, type Change } from '../product/changes';
import { programmeName, riderName } from '../product/names';
import { canonical } from '../text/canonical';
import type { Label } from '../text/language';
import { rateTables, type RateTable } from './rate-tables';
import { riderRates } from './riders';
import { moveOf, spanOfMoves, type MoveSpan } from './side-by-side';
import type { Pricing } from './tariff';

export interface NamedTable {
  programme: string;
  table: RateTable;
}

export interface Movement extends NamedTable {
  /** The same policies' gross rates as they were; NaN where the earlier product lacks the cell. */
  earlier: Float64Array;
  moves: Float64Array;
}

export interface Comparison {
  changes: Change[];
  before: NamedTable[];
  after: NamedTable[];
  movements: Movement[];
  riders: { name: Label; before: number; after: number; move: number }[];
  /** Over the tables and the riders. */
  span: MoveSpan;
  /** Rates of the tables that only one of the two has. */
  added: number;
  withdrawn: number;
}

function tablesOf(pricing: Pricing, alone: boolean) {
  return pricing.tariffs.flatMap((tariff) =>
    rateTables({ tariffs: [tariff] }).map((table) => ({
      programme: programmeName(tariff.programme),
      table,
      key: canonical([alone || tariff.programme.id, table.sexes, table.difference, table.variant?.name]),
    })),
  );
}

/** The rates of `old` in the layout of `table`. */
function laidOutAs(table: RateTable, old: RateTable): Float64Array {
  const places = (axis: 'rows' | 'columns') => {
    const keyOf = (it: object) =>
      canonical('paying' in it && it.paying === 'term' ? { ...it, paying: undefined } : it);
    const known = new Map(old[axis].map((it, index) => [keyOf(it), index]));
    return table[axis].map((it) => known.get(keyOf(it)) ?? NaN);
  };
  const [rows, columns] = [places('rows'), places('columns')];
  return table.gross.map((_, cell) => {
    const [row, column] = [Math.floor(cell / columns.length), cell % columns.length];
    return old.gross[itemAt(rows, row) * old.columns.length + itemAt(columns, column)] ?? NaN;
  });
}

const known = (rates: Float64Array): number =>
  rates.reduce((count, it) => count + Number(!Number.isNaN(it)), 0);

/** Two products with their tables inside. Programmes are paired by id, or as the only ones; rates, by policy. */
export function comparisonOf(earlier: Pricing, later: Pricing): Comparison {
  const alone = earlier.tariffs.length === 1 && later.tariffs.length === 1;
  const [before, after] = [tablesOf(earlier, alone), tablesOf(later, alone)];
  const movements = after.flatMap(({ programme, table, key }) => {
    const old = before.find((it) => it.key === key)?.table;
    const rates = old && laidOutAs(table, old);
    const moves = rates?.map((was, cell) => moveOf(was, itemAt(table.gross, cell)));
    return rates && moves && known(moves) > 0 ? { programme, table, earlier: rates, moves } : [];
  });
  const riders = (later.product.riders ?? []).flatMap((rider) => {
    const old = earlier.product.riders?.find(({ id }) => id === rider.id);
    const [was, is] = [old ? riderRates(old).gross : NaN, riderRates(rider).gross];
    return old ? { name: riderName(rider), before: was, after: is, move: moveOf(was, is) } : [];
  });
  const unpaired = (tables: NamedTable[]) =>
    sumOf(tables, ({ table }) => known(table.gross)) - sumOf(movements, ({ moves }) => known(moves));
  return {
    changes: changesBetween(earlier.product, later.product),
    before,
    after,
    movements,
    riders,
    span: spanOfMoves(
      ...movements.map(({ moves }) => moves),
      riders.map(({ move }) => move),
    ),
    added: unpaired(after),
    withdrawn: unpaired(before),
  };
}
