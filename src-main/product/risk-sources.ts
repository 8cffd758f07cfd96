import type { Risk, RiskRates } from '../mortality/risks';
import { SEXES } from '../mortality/table';
import { itemAt, range } from '../numeric/lists';
import { words } from '../text/language';
import { mapReportingAll, refusal, within } from '../text/problem';
import { givenTable, type TableLibrary } from './mortality-sources';
import { riskName } from './names';
import type { RiskEntry, RiskSource } from './risk-schema';

function ratesOf(source: RiskSource, library: TableLibrary): RiskRates {
  const { factor = 1, selectFactors = [] } = source;
  const rest = { firstAge: 0, open: true, ofMortality: false, factor, selectFactors };
  if ('rate' in source) return { ...rest, qx: [source.rate] };
  if ('shareOfMortality' in source) return { ...rest, qx: [source.shareOfMortality], ofMortality: true };
  if ('bands' in source) {
    const { bands } = source;
    const qx = bands.flatMap(({ from, rate }, band) =>
      range(from, (bands[band + 1]?.from ?? from + 1) - 1).fill(rate),
    );
    return { ...rest, firstAge: itemAt(bands, 0).from, qx };
  }
  const table = givenTable(source, library);
  if ('table' in source && !table.incidence) {
    const message = words(
      'This is a mortality table, not a table of a risk’s rates. For a share of deaths, give "shareOfMortality".',
      'Это таблица смертности, а не частот страхового риска. Долю от смертности задает поле "shareOfMortality".',
    );
    throw refusal(message, ['table']);
  }
  const { name, origin, notes, firstAge, qx = [], open = false } = table;
  return { ...rest, name, origin, notes, firstAge, qx, open };
}

/** Each sex gets its own rates, or else those for both sexes. */
export const resolveRisks = (entries: readonly RiskEntry[], library: TableLibrary): Risk[] =>
  mapReportingAll(entries, (entry, place) => {
    const { id, index, kind, toAge = Infinity, origin } = entry;
    const [male, female, unisex] = SEXES.map((sex) => {
      const source = entry.rates[sex];
      return source && within(['basis', 'risks', place, 'rates', sex], () => ratesOf(source, library));
    });
    const rates = { male: male ?? unisex, female: female ?? unisex, unisex };
    return { id, name: riskName(entry), index, kind, toAge, origin, rates };
  });
