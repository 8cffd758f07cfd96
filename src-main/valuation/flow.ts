import { remembered } from '../numeric/lists';

/** Whose survival a flow follows. `insured` is the programme's status: one life, first death or last death. */
export type Subject = 'insured' | 'first-death' | 'second-life' | 'certain';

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
  pattern: Pattern;
  subject: Subject;
  from: number;
  to: number;
  amount: number | ((year: number) => number);
  /** The flow is paid only if the insured is alive at this anniversary. */
  vestsAt?: number;
  /** The share of a year's amount that falls due exactly at its end, and so belongs to that anniversary's reserve. */
  dueAtYearEnd?: number;
}

export const amountIn = ({ amount }: Flow, year: number): number =>
  typeof amount === 'number' ? amount : amount(year);

// Equal patterns are one object, so that their values can be remembered by identity.
const patterns = new Map<string, Pattern>();

export const onDeath = (growth = 0): Pattern =>
  remembered(patterns, `death ${growth}`, () => ({ kind: 'death', growth }));

export const refundOf = (perYear: PerYear, growth: number): Pattern =>
  remembered(patterns, `refund ${perYear} ${growth}`, () => ({ kind: 'refund', perYear, growth }));

export const whileAlive = (perYear: PerYear, timing: Timing = 'advance', woolhouse = false): Pattern =>
  remembered(patterns, `${perYear} ${timing} ${woolhouse}`, () => ({
    kind: 'annuity',
    perYear,
    timing,
    woolhouse,
  }));

export const ON_DEATH = onDeath();
export const AT_YEAR_START = whileAlive(1);

export const lumpSum = (subject: Subject, time: number, amount: number): Flow => ({
  pattern: AT_YEAR_START,
  subject,
  from: time,
  to: time + 1,
  amount,
});
