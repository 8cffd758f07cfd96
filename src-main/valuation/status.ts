import type { Life, YearOfLife } from '../mortality/life';
import { itemAt, range, remembered } from '../numeric/lists';
import type { LivingSubject } from './flow';

export type Status = 'first-death' | 'last-death';

/** The probability that at least one of independent events happens, without the cancellation in 1 − Π(1 − p). */
function anyOf<T>(items: readonly T[], probability: (item: T) => number): number {
  let any = 0;
  for (const item of items) any += probability(item) * (1 - any);
  return any;
}

const PAIRS: Record<Status, (one: YearOfLife, other: YearOfLife) => YearOfLife> = {
  'first-death'(one, other) {
    const deadBy = (part: number) => anyOf([one, other], (year) => year.deadBy(part));
    return { q: deadBy(1), p: one.p * other.p, uniform: false, deadBy };
  },
  'last-death'(one, other) {
    const deadBy = (part: number) => one.deadBy(part) * other.deadBy(part);
    return { q: deadBy(1), p: anyOf([one, other], ({ p }) => p), uniform: false, deadBy };
  },
};

// Pairs of ages recur along a table's diagonals. As one object, such a year is valued once.
const pairs = new WeakMap<YearOfLife, WeakMap<YearOfLife, Partial<Record<Status, YearOfLife>>>>();

/** One year of a status whose members are all alive at its start. */
export const statusYear = (years: readonly YearOfLife[], status: Status): YearOfLife =>
  years.reduce((one, other) => {
    const partners = remembered(pairs, one, () => new WeakMap());
    return (remembered(partners, other, () => ({}))[status] ??= PAIRS[status](one, other));
  });

const firstDeath = (lives: readonly Life[], years: number): Life =>
  range(0, Math.min(years, ...lives.map((life) => life.length)) - 1).map((index) =>
    statusYear(
      lives.map((life) => itemAt(life, index)),
      'first-death',
    ),
  );

interface Member {
  life: Life;
  alive: number;
  dead: number;
}

function lastDeathYear(members: readonly Member[], index: number): YearOfLife {
  const anyAlive = anyOf(members, ({ alive }) => alive);
  const deadBy = (part: number) => {
    // All dead by now less all dead at the year's start, built up life by life from positive terms only.
    let [gained, allDeadBefore] = [0, 1];
    for (const { life, alive, dead } of members) {
      const dying = alive * (life[index]?.deadBy(part) ?? 0);
      gained = gained * (dead + dying) + allDeadBefore * dying;
      allDeadBefore *= dead;
    }
    return gained / anyAlive;
  };
  const p = anyOf(members, ({ life, alive }) => alive * (life[index]?.p ?? 0)) / anyAlive;
  return { q: deadBy(1), p, uniform: false, deadBy };
}

function lastDeath(lives: readonly Life[], most: number): Life {
  const years: YearOfLife[] = [];
  let members = lives.map((life): Member => ({
    life,
    alive: life.length > 0 ? 1 : 0,
    dead: life.length > 0 ? 0 : 1,
  }));
  while (years.length < most && members.some(({ alive }) => alive > 0)) {
    const index = years.length;
    years.push(lastDeathYear(members, index));
    members = members.map(({ life, alive, dead }) => ({
      life,
      alive: alive * (life[index]?.p ?? 0),
      dead: dead + alive * (life[index]?.q ?? 0),
    }));
  }
  return years;
}

/** Independent lives as one survival curve, good for `years`, so that every single-life method serves them too. */
export function statusLife(lives: readonly Life[], status: Status, years = Infinity): Life {
  if (lives.length === 1) return lives[0] as Life;
  return status === 'first-death' ? firstDeath(lives, years) : lastDeath(lives, years);
}

/** All that a policy follows. With a payer, the first member is the insured and the second pays. */
export interface Followed<Member> {
  readonly members: readonly Member[];
  readonly status: Status | 'payer';
  /** By risk: the insured with that risk as one more exit, for each first event that does not end the policy. */
  readonly events: ReadonlyMap<number, Member>;
}

export const NO_EVENTS: ReadonlyMap<number, never> = new Map<number, never>();

export const mapFollowed = <From, To>(
  { members, status, events }: Followed<From>,
  change: (member: From) => To,
): Followed<To> => ({
  members: members.map(change),
  status,
  events: new Map([...events].map(([risk, member]) => [risk, change(member)])),
});

/** Which of a policy's lives a flow follows, and as what status. */
export function followedBy<Member>(
  subject: LivingSubject,
  { members, status, events }: Followed<Member>,
): [readonly Member[], Status] {
  if (subject === 'first-death') return [members, subject];
  if (subject === 'insured' && status !== 'payer') return [members, status];
  // A risk that ends the policy is already an exit of the insured's own table.
  const own = typeof subject === 'number' ? events.get(subject) : undefined;
  return [[own ?? (members[subject === 'second-life' ? 1 : 0] as Member)], 'first-death'];
}
