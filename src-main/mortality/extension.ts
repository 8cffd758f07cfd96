// A table that stops early goes on by a law, fitted to its own last ages.

import { itemAt, lastOf, range, sumOf } from '../numeric/lists';
import { words, type Words } from '../text/language';
import { numberInBoth } from '../text/numbers';
import { refusal } from '../text/problem';
import type { ExtensionLaw } from './laws';
import { closeTable, type MortalityTable } from './table';

export const EXTENSION_NAMES: Record<ExtensionLaw, Words> = {
  kannisto: words('Kannisto’s law', 'закон Каннисто'),
  gompertz: words('Gompertz’s law', 'закон Гомперца'),
};

/** An extended table is closed at this age. */
export const EXTENDED_TO = 120;
const [FITTED_AGES, FEWEST_AGES] = [15, 5];
/** Adult mortality doubles in six to twelve years. Far outside that, a line would invent an absurd old age. */
const SLOPES = { least: 0.03, most: 0.2 };

/** On a law's own scale, the force of mortality at age x is the line a + b·x. */
export interface Tail {
  law: ExtensionLaw;
  a: number;
  b: number;
  /** The ages that it was fitted to. */
  from: number;
  to: number;
}

export function tailForce({ law, a, b }: Tail, age: number): number {
  const growth = Math.exp(a + b * age);
  return law === 'gompertz' ? growth : growth / (1 + growth);
}

/** Least squares through the last ages. The parameters are rounded as they are printed. */
export function fitTail(law: ExtensionLaw, firstAge: number, forces: readonly number[]): Tail {
  const points = forces
    .map((force, row) => ({
      age: firstAge + row,
      y: Math.log(law === 'gompertz' ? force : force / (1 - force)),
    }))
    .slice(-FITTED_AGES)
    .filter(({ y }) => Number.isFinite(y));
  const mean = (value: (point: { age: number; y: number }) => number) => sumOf(points, value) / points.length;
  const [middle, level] = [mean(({ age }) => age), mean(({ y }) => y)];
  const slope = mean(({ age, y }) => (age - middle) * (y - level)) / mean(({ age }) => (age - middle) ** 2);
  if (points.length < FEWEST_AGES || !(slope >= SLOPES.least && slope <= SLOPES.most))
    throw refusal(
      words(
        `A law cannot extend these rates: it needs at least ${FEWEST_AGES} last ages over which mortality rises by 3 to 22% a year. Use a longer table.`,
        `Продлить эти вероятности по закону нельзя: нужно не меньше ${FEWEST_AGES} последних возрастов, в которых смертность растет на 3–22 % в год. Возьмите более длинную таблицу.`,
      ),
      ['extension'],
    );
  const b = Number(slope.toFixed(7));
  return {
    law,
    a: Number((level - b * middle).toFixed(6)),
    b,
    from: itemAt(points, 0).age,
    to: lastOf(points).age,
  };
}

export const roundedRate = (q: number): number => Number(q.toFixed(10));

function tailNote({ law, a, b, from, to }: Tail, start: number): Words {
  const line = law === 'gompertz' ? 'ln μ' : 'ln(μ / (1 − μ))';
  const [level, slope, name] = [numberInBoth(a), numberInBoth(b), EXTENSION_NAMES[law]];
  return words(
    `The source gives no probabilities of death from age ${start} on. They are extrapolated to age ${EXTENDED_TO} by ${name.en}, fitted by least squares to ages ${from} to ${to}: ${line} = ${level.en} + ${slope.en}·x, and q = 1 − exp(−μ).`,
    `Начиная с возраста ${start} вероятности смерти в источнике не заданы. Они экстраполированы до ${EXTENDED_TO} лет; использован ${name.ru}, подобранный методом наименьших квадратов по возрастам от ${from} до ${to}: ${line} = ${level.ru} + ${slope.ru}·x, q = 1 − exp(−μ).`,
  );
}

/** Every rate that the table states is kept. A closing q = 1 is a convention, and gives way. */
export function extendedTable(table: MortalityTable, law: ExtensionLaw): MortalityTable {
  const { firstAge, lx, qx, omega } = closeTable(table);
  if (omega > EXTENDED_TO) return table;
  const stated = (table.qx?.slice(0, qx.length) ?? qx).filter((q) => q < 1);
  const tail = fitTail(
    law,
    firstAge,
    stated.map((q) => -Math.log1p(-q)),
  );
  const start = firstAge + stated.length;
  const later = range(start, EXTENDED_TO - 1).map((age) => roundedRate(-Math.expm1(-tailForce(tail, age))));
  const notes = [...(table.notes ?? []), tailNote(tail, start)];
  if (!table.lx) return { ...table, notes, qx: [...stated, ...later, 1] };
  let alive = lastOf(lx);
  return { ...table, notes, lx: [...lx, ...later.map((q) => (alive *= 1 - q))] };
}
