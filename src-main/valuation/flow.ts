import { ofYear, remembered } from '../numeric/lists';

/** Whose survival a flow follows. `insured` is the programme's status: one life, first death or last death. */
export type LivingSubject = 'insured' | 'first-death' | 'second-life';
export type Subject = LivingSubject | 'certain';

export type PerYear = number | 'continuous';
export type Timing = 'advance' | 'arrears';

/** How one unit is paid within a policy year. */
export type Pattern =
  /** On death. The sum grows at `growth` from the year's start until it is paid. */
  | { kind: 'death'; growth: number }
  /** One a year in all, while alive. */
  | { kind: 'annuity'; perYear: PerYear; timing: Timing; woolhouse: boolean }
  /** On death, one for each instalment of that year that was paid before it, grown at `growth`. */
  | { kind: 'refund'; perYear: PerYear; growth: number };

/** All that a benefit, premium or expense tells the engine. Policy years count from 0; `to` is excluded. */
export interface Flow {
  readonly pattern: Pattern;
  readonly subject: Subject;
  readonly from: number;
  readonly to: number;
  readonly amount: number;
  /** What the amount is multiplied by in each policy year; the last value repeats. */
  readonly byYear: readonly number[];
  /** For a certain flow: it is paid only if the insured is alive at its start. */
  readonly vests: boolean;
  /** The share of a year's amount that falls due exactly at its end, and so belongs to that anniversary's reserve. */
  readonly dueAtYearEnd: number;
}

export const EVERY_YEAR: readonly number[] = [1];

/** Every flow is made here and so has one shape, on which the engine's speed depends. */
export const flowOf = (
  pattern: Pattern,
  subject: Subject,
  from: number,
  to: number,
  amount: number,
  byYear = EVERY_YEAR,
  { vests = false, dueAtYearEnd = 0 } = {},
): Flow => ({ pattern, subject, from, to, amount, byYear, vests, dueAtYearEnd });

export const amountIn = ({ amount, byYear }: Flow, year: number): number => amount * ofYear(byYear, year);

// Equal patterns are one object, so that their values can be remembered by identity.
const patterns = new Map<string, Pattern>();

export const ON_DEATH: Pattern = { kind: 'death', growth: 0 };

export const onDeath = (growth = 0): Pattern =>
  growth === 0 ? ON_DEATH : remembered(patterns, `death ${growth}`, () => ({ kind: 'death', growth }));

export const refundOf = (perYear: PerYear, growth: number): Pattern =>
  remembered(patterns, `refund ${perYear} ${growth}`, () => ({ kind: 'refund', perYear, growth }));

export const whileAlive = (perYear: PerYear, timing: Timing = 'advance', woolhouse = false): Pattern =>
  remembered(patterns, `${perYear} ${timing} ${woolhouse}`, () => ({
    kind: 'annuity',
    perYear,
    timing,
    woolhouse,
  }));

export const AT_YEAR_START = whileAlive(1);

export const lumpSum = (subject: Subject, time: number, amount: number): Flow =>
  flowOf(AT_YEAR_START, subject, time, time + 1, amount);
