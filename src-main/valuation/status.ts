import type { Life, YearOfLife } from '../mortality/life';
import { itemAt, range } from '../numeric/lists';

export type Status = 'first-death' | 'last-death';

/** The probability that at least one of independent events happens, without the cancellation in 1 − Π(1 − p). */
function anyOf<T>(items: readonly T[], probability: (item: T) => number): number {
  let any = 0;
  for (const item of items) any += probability(item) * (1 - any);
  return any;
}

function firstDeath(lives: readonly Life[]): Life {
  return range(0, Math.min(...lives.map((life) => life.length)) - 1).map((index) => {
    const years = lives.map((life) => itemAt(life, index));
    const deadBy = (part: number) => anyOf(years, (year) => year.deadBy(part));
    return { q: deadBy(1), p: years.reduce((all, year) => all * year.p, 1), uniform: false, deadBy };
  });
}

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

function lastDeath(lives: readonly Life[]): Life {
  const years: YearOfLife[] = [];
  let members = lives.map((life): Member => ({
    life,
    alive: life.length > 0 ? 1 : 0,
    dead: life.length > 0 ? 0 : 1,
  }));
  while (members.some(({ alive }) => alive > 0)) {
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

/** Independent lives as one survival curve, so that every single-life method serves them too. */
export function statusLife(lives: readonly Life[], status: Status): Life {
  if (lives.length === 1) return itemAt(lives, 0);
  return status === 'first-death' ? firstDeath(lives) : lastDeath(lives);
}
