import { ofYear, range, remembered, zeros } from '../numeric/lists';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import type { Blend } from './blend';
import { improvementFactor, type Improvement } from './improvement';
import { lawYear, omegaOf, type ExtensionLaw, type Law } from './laws';
import { curveOf, tableCurve, type Curve, type FractionalAges, type Life } from './life';
import { closeTable, type MortalityTable } from './table';

export interface Adjustments {
  ageShift?: number;
  factor?: number;
  selectFactors?: number[];
  improvement?: Improvement;
}

/** All that a source of mortality may add to its table or law. */
export interface Additions extends Adjustments {
  extension?: ExtensionLaw;
}

/** A source's additions, and the rest of it. */
export function splitAdditions<Source extends Additions>(source: Source) {
  const { ageShift, factor, selectFactors, improvement, extension, ...rest } = source;
  const given = Object.entries({ ageShift, factor, selectFactors, improvement, extension });
  return { additions: Object.fromEntries(given.filter(([, it]) => it !== undefined)) as Additions, rest };
}

export type Origin = { table: MortalityTable; blend?: Blend } | { law: Law };

/** A survival curve for each entry age. Ages here are the insured's own, before any shift. */
export interface Survival {
  readonly firstAge: number;
  readonly lastEntryAge: number;
  life(entryAge: number): Life;
  /** The same without a copy: the curve that an entrant follows, and the year of it at which they join. */
  curve(entryAge: number): Curve;
  startOn(entryAge: number): number;
}

/** A table or law with its adjustments. */
export interface Mortality extends Survival {
  readonly origin: Origin;
  readonly adjustments: Adjustments;
  readonly omega: number;
  /** Mortality depends on the entry age as well as on the attained one. */
  readonly select: boolean;
}

/** A table or law in its own ages. */
interface Source {
  firstAge: number;
  lastEntryAge: number;
  omega: number;
  select: boolean;
  /** `factors` multiply mortality in each year from entry; the last repeats. */
  curve(entryAge: number, factors: readonly number[]): Curve;
}

function tableSource(table: MortalityTable, rule: FractionalAges): Source {
  const { select } = table;
  const closed = closeTable(table);
  const source: Source = {
    firstAge: select?.firstAge ?? closed.firstAge,
    lastEntryAge: Math.min(closed.omega, select ? select.firstAge + select.qx.length : Infinity) - 1,
    omega: closed.omega,
    select: select !== undefined,
    curve(entryAge, factors) {
      const first = entryAge - closed.firstAge;
      const selected = select?.qx[entryAge - select.firstAge] ?? [];
      const [q, p] = [zeros(closed.omega - entryAge), zeros(closed.omega - entryAge)];
      for (let duration = 0; duration < q.length - 1; duration++) {
        const [factor, isSelect] = [ofYear(factors, duration), duration < selected.length];
        const dying = Math.min(
          1,
          factor * ((isSelect ? selected[duration] : closed.qx[first + duration]) as number),
        );
        q[duration] = dying;
        p[duration] = isSelect || factor !== 1 ? 1 - dying : (closed.px[first + duration] as number);
      }
      q[q.length - 1] = 1;
      return tableCurve(q, p, rule);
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
  curve: (entryAge, factors) =>
    curveOf(
      range(entryAge, Math.ceil(omegaOf(law)) - 1).map((age, duration) =>
        lawYear(law, age, ofYear(factors, duration)),
      ),
    ),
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

  const build = (entryAge: number): Curve => {
    const age = entryAge + ageShift;
    const factors = range(0, improvement ? source.omega - age : selectFactors.length).map(
      (duration) =>
        factor *
        (selectFactors[duration] ?? 1) *
        (improvement ? improvementFactor(improvement, age + duration, duration) : 1),
    );
    return source.curve(age, factors);
  };
  const curves = new Map<number, Curve>();
  let shared: Curve | undefined;
  // Without selection every entry age shares the same years, and so whatever pricing remembers of them.
  const curve = (entryAge: number) => (select ? ownCurve(entryAge) : (shared ??= build(firstAge)));
  const ownCurve = (entryAge: number) => remembered(curves, entryAge, () => build(entryAge));
  const startOn = (entryAge: number) => (select ? 0 : entryAge - firstAge);
  const life = (entryAge: number) => curve(entryAge).years().slice(startOn(entryAge));
  const omega = source.omega - ageShift;
  return { origin, adjustments, firstAge, lastEntryAge, omega, select, life, curve, startOn };
}
