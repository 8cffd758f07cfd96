import { itemAt } from '../numeric/lists';
import { benefitName } from '../product/names';
import { words } from '../text/language';
import type { RateTable } from './rate-tables';
import type { Tariff } from './tariff';

/** A part of the gross rate stands to the whole as that benefit's net rate does. */
export const grossPart = (part: number, net: number, gross: number): number =>
  net === 0 ? 0 : (gross * part) / net;

/** The table with a column for each benefit before each total, if it was priced in parts. */
export function byRisk({ programme, basis }: Tariff, table: RateTable): RateTable {
  const { parts, net, gross } = table;
  if (!parts) return table;
  const heads = programme.benefits.map((benefit, part) => ({ part, head: benefitName(benefit, basis.risks) }));
  const each = [...heads, { head: words('Total', 'Итого') }];
  const widened = (total: Float64Array, share: (part: number, cell: number) => number) =>
    Float64Array.from({ length: total.length * each.length }, (_, place) => {
      const [cell, part] = [Math.floor(place / each.length), parts[place % each.length]];
      return part ? share(itemAt(part, cell), cell) : itemAt(total, cell);
    });
  return {
    ...table,
    columns: table.columns.flatMap((terms) => each.map((it) => ({ ...terms, ...it }))),
    net: widened(net, (part) => part),
    gross: widened(gross, (part, cell) => grossPart(part, itemAt(net, cell), itemAt(gross, cell))),
    loadedNet: table.loadedNet && widened(table.loadedNet, () => NaN),
    parts: undefined,
  };
}
