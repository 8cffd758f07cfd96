import type { Life, YearOfLife } from '../mortality/life';
import { range, remembered } from '../numeric/lists';
import type { LivingSubject } from './flow';
import { followedBy, NO_EVENTS, statusLife, statusYear, type Followed, type Status } from './status';

/** A policy's passage from one state to another within a year. */
export interface Move {
  from: number;
  to: number;
  chance: number;
}

/**
 * The lives of one policy as a chain of states. A state has a bit for each life that has left its table; one more,
 * `early`, if the insured status failed within the term, which forfeits a guarantee; and, while the policy is in
 * force, a bit for each event that has occurred. Given that the insured stays, events are independent.
 */
export class Lives implements Followed<Life> {
  readonly members: readonly Life[];
  readonly status: Followed<Life>['status'];
  readonly events: ReadonlyMap<number, Life>;
  readonly early: number;
  /** The years until nobody insured can be alive. */
  readonly horizon: number;
  /** Those that can occur; all are below `width`. */
  readonly states: number[];
  readonly width: number;
  private readonly curves = new Map<LivingSubject, Life>();
  private readonly years = new Map<LivingSubject, Life[]>();
  private readonly movesByYear: Move[][] = [];

  constructor({ members, status, events }: Followed<Life>) {
    [this.members, this.status, this.events] = [members, status, events];
    this.early = 1 << members.length;
    this.width = (2 * this.early) << events.size;
    this.horizon = horizonOf(followedBy('insured', this)[0]);
    this.states = range(0, this.width - 1).filter((state) =>
      this.failed(state) ? state < 2 * this.early : !(state & this.early),
    );
  }

  failed(state: number): boolean {
    const insured = this.status === 'payer' ? 1 : this.early - 1;
    return this.status === 'last-death' ? (state & insured) === insured : (state & insured) > 0;
  }

  /** The bit of a risk's event; 0 for any other subject. */
  bitOf(subject: LivingSubject): number {
    const place = [...this.events.keys()].indexOf(subject as number);
    return place < 0 ? 0 : (2 * this.early) << place;
  }

  /** The subject's survival from issue. */
  curve(subject: LivingSubject): Life {
    return remembered(this.curves, subject, () => statusLife(...followedBy(subject, this)));
  }

  /** By state, each year of the subject for a policy that is in that state at the year's start. */
  yearsOf(subject: LivingSubject): Life[] {
    return remembered(this.years, subject, () => {
      const byDead = range(0, this.early - 1).map((dead) => {
        const members = this.members.map((life, index) => (dead & (1 << index) ? [] : life));
        const events = dead & 1 ? NO_EVENTS : this.events;
        return yearByYear(...followedBy(subject, { members, status: this.status, events }));
      });
      const bit = this.bitOf(subject);
      return range(0, this.width - 1).map((state) => (state & bit ? [] : (byDead[state % this.early] as Life)));
    });
  }

  moves(year: number, withinTerm: boolean): Move[] {
    return (this.movesByYear[2 * year + Number(withinTerm)] ??= this.movesIn(year, withinTerm));
  }

  private movesIn(year: number, withinTerm: boolean): Move[] {
    let moves: Move[] = [];
    for (const from of this.states) {
      const last = from | (this.early - 1);
      for (let to = from; to <= last; to = (to + 1) | from) {
        let chance = 1;
        this.members.forEach((life, index) => {
          const { q = 1, p = 0 } = life[year] ?? {};
          if (!(from & (1 << index))) chance *= to & (1 << index) ? q : p;
        });
        const fails = this.failed(to) && !this.failed(from);
        const state = fails ? (to % this.early) + (withinTerm ? this.early : 0) : to;
        if (chance > 0) moves.push({ from, to: state, chance });
      }
    }
    for (const [risk, life] of this.events) {
      const [bit, spared] = [this.bitOf(risk), (life[year]?.p ?? 0) / (this.members[0]?.[year]?.p ?? 0)];
      moves = moves.flatMap(({ from, to, chance }) =>
        this.failed(to) || to & bit
          ? { from, to, chance }
          : [
              { from, to, chance: chance * spared },
              { from, to: to | bit, chance: chance * (1 - spared) },
            ],
      );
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
