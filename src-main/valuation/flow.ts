import { DEATHS, UNWEIGHTED } from '../mortality/risks';
import { ofYear, remembered, zeros } from '../numeric/lists';

/**
 * Whose survival a flow follows. `insured` is the programme's status: one life, first death or last death.
 * A number is a risk's place in the basis, and stands for the insured until that risk occurs.
 */
export type LivingSubject = 'insured' | 'first-death' | 'second-life' | number;
export type Subject = LivingSubject | 'certain';

export type PerYear = number | 'continuous';
export type Timing = 'advance' | 'arrears';

/** How one unit is paid within a policy year. */
export type Pattern =
  /** On death. The sum grows at `growth` from the year's start until it is paid. */
  | { kind: 'death'; growth: number }
  /** One a year in all, while alive. */
  | { kind: 'annuity'; perYear: PerYear; timing: Timing; woolhouse: boolean }
  /** On death, one for each instalment of that year that was paid before it, grown at `growth`. They stop at the part `until`. */
  | { kind: 'refund'; perYear: PerYear; growth: number; until: number };

/** All that a benefit, premium or expense tells the engine. Policy years count from 0; `to` is excluded. */
export interface Flow {
  readonly pattern: Pattern;
  readonly subject: Subject;
  readonly from: number;
  readonly to: number;
  readonly amount: number;
  /** What the amount is multiplied by in each policy year; the last value repeats. */
  readonly byYear: readonly number[];
  /** A further multiplier for each month from the flow's start, if months differ. Nothing is paid past its end. */
  readonly byMonth: readonly number[] | undefined;
  /** Which of a year's weights it takes: the share of some kind of exit, or a rate of claims. */
  readonly on: number;
  /** For a certain flow: it is paid only if the insured is alive at its start. */
  readonly vests: boolean;
  /** The share of a year's amount that falls due exactly at its end, and so belongs to that anniversary's reserve. */
  readonly dueAtYearEnd: number;
}

export const EVERY_YEAR: readonly number[] = [1];

type Details = Partial<Pick<Flow, 'byMonth' | 'on' | 'vests' | 'dueAtYearEnd'>>;

/** Every flow is made here and so has one shape, on which the engine's speed depends. */
export const flowOf = (
  pattern: Pattern,
  subject: Subject,
  from: number,
  to: number,
  amount: number,
  byYear = EVERY_YEAR,
  {
    byMonth,
    on = pattern.kind === 'annuity' ? UNWEIGHTED : DEATHS,
    vests = false,
    dueAtYearEnd = 0,
  }: Details = {},
): Flow => ({ pattern, subject, from, to, amount, byYear, byMonth, on, vests, dueAtYearEnd });

/** The months of a broken term's last year; 0 for whole years. */
export const oddMonths = (time: number): number => Math.round(12 * time) % 12;

/** A flow that may stop within a year: its whole years, and then the months that are left. */
export function flowsUntil(
  pattern: Pattern,
  subject: Subject,
  from: number,
  time: number,
  amount: number,
  byYear = EVERY_YEAR,
  details?: Details,
): Flow[] {
  const whole = Math.floor(time);
  const years = flowOf(pattern, subject, from, whole, amount, byYear, details);
  if (whole === time || whole < from) return [years];
  const byMonth = zeros(oddMonths(time)).fill(1);
  return [
    years,
    flowOf(pattern, subject, whole, whole + 1, amount, byYear, { ...details, byMonth, dueAtYearEnd: 0 }),
  ];
}

/** The multipliers of one year's months, if they differ. */
export const monthsIn = ({ byMonth, from }: Flow, year: number): readonly number[] | undefined =>
  byMonth?.slice(12 * (year - from), 12 * (year - from + 1));

/** The month in which a payment counts. One in arrears closes the month before its date. */
export const monthOf = (payment: number, perYear: number, lag: number): number =>
  (12 * payment) / perYear - lag;

export const amountIn = ({ amount, byYear }: Flow, year: number): number => amount * ofYear(byYear, year);

// Equal patterns are one object, so that their values can be remembered by identity.
const patterns = new Map<string, Pattern>();

export const ON_DEATH: Pattern = { kind: 'death', growth: 0 };

export const onDeath = (growth = 0): Pattern =>
  growth === 0 ? ON_DEATH : remembered(patterns, `death ${growth}`, () => ({ kind: 'death', growth }));

export const refundOf = (perYear: PerYear, growth: number, until = 1): Pattern =>
  remembered(patterns, `refund ${perYear} ${growth} ${until}`, () => ({
    kind: 'refund',
    perYear,
    growth,
    until,
  }));

export const whileAlive = (perYear: PerYear, timing: Timing = 'advance', woolhouse = false): Pattern =>
  remembered(patterns, `${perYear} ${timing} ${woolhouse}`, () => ({
    kind: 'annuity',
    perYear,
    timing,
    woolhouse,
  }));

export const AT_YEAR_START = whileAlive(1);

/** Within a year, it is the one payment of a monthly annuity that closes its month. */
export function lumpSum(subject: Subject, time: number, amount: number): Flow {
  const [year, months] = [Math.floor(time), oddMonths(time)];
  if (months === 0) return flowOf(AT_YEAR_START, subject, year, year + 1, amount);
  const byMonth = zeros(months).with(-1, 12);
  return flowOf(whileAlive(12, 'arrears'), subject, year, year + 1, amount, EVERY_YEAR, { byMonth });
}
