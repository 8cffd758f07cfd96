import { itemAt } from '../numeric/lists';
import { programmeName } from '../product/names';
import { canonical } from '../text/canonical';
import { rateTables, type RateTable } from './rate-tables';
import type { Pricing } from './tariff';

export interface Movement {
  programme: string;
  table: RateTable;
  /** Each gross rate over the earlier one, less 1; NaN where either product lacks the cell. */
  moves: Float64Array;
}

/** How far each rate of `after` lies from the same policy's rate in `before`. Programmes are paired by id, or as the only ones. */
export function movementsBetween(before: Pricing, after: Pricing): Movement[] {
  const alone = before.tariffs.length === 1 && after.tariffs.length === 1;
  const keyOf = ({ tariffs }: Pricing, { programme, sexes, difference, variant }: RateTable) =>
    canonical([alone || itemAt(tariffs, programme).programme.id, sexes, difference, variant?.name]);
  const earlier = new Map(rateTables(before).map((table) => [keyOf(before, table), table]));
  return rateTables(after).flatMap((table) => {
    const old = earlier.get(keyOf(after, table));
    if (!old) return [];
    const places = (axis: 'rows' | 'columns') => {
      const known = new Map(old[axis].map((it, index) => [canonical(it), index]));
      return table[axis].map((it) => known.get(canonical(it)) ?? NaN);
    };
    const [rows, columns] = [places('rows'), places('columns')];
    const moves = table.gross.map((rate, cell) => {
      const was =
        old.gross[
          itemAt(rows, Math.floor(cell / columns.length)) * old.columns.length +
            itemAt(columns, cell % columns.length)
        ] ?? NaN;
      return rate === was ? 0 : was > 0 ? rate / was - 1 : NaN;
    });
    return [{ programme: programmeName(itemAt(after.tariffs, table.programme).programme), table, moves }];
  });
}
