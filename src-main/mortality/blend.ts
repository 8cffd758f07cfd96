import { range } from '../numeric/lists';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import { closeTable, RADIX, type ClosedTable, type MortalityTable } from './table';

/**
 * A unisex table. Without `atAge` the share of men is the same at every age; with it, the share holds at
 * that age and then follows the survivors.
 */
export interface Blend {
  male: MortalityTable;
  female: MortalityTable;
  maleShare: number;
  atAge?: number;
}

export const closedQ = (table: ClosedTable, age: number): number => table.qx[age - table.firstAge] ?? 1;
export const closedL = (table: ClosedTable, age: number): number => table.lx[age - table.firstAge] ?? 0;

export function blendedTable({ maleShare, atAge, ...tables }: Blend): MortalityTable {
  if (tables.male.select || tables.female.select) {
    throw refusal(
      words('Only tables without selection can be blended.', 'Смешивать можно только таблицы без отбора.'),
    );
  }
  const [male, female] = [closeTable(tables.male), closeTable(tables.female)];
  const firstAge = Math.max(male.firstAge, female.firstAge);
  const lastShared = Math.min(male.omega, female.omega) - 1;
  if (lastShared < firstAge) {
    throw refusal(words('The two tables have no age in common.', 'У двух таблиц нет общих возрастов.'));
  }
  const ages = range(firstAge, Math.max(male.omega, female.omega) - 1);
  const mixed = (of: (table: ClosedTable) => number) => maleShare * of(male) + (1 - maleShare) * of(female);
  if (atAge === undefined) return { firstAge, qx: ages.map((age) => mixed((table) => closedQ(table, age))) };
  if (atAge < firstAge || atAge > lastShared) {
    const message = words(
      `The age must be in both tables: ${firstAge} to ${lastShared}.`,
      `Возраст должен входить в обе таблицы: от ${firstAge} до ${lastShared}.`,
    );
    throw refusal(message, ['atAge']);
  }
  return {
    firstAge,
    lx: ages.map((age) => RADIX * mixed((table) => closedL(table, age) / closedL(table, atAge))),
  };
}
