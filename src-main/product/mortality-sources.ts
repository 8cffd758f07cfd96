import { closest } from 'fastest-levenshtein';
import { blendedTable } from '../mortality/blend';
import { BUNDLED_TABLES } from '../mortality/bundled';
import type { FractionalAges } from '../mortality/life';
import { mortalityModel, type Adjustments, type Mortality, type Origin } from '../mortality/model';
import { tableFaults, type MortalityTable } from '../mortality/table';
import { words } from '../text/language';
import { valueAt, withValueAt } from '../text/paths';
import { refusal, refuseIfAny, within, type Path } from '../text/problem';
import type { MortalitySource, TableSource } from './mortality-schema';
import type { Product } from './schema';

/** The tables that a product may name: the bundled ones, and in the window the workspace's own. */
export type TableLibrary = ReadonlyMap<string, MortalityTable>;

export const BUNDLED_LIBRARY: TableLibrary = new Map([...BUNDLED_TABLES].map(([id, { table }]) => [id, table]));

function namedTable(id: string, library: TableLibrary): MortalityTable {
  const table = library.get(id);
  if (table) return table;
  const nearest = closest(id, [...BUNDLED_TABLES.keys()]);
  const message = words(
    `There is no table "${id}". The nearest bundled one is "${nearest}".`,
    `Таблица «${id}» не найдена. Ближайшая встроенная — «${nearest}».`,
  );
  throw refusal(message, ['table']);
}

function soundTable(source: TableSource, library: TableLibrary): MortalityTable {
  if ('file' in source) {
    throw refusal(
      words(
        'The table’s file has not been read. Choose a table of the workspace.',
        'Файл таблицы не прочитан. Выберите таблицу из рабочей области.',
      ),
      ['file'],
    );
  }
  const table = 'table' in source ? namedTable(source.table, library) : source;
  const field = 'table' in source ? 'table' : 'lx' in source ? 'lx' : 'qx';
  refuseIfAny(tableFaults(table).map(({ message }) => ({ path: [field], message })));
  return table;
}

function originOf(source: MortalitySource, library: TableLibrary): Origin {
  if ('law' in source) return { law: source };
  if (!('blend' in source)) return { table: soundTable(source, library) };
  return within(['blend'], () => {
    const tableOf = (sex: 'male' | 'female') => within([sex], () => soundTable(source.blend[sex], library));
    const blend = { ...source.blend, male: tableOf('male'), female: tableOf('female') };
    return { table: blendedTable(blend), blend };
  });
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

/** Every place in a product that names or holds a table, blends included. */
export function tableSourcesOf({ basis }: Product): { path: Path; source: TableSource }[] {
  return Object.entries(basis.mortality).flatMap(([sex, source]): { path: Path; source: TableSource }[] => {
    const path = ['basis', 'mortality', sex];
    if (!('blend' in source)) return 'law' in source ? [] : [{ path, source }];
    return (['male', 'female'] as const).map((part) => ({
      path: [...path, 'blend', part],
      source: source.blend[part],
    }));
  });
}

/** The product with the table at `path` written into it, keeping that source's adjustments. */
export function withTableAt(product: Product, path: Path, table: MortalityTable): Product {
  const { ageShift, factor, selectFactors, improvement } = valueAt(product, path) as Adjustments;
  const source = Object.entries({ ...table, ageShift, factor, selectFactors, improvement }).filter(
    ([, it]) => it !== undefined,
  );
  return withValueAt(product, path, Object.fromEntries(source));
}

/** The product with each table that it names written into it, so that it needs nothing else. */
export const withTablesInside = (product: Product, library: TableLibrary): Product =>
  tableSourcesOf(product).reduce((whole, { path, source }) => {
    const table = 'table' in source ? library.get(source.table) : undefined;
    return table ? withTableAt(whole, path, table) : whole;
  }, product);
