import { checkSeries } from '../mortality/checks';
import type { Series } from '../mortality/series';
import type { MortalityTable } from '../mortality/table';
import type { Words } from '../text/language';

function asSeries(table: MortalityTable): Series {
  const [column, values] = [table.lx ? 'lx' : 'qx', table.lx ?? table.qx ?? []] as const;
  const decimals = Math.max(...values.map((value) => /\.(\d*?)0*$/.exec(value.toFixed(12))?.[1]?.length ?? 0));
  return {
    label: '',
    sex: null,
    rows: values.map((value, index) => ({ age: table.firstAge + index, [column]: value })),
    pricedBy: column,
    rounding: { [column]: { step: 10 ** -decimals, digits: 17 } },
    notes: [],
    remarks: [],
  };
}

/** What the importer's checks doubt in a table. */
export const tableWarnings = (table: MortalityTable): Words[] =>
  checkSeries(asSeries(table)).flatMap(({ severity, message }) => (severity === 'note' ? [] : message));
