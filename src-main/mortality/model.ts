import { itemAt, remembered } from '../numeric/lists';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import type { Blend } from './blend';
import { improvementFactor, type Improvement } from './improvement';
import { lawYear, omegaOf, type Law } from './laws';
import { tableYear, type FractionalAges, type Life, type YearOfLife } from './life';
import { closeTable, type MortalityTable } from './table';

export interface Adjustments {
  ageShift?: number;
  factor?: number;
  selectFactors?: number[];
  improvement?: Improvement;
}

export type Origin = { table: MortalityTable; blend?: Blend } | { law: Law };

/** A table or law with its adjustments. Ages here are the insured's own, before any shift. */
export interface Mortality {
  readonly origin: Origin;
  readonly adjustments: Adjustments;
  readonly firstAge: number;
  readonly lastEntryAge: number;
  readonly omega: number;
  /** Mortality depends on the entry age as well as on the attained one. */
  readonly select: boolean;
  life(entryAge: number): Life;
}

/** A table or law in its own ages. */
interface Source {
  firstAge: number;
  lastEntryAge: number;
  omega: number;
  select: boolean;
  year(entryAge: number, duration: number, factor: number): YearOfLife;
}

function tableSource(table: MortalityTable, rule: FractionalAges): Source {
  const { select } = table;
  const closed = closeTable(table);
  const source: Source = {
    firstAge: select?.firstAge ?? closed.firstAge,
    lastEntryAge: Math.min(closed.omega, select ? select.firstAge + select.qx.length : Infinity) - 1,
    omega: closed.omega,
    select: select !== undefined,
    year(entryAge, duration, factor) {
      const row = entryAge + duration - closed.firstAge;
      if (row === closed.qx.length - 1) return tableYear(1, 0, rule);
      const selected = select?.qx[entryAge - select.firstAge]?.[duration];
      const tabled = closed.qx[row];
      if (selected === undefined && factor === 1 && tabled !== undefined)
        return tableYear(tabled, closed.px[row] as number, rule);
      const q = Math.min(1, factor * (selected ?? itemAt(closed.qx, row)));
      return tableYear(q, 1 - q, rule);
    },
  };
  const gap =
    select?.qx.findIndex((row, index) => select.firstAge + index + row.length < closed.firstAge) ?? -1;
  if (gap < 0) return source;
  const age = source.firstAge + gap;
  throw refusal(
    words(
      `The select rates for entry age ${age} end before the ultimate table starts.`,
      `Селективные вероятности для возраста вступления ${age} заканчиваются раньше, чем начинается предельная таблица.`,
    ),
  );
}

const lawSource = (law: Law): Source => ({
  firstAge: 0,
  lastEntryAge: Math.ceil(omegaOf(law)) - 1,
  omega: omegaOf(law),
  select: false,
  year: (entryAge, duration, factor) => lawYear(law, entryAge + duration, factor),
});

export function mortalityModel(origin: Origin, adjustments: Adjustments, rule: FractionalAges): Mortality {
  const { ageShift = 0, factor = 1, selectFactors = [], improvement } = adjustments;
  const source = 'law' in origin ? lawSource(origin.law) : tableSource(origin.table, rule);
  const select = source.select || selectFactors.length > 0 || improvement !== undefined;
  const firstAge = Math.max(0, source.firstAge - ageShift);
  const lastEntryAge = source.lastEntryAge - ageShift;
  if (lastEntryAge < firstAge) {
    const message = words(
      'The shift leaves no age in the table.',
      'После сдвига в таблице не остается возрастов.',
    );
    throw refusal(message, ['ageShift']);
  }

  const build = (entryAge: number): Life => {
    const age = entryAge + ageShift;
    const years: YearOfLife[] = [];
    for (let duration = 0; duration < source.omega - age; duration++) {
      const improved = improvement ? improvementFactor(improvement, age + duration, duration) : 1;
      years.push(source.year(age, duration, factor * (selectFactors[duration] ?? 1) * improved));
    }
    return years;
  };
  const lives = new Map<number, Life>();
  const built = (entryAge: number) => remembered(lives, entryAge, () => build(entryAge));
  // Without selection every entry age shares the same years, and so whatever pricing remembers of them.
  const life = select ? built : (entryAge: number) => built(firstAge).slice(entryAge - firstAge);
  return { origin, adjustments, firstAge, lastEntryAge, omega: source.omega - ageShift, select, life };
}
