import type { Cover } from '../benefits/benefit';
import { curveOf, type Entrants } from '../mortality/life';
import { lastOf, sumOf } from '../numeric/lists';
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

function emptyBlock(top: number, rows: number, followed: Followed<Follower>): Block {
  const filled = <T>(value: T) => new Array<T>(rows).fill(value);
  return {
    top,
    followed: mapFollowed(followed, (): Entrants => ({ curves: filled(NOBODY), starts: filled(0) })),
    ages: filled(0),
    horizons: filled(0),
    longest: filled(NO_LIMIT),
  };
}

export function blocksOf(tariff: Tariff, layouts: readonly RateLayout[]): Block[] {
  const { maxEndAge = NO_LIMIT, status } = tariff.programme;
  const total = sumOf(layouts, ({ rows }) => rows.length);
  const blocks: Block[] = [];
  let entrants: Entrants[] = [];
  let top = 0;
  for (const { sexes, rows } of layouts) {
    const followed = followedOf(tariff, sexes);
    const tables = [...followed.members, ...followed.events.values()];
    for (let first = 0, count; first < rows.length; first += count, top += count) {
      const at = top % BLOCK;
      if (at === 0) {
        const block = emptyBlock(top, Math.min(BLOCK, total - top), followed);
        entrants = [...block.followed.members, ...block.followed.events.values()];
        blocks.push(block);
      }
      count = Math.min(rows.length - first, BLOCK - at);
      const { ages, horizons, longest } = lastOf(blocks);
      for (let row = 0; row < count; row++) ages[at + row] = (rows[first + row] as number[])[0] as number;
      for (let member = 0; member < tables.length; member++) {
        const { survival: table, life } = tables[member] as Follower;
        const { curves, starts } = entrants[member] as Entrants;
        // A payer is not insured, so their age limits no term.
        const limits = life === 0 || status !== 'payer';
        for (let row = at; row < at + count; row++) {
          const age = (rows[first + row - at] as number[])[life] as number;
          const served = serves(table, age);
          const curve = (curves[row] = served ? table.curve(age) : NOBODY);
          const start = (starts[row] = served ? table.startOn(age) : 0);
          if (!served) longest[row] = -1;
          if (!limits) continue;
          horizons[row] = Math.max(horizons[row] as number, curve.q.length - start);
          longest[row] = Math.min(longest[row] as number, Math.max(0, maxEndAge - age));
        }
      }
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
