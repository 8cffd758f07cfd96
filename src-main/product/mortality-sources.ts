import { blendedTable } from '../mortality/blend';
import { BUNDLED_TABLES } from '../mortality/bundled';
import { extendedTable } from '../mortality/extension';
import type { FractionalAges } from '../mortality/life';
import {
  mortalityModel,
  splitAdditions,
  type Additions,
  type Mortality,
  type Origin,
} from '../mortality/model';
import { tableFaults, type MortalityTable } from '../mortality/table';
import { words } from '../text/language';
import { nearestOf } from '../text/nearest';
import { valueAt, withValueAt } from '../text/paths';
import { refusal, refuseIfAny, within, type Path } from '../text/problem';
import type { MortalityBySex, MortalitySource, TableSource } from './mortality-schema';
import type { Product, Programme } from './schema';

/** The tables that a product may name: the bundled ones, and in the window the workspace's own. */
export type TableLibrary = ReadonlyMap<string, MortalityTable>;

export const BUNDLED_LIBRARY: TableLibrary = new Map([...BUNDLED_TABLES].map(([id, { table }]) => [id, table]));

function namedTable(id: string, library: TableLibrary): MortalityTable {
  const table = library.get(id);
  if (table) return table;
  const ids = [...BUNDLED_TABLES.keys()];
  const nearest = nearestOf(id, ids);
  const advice = nearest
    ? words(`The nearest bundled one is "${nearest}".`, `Ближайшая встроенная — «${nearest}».`)
    : words(`The bundled ones are ${ids.join(', ')}.`, `Встроенные таблицы: ${ids.join(', ')}.`);
  const message = words(`There is no table "${id}". ${advice.en}`, `Таблица «${id}» не найдена. ${advice.ru}`);
  throw refusal(message, ['table']);
}

export function givenTable(
  source: { file: string } | { table: string } | MortalityTable,
  library: TableLibrary,
): MortalityTable {
  if ('file' in source) {
    throw refusal(
      words(
        'The table’s file has not been read. Choose a table of the workspace.',
        'Файл таблицы не прочитан. Выберите таблицу из рабочей области.',
      ),
      ['file'],
    );
  }
  return 'table' in source ? namedTable(source.table, library) : source;
}

function soundTable(source: TableSource, library: TableLibrary): MortalityTable {
  const table = givenTable(source, library);
  if (table.incidence) {
    const message = words(
      'This table holds the rates of a risk, not mortality. Give it to a risk.',
      'В этой таблице частоты страхового риска, а не смертность. Выберите ее в описании риска.',
    );
    throw refusal(message, ['table']);
  }
  const field = 'table' in source ? 'table' : 'lx' in source ? 'lx' : 'qx';
  refuseIfAny(tableFaults(table).map(({ message }) => ({ path: [field], message })));
  return table;
}

function originOf(source: MortalitySource, library: TableLibrary): Origin {
  if ('law' in source) return { law: source };
  const { extension } = source;
  const extended = (table: MortalityTable) => (extension ? extendedTable(table, extension) : table);
  if (!('blend' in source)) return { table: extended(soundTable(source, library)) };
  const tableOf = (sex: 'male' | 'female') =>
    extended(within(['blend', sex], () => soundTable(source.blend[sex], library)));
  const blend = { ...source.blend, male: tableOf('male'), female: tableOf('female') };
  return { table: within(['blend'], () => blendedTable(blend)), blend };
}

export function resolveMortality(
  source: MortalitySource,
  library: TableLibrary,
  rule: FractionalAges,
): Mortality {
  const { ageShift, factor, selectFactors, improvement } = source;
  if (improvement && improvement.issueYear < improvement.baseYear) {
    const message = words(
      'The year of issue is before the table’s year.',
      'Год заключения договоров раньше года таблицы.',
    );
    throw refusal(message, ['improvement', 'issueYear']);
  }
  return mortalityModel(originOf(source, library), { ageShift, factor, selectFactors, improvement }, rule);
}

export interface PlacedSource {
  path: Path;
  source: TableSource;
  incidence?: true;
}

/** The product's basis, and each own basis of a programme or an annuity. */
export const basesOf = ({ basis, programmes }: Product): { path: Path; basis: Programme['basis'] }[] => [
  { path: ['basis'], basis },
  ...programmes.flatMap((programme, index) => [
    { path: ['programmes', index, 'basis'], basis: programme.basis },
    ...programme.benefits.flatMap((it, place) =>
      'basis' in it ? { path: ['programmes', index, 'benefits', place, 'basis'], basis: it.basis } : [],
    ),
  ]),
];

const sourcesIn = (home: Path, mortality: MortalityBySex = {}): PlacedSource[] =>
  Object.entries(mortality).flatMap(([sex, source]): PlacedSource[] => {
    const path = [...home, sex];
    if (!('blend' in source)) return 'law' in source ? [] : [{ path, source }];
    return (['male', 'female'] as const).map((part) => ({
      path: [...path, 'blend', part],
      source: source.blend[part],
    }));
  });

/** Every place in a product that names or holds a mortality table that prices, blends included. */
export const mortalitySourcesOf = (product: Product): PlacedSource[] =>
  basesOf(product).flatMap(({ path, basis }) => sourcesIn([...path, 'mortality'], basis?.mortality));

/** The same with the tables of risks and of the comparison. */
export const tableSourcesOf = (product: Product): PlacedSource[] => [
  ...mortalitySourcesOf(product),
  ...sourcesIn(['document', 'comparison'], product.document?.comparison),
  ...basesOf(product).flatMap(({ path, basis }) =>
    (basis?.risks ?? []).flatMap(({ rates }, risk) =>
      Object.entries(rates).flatMap(([sex, source]): PlacedSource[] =>
        'table' in source || 'file' in source || 'qx' in source
          ? [{ path: [...path, 'risks', risk, 'rates', sex], source, incidence: true }]
          : [],
      ),
    ),
  ),
];

/** The product with the table at `path` written into it, keeping that source's adjustments. */
export function withTableAt(product: Product, path: Path, table: MortalityTable): Product {
  const { additions } = splitAdditions(valueAt(product, path) as Additions);
  const source = Object.entries({ ...table, ...additions }).filter(([, it]) => it !== undefined);
  return withValueAt(product, path, Object.fromEntries(source));
}

/** The product with each table that it names written into it, so that it needs nothing else. */
export const withTablesInside = (product: Product, library: TableLibrary): Product =>
  tableSourcesOf(product).reduce((whole, { path, source, incidence }) => {
    const table = 'table' in source ? library.get(source.table) : undefined;
    // A table of the wrong kind keeps its name, so that pricing still refuses it.
    return table && table.incidence === incidence ? withTableAt(whole, path, table) : whole;
  }, product);
