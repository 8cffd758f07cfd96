import type { Life, YearOfLife } from '../mortality/life';
import { range, remembered } from '../numeric/lists';
import type { LivingSubject } from './flow';
import { followedBy, statusLife, statusYear, type Status } from './status';

/** A policy's passage from one state to another within a year. */
export interface Move {
  from: number;
  to: number;
  chance: number;
}

/**
 * The lives of one policy as a chain of states. A state has a bit for each life that has died, and one more,
 * `early`, if the insured status failed within the term, which forfeits a guarantee.
 */
export class Lives {
  readonly early: number;
  /** The years until nobody can be alive. */
  readonly horizon: number;
  /** Those that can occur; all are below 2 × `early`. */
  readonly states: number[];
  private readonly curves = new Map<LivingSubject, Life>();
  private readonly years = new Map<LivingSubject, Life[]>();
  private readonly movesByYear: Move[][] = [];

  constructor(
    readonly members: readonly Life[],
    readonly status: Status,
  ) {
    this.early = 1 << members.length;
    this.horizon = horizonOf(members);
    this.states = range(0, 2 * this.early - 1).filter((state) => state < this.early || this.failed(state));
  }

  failed(state: number): boolean {
    const everyone = this.early - 1;
    return this.status === 'first-death' ? (state & everyone) > 0 : (state & everyone) === everyone;
  }

  /** The subject's survival from issue. */
  curve(subject: LivingSubject): Life {
    return remembered(this.curves, subject, () =>
      statusLife(...followedBy(subject, this.members, this.status)),
    );
  }

  /** By state, each year of the subject for a policy that is in that state at the year's start. */
  yearsOf(subject: LivingSubject): Life[] {
    return remembered(this.years, subject, () => {
      const byDead = range(0, this.early - 1).map((dead) => {
        const members = this.members.map((life, index) => (dead & (1 << index) ? [] : life));
        return yearByYear(...followedBy(subject, members, this.status));
      });
      return [...byDead, ...byDead];
    });
  }

  moves(year: number, withinTerm: boolean): Move[] {
    return (this.movesByYear[2 * year + Number(withinTerm)] ??= this.movesIn(year, withinTerm));
  }

  private movesIn(year: number, withinTerm: boolean): Move[] {
    const moves: Move[] = [];
    for (const from of this.states) {
      const last = from | (this.early - 1);
      for (let to = from; to <= last; to = (to + 1) | from) {
        let chance = 1;
        this.members.forEach((life, index) => {
          const { q = 1, p = 0 } = life[year] ?? {};
          if (!(from & (1 << index))) chance *= to & (1 << index) ? q : p;
        });
        const forfeits = withinTerm && this.failed(to) && !this.failed(from);
        if (chance > 0) moves.push({ from, to: forfeits ? to | this.early : to, chance });
      }
    }
    return moves;
  }
}

const horizonOf = (lives: readonly Life[]): number =>
  lives.reduce((longest, { length }) => Math.max(longest, length), 0);

function yearByYear(lives: readonly Life[], status: Status): Life {
  if (status === 'first-death' || lives.length === 1) return statusLife(lives, status);
  return range(0, horizonOf(lives) - 1).map((index) =>
    statusYear(
      lives.flatMap((life): YearOfLife | [] => life[index] ?? []),
      status,
    ),
  );
}
