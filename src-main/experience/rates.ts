// A study's rates: graduated or a multiple of a standard table, then extended and given their margin.

import { EXTENDED_TO, fitTail, tailForce, type Tail } from '../mortality/extension';
import type { Standard, Study, Totals } from '../mortality/study';
import { itemAt, lastOf, range, sumOf } from '../numeric/lists';
import { normalQuantile } from '../numeric/normal';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import { graduate, type Graduation } from './graduation';

export type Force = (age: number) => number;

export const agesIn = ({ firstAge, exposure }: Totals): number[] => exposure.map((_, row) => firstAge + row);

/** NaN where the table has no rate, and infinite at its closing age. */
export const forceOf =
  ({ firstAge, qx }: Standard): Force =>
  (age) =>
    -Math.log1p(-(qx[age - firstAge] ?? NaN));

/** Actual and expected events over those of `ages` at which the force is known. */
export function against({ firstAge, exposure, events }: Totals, force: Force, ages: readonly number[]) {
  const known = ages.filter((age) => Number.isFinite(force(age)));
  return {
    ages: known,
    actual: sumOf(known, (age) => itemAt(events, age - firstAge)),
    expected: sumOf(known, (age) => itemAt(exposure, age - firstAge) * force(age)),
  };
}

export interface Credibility extends ReturnType<typeof against> {
  quantile: number;
  /** The events that earn full credibility. */
  full: number;
  weight: number;
  multiple: number;
}

/** The graduated force over the standard's, at the outer ages of each end. */
export interface Joins {
  young: { ages: number[]; ratio: number };
  old: { ages: number[]; ratio: number };
  /** The standard's last age, where its multiple has faded to 1. */
  end: number;
}

export interface StudyRates {
  firstAge: number;
  lastAge: number;
  /** Before the margin. */
  force: Force;
  qx: number[];
  graduation?: Graduation;
  credibility?: Credibility;
  tail?: Tail;
  joins?: Joins;
}

type Forces = Omit<StudyRates, 'qx'>;

function standardOf({ standard }: Study): Standard {
  if (standard) return standard;
  throw refusal(
    words('This needs a standard table. Choose one.', 'Для этого нужна стандартная таблица. Выберите ее.'),
    ['standard'],
  );
}

const NO_OVERLAP = words(
  'The standard table has no rates at the ages that are needed. Choose another, or narrow the ages.',
  'В стандартной таблице нет значений для нужных возрастов. Выберите другую таблицу или сузьте диапазон возрастов.',
);

function byCredibility(study: Study, confidence: number, tolerance: number): Forces {
  const standard = standardOf(study);
  const usual = forceOf(standard);
  const seen = against(study, usual, agesIn(study));
  if (!(seen.expected > 0)) throw refusal(NO_OVERLAP, ['standard']);
  const quantile = normalQuantile((1 + confidence) / 2);
  const full = (quantile / tolerance) ** 2;
  const weight = Math.min(1, Math.sqrt(seen.actual / full));
  const multiple = (weight * seen.actual) / seen.expected + 1 - weight;
  return {
    firstAge: standard.firstAge,
    lastAge: standard.firstAge + standard.qx.length - 1,
    force: (age) => multiple * usual(age),
    credibility: { ...seen, quantile, full, weight, multiple },
  };
}

const JOINED_AGES = 5;

function joinedTo(standard: Standard, core: Forces): Forces {
  const [usual, end] = [forceOf(standard), standard.firstAge + standard.qx.length - 1];
  const all = range(core.firstAge, core.lastAge);
  const [young, old] = [all.slice(0, JOINED_AGES), all.slice(-JOINED_AGES)].map((ages) => ({
    ages,
    ratio: sumOf(ages, core.force) / sumOf(ages, usual),
  })) as [Joins['old'], Joins['old']];
  const [younger, older] = [standard.firstAge < core.firstAge, end > core.lastAge];
  const joins = (ratio: number) => ratio > 0 && ratio < Infinity;
  if ((younger && !joins(young.ratio)) || !older || !joins(old.ratio)) throw refusal(NO_OVERLAP, ['standard']);
  const fading = (age: number) => 1 + ((old.ratio - 1) * (end - age)) / (end - core.lastAge);
  return {
    ...core,
    firstAge: Math.min(core.firstAge, standard.firstAge),
    lastAge: end,
    force: (age) =>
      age < core.firstAge
        ? young.ratio * usual(age)
        : age > core.lastAge
          ? fading(age) * usual(age)
          : core.force(age),
    joins: { young, old, end },
  };
}

function byGraduation(study: Study, lambda: number): Forces {
  const [{ firstAge, extension }, graduation] = [study, graduate(study, lambda)];
  const forces = graduation.theta.map(Math.exp);
  const core = {
    firstAge,
    lastAge: lastOf(agesIn(study)),
    force: (age: number) => forces[age - firstAge] ?? NaN,
    graduation,
  };
  if (extension === 'standard') return joinedTo(standardOf(study), core);
  if (!extension || core.lastAge >= EXTENDED_TO) return core;
  const tail = fitTail(extension, firstAge, forces);
  const force = (age: number) =>
    age < EXTENDED_TO ? (forces[age - firstAge] ?? tailForce(tail, age)) : Infinity;
  return { ...core, lastAge: EXTENDED_TO, force, tail };
}

export function ratesOf(study: Study): StudyRates {
  const { method, margin = 0 } = study;
  if (study.exposure.length !== study.events.length)
    throw refusal(
      words(
        'The exposures and the events differ in number.',
        'Число значений экспозиции и событий различается.',
      ),
      ['events'],
    );
  const forces =
    method.kind === 'graduation'
      ? byGraduation(study, method.lambda)
      : byCredibility(study, method.confidence, method.tolerance);
  const qx = range(forces.firstAge, forces.lastAge)
    .map(forces.force)
    .map((force) => (force === Infinity ? 1 : Math.min(1, (1 + margin) * -Math.expm1(-force))));
  return { ...forces, qx };
}
