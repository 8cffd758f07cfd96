import { checkSeries } from '../mortality/checks';
import type { Series } from '../mortality/series';
import type { MortalityTable } from '../mortality/table';
import { inBoth, labelIn, type Words } from '../text/language';
import { mortalitySourcesOf } from './mortality-sources';
import type { Product } from './schema';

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

/** What the importer's checks doubt in the tables inside a product. */
export const tableWarnings = (product: Product): Words[] =>
  mortalitySourcesOf(product).flatMap(({ source }) => {
    if ('table' in source || 'file' in source) return [];
    return checkSeries(asSeries(source))
      .filter(({ severity }) => severity !== 'note')
      .map(({ message }) =>
        inBoth((language) =>
          [labelIn(source.name ?? '', language), message[language]].filter(Boolean).join(': '),
        ),
      );
  });
