import type { Label } from '../text/language';
import type { ExtensionLaw } from './laws';

/** By age last birthday: the years lived under observation, and the deaths or other events in them. */
export interface Totals {
  firstAge: number;
  exposure: number[];
  events: number[];
}

/** A table that experience is compared with, or leans on. */
export interface Standard {
  name: Label;
  firstAge: number;
  qx: number[];
}

/** How a table was made from an insurer's records: enough to make it again, and nothing of any one policy. */
export interface Study extends Totals {
  /** ISO dates, both included. */
  period?: { from: string; to: string } | undefined;
  /** Of the whole file, all sexes together: the policies exposed in the period, and the rows left out. */
  records?: { policies: number; rejected: number } | undefined;
  method:
    | { kind: 'graduation'; lambda: number; estimated: boolean }
    | { kind: 'credibility'; confidence: number; tolerance: number };
  /** A share added to every rate. */
  margin?: number | undefined;
  extension?: ExtensionLaw | 'standard' | undefined;
  standard?: Standard | undefined;
}
