import { itemAt, zeros } from '../numeric/lists';
import { words, type Label, type Words } from '../text/language';
import { numberInBoth } from '../text/numbers';
import type { Study } from './study';

export const SEXES = ['male', 'female', 'unisex'] as const;
export type Sex = (typeof SEXES)[number];

export const RADIX = 100_000;

/** Probabilities of death in the first policy years: one row for each entry age from `firstAge`. */
export interface SelectRates {
  firstAge: number;
  qx: number[][];
}

/** A table ready to price. It holds the one column that prices: `lx` or `qx`. */
export interface MortalityTable {
  /** Its `qx` are the rates of a risk. Such a table is never closed, and never prices as mortality. */
  incidence?: true;
  /** For a risk: the last rate holds at every later age. */
  open?: boolean;
  name?: Label;
  origin?: Label;
  /** Repairs and conversions, which every filing that uses the table must state. */
  notes?: Label[];
  study?: Study | undefined;
  firstAge: number;
  lx?: number[];
  qx?: number[];
  select?: SelectRates;
}

/** A table closed for pricing: its last age has q = 1, and it ends where nobody is left. */
export interface ClosedTable {
  firstAge: number;
  omega: number;
  lx: number[];
  qx: number[];
  px: number[];
}

export function survivorsFrom(qx: readonly number[]): number[] {
  let alive = RADIX;
  return qx.map((q) => {
    const opening = alive;
    alive *= 1 - q;
    return opening;
  });
}

export function closeTable({ firstAge, lx, qx = [] }: MortalityTable): ClosedTable {
  if (lx) {
    const alive = lx.filter((count) => count > 0);
    const [dying, living] = [zeros(alive.length), zeros(alive.length)];
    for (let row = 0; row < alive.length; row++) {
      const now = alive[row] as number;
      const next = row + 1 < alive.length ? (alive[row + 1] as number) : 0;
      dying[row] = (now - next) / now;
      living[row] = next / now;
    }
    return { firstAge, omega: firstAge + alive.length, lx: alive, qx: dying, px: living };
  }
  const lastRow = qx.includes(1) ? qx.indexOf(1) : qx.length - 1;
  const closed = [...qx.slice(0, lastRow), 1];
  return {
    firstAge,
    omega: firstAge + closed.length,
    lx: survivorsFrom(closed),
    qx: closed,
    px: closed.map((q) => 1 - q),
  };
}

/** A value that makes a table unfit to price. */
export interface Fault {
  age: number;
  message: Words;
}

export function survivorFaults(ages: readonly number[], lx: readonly number[]): Fault[] {
  return lx.flatMap((count, row) => {
    const before = lx[row - 1] ?? Infinity;
    const impossible = count < 0 || (row === 0 && count === 0);
    if (!impossible && count <= before) return [];
    const [age, now] = [itemAt(ages, row), numberInBoth(count)];
    if (impossible) {
      const message = words(
        `lx at age ${age} is ${now.en}: the number of survivors must be above zero.`,
        `lx в возрасте ${age} равно ${now.ru}: число доживших должно быть больше нуля.`,
      );
      return [{ age, message }];
    }
    const was = numberInBoth(before);
    const message = words(
      `lx rises at age ${age}, from ${was.en} to ${now.en}: the number of survivors cannot grow.`,
      `lx возрастает в возрасте ${age} с ${was.ru} до ${now.ru}: число доживших не может расти.`,
    );
    return [{ age, message }];
  });
}

export function probabilityFaults(ages: readonly number[], qx: readonly number[]): Fault[] {
  return qx.flatMap((q, row) => {
    if (q >= 0 && q <= 1) return [];
    const [age, shown] = [itemAt(ages, row), numberInBoth(q, 6)];
    const message = words(
      `q at age ${age} is ${shown.en}: a probability lies between 0 and 1.`,
      `q в возрасте ${age} равно ${shown.ru}: вероятность должна лежать в пределах от 0 до 1.`,
    );
    return [{ age, message }];
  });
}

export function tableFaults({ firstAge, lx, qx = [], select }: MortalityTable): Fault[] {
  if (!select && lx?.every((count, row) => count > 0 && (row === 0 || count <= (lx[row - 1] as number))))
    return [];
  const agesOf = (column: number[], first: number) => column.map((_, row) => first + row);
  return [
    ...(lx ? survivorFaults(agesOf(lx, firstAge), lx) : probabilityFaults(agesOf(qx, firstAge), qx)),
    ...(select?.qx.flatMap((row, index) => probabilityFaults(agesOf(row, select.firstAge + index), row)) ?? []),
  ];
}
