import type { Cover } from '../benefits/benefit';
import { curveOf, type Entrants } from '../mortality/life';
import { dependsOnAge, lengthOf } from '../product/months';
import { Cohort } from '../valuation/cohort';
import type { Rows } from '../valuation/exits';
import { mapFollowed, type Followed } from '../valuation/status';
import { serves } from './annuitants';
import { coverKey, reachOf, type Contract, type Contracts } from './contract';
import { followedOf, type Follower } from './followed';
import { coverOf, isProblem, type Terms } from './policy';
import type { Cells } from './premiums';
import type { RateLayout } from './rate-layout';
import type { Tariff } from './tariff';

/** One contract, and the cells that it fills. Its own rows span theirs. */
export interface Step extends Rows {
  key: number;
  cover: Cover;
  contract: Contract;
  runs: Cells[];
}

/** Some rows of a programme's tables, which lie one under another. */
export interface Block {
  /** The number of rows before them. */
  top: number;
  followed: Followed<Entrants>;
  /** By row: the first life's age, the years until nobody is alive, and the longest term on offer. */
  ages: number[];
  horizons: number[];
  longest: number[];
}

/** Rows are priced so many at a time, which bounds the memory that their tables of exits take. */
const BLOCK = 256;
const NO_LIMIT = 1000;
const NOBODY = curveOf([]);

export function blocksOf(tariff: Tariff, layouts: readonly RateLayout[]): Block[] {
  const { maxEndAge = NO_LIMIT, status } = tariff.programme;
  const blocks: Block[] = [];
  let block: Block | undefined;
  let entrants: Entrants[] = [];
  for (const { sexes, rows } of layouts) {
    const followed = followedOf(tariff, sexes);
    const tables = [...followed.members, ...followed.events.values()];
    for (const ages of rows) {
      if (!block || block.ages.length === BLOCK) {
        const empty = mapFollowed(followed, (): Entrants => ({ curves: [], starts: [] }));
        entrants = [...empty.members, ...empty.events.values()];
        blocks.push(
          (block = { top: blocks.length * BLOCK, followed: empty, ages: [], horizons: [], longest: [] }),
        );
      }
      let [horizon, longest] = [0, NO_LIMIT];
      for (let member = 0; member < tables.length; member++) {
        const { survival: table, life } = tables[member] as Follower;
        const age = ages[life] as number;
        const { curves, starts } = entrants[member] as Entrants;
        const served = serves(table, age);
        const curve = served ? table.curve(age) : NOBODY;
        const start = served ? table.startOn(age) : 0;
        curves.push(curve);
        starts.push(start);
        if (!served) longest = -1;
        // A payer is not insured, so their age limits no term.
        if (life > 0 && status === 'payer') continue;
        horizon = Math.max(horizon, curve.q.length - start);
        longest = Math.min(longest, Math.max(0, maxEndAge - age));
      }
      block.ages.push(ages[0] as number);
      block.horizons.push(horizon);
      block.longest.push(longest);
    }
  }
  return blocks;
}

/** The cells that are on offer, by contract, in an order in which each contract tends to lengthen the one before. */
export function planOf(
  contracts: Contracts,
  columns: readonly Terms[],
  { top, ages, horizons, longest }: Block,
): Step[] {
  const steps = new Map<number, Step>();
  const [width, onOffer] = [columns.length, Math.min(...longest)];
  const add = (cover: Cover, column: number, first: number, end: number) => {
    const [key, run] = [coverKey(cover), { first, end, offset: top * width + column, width }];
    const step = steps.get(key);
    if (!step) return void steps.set(key, { first, end, key, cover, contract: contracts(cover), runs: [run] });
    step.runs.push(run);
    step.first = Math.min(step.first, first);
    step.end = Math.max(step.end, end);
  };
  columns.forEach((terms, column) => {
    // Where the cover depends on the age, each row has its own.
    const span = lengthOf(terms.term) && !dependsOnAge(terms.paying) ? ages.length : 1;
    for (let row = 0; row < ages.length; row += span) {
      const cover = coverOf(terms, ages[row] as number, horizons[row] as number);
      if (isProblem(cover)) continue;
      const [needed, last] = [cover.lifelong ? 0 : cover.term, row + span];
      for (let first = row, end = needed <= onOffer ? last : row; first < last; first = ++end) {
        while (end < last && needed <= (longest[end] as number)) end++;
        if (end > first) add(cover, column, first, end);
      }
    }
  });
  const plan = [...steps.values()];
  const sorted = plan.every(({ key }, index) => index === 0 || (plan[index - 1] as Step).key < key);
  return sorted ? plan : plan.sort((one, other) => one.key - other.key);
}

export function cohortOf({ followed, horizons }: Block, plan: readonly Step[]): Cohort {
  const reach = plan.reduce((most, { contract, cover }) => Math.max(most, reachOf(contract, cover.term)), 0);
  return new Cohort(followed, Math.min(reach, Math.max(...horizons)));
}
