import type { Cover } from '../benefits/benefit';
import { curveOf, type Entrants } from '../mortality/life';
import type { Mortality } from '../mortality/model';
import { Cohort, type Rows } from '../valuation/exits';
import { coverKey, reachOf, type Contract, type Contracts } from './contract';
import { coverOf, isProblem, serves, type Terms } from './policy';
import type { Cells } from './premiums';
import type { RateLayout } from './rate-layout';
import { statusOf, type Tariff } from './tariff';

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
  members: Entrants[];
  /** By row: the first life's age, the years until nobody is alive, and the longest term on offer. */
  ages: number[];
  horizons: number[];
  longest: number[];
}

/** Rows are priced so many at a time, which bounds the memory that their tables of exits take. */
const BLOCK = 256;
const NO_LIMIT = 1000;
const NOBODY = curveOf([]);

export function blocksOf({ basis, programme }: Tariff, layouts: readonly RateLayout[]): Block[] {
  const { maxEndAge = NO_LIMIT } = programme;
  const blocks: Block[] = [];
  let block: Block | undefined;
  for (const { sexes, rows } of layouts) {
    const tables = sexes.map((sex) => basis.mortality.get(sex) as Mortality);
    for (const ages of rows) {
      if (!block || block.ages.length === BLOCK) {
        const members = sexes.map(() => ({ curves: [], starts: [] }));
        blocks.push((block = { top: blocks.length * BLOCK, members, ages: [], horizons: [], longest: [] }));
      }
      let [horizon, longest] = [0, NO_LIMIT];
      for (let member = 0; member < tables.length; member++) {
        const table = tables[member] as Mortality;
        const age = ages[member] as number;
        const { curves, starts } = block.members[member] as Entrants;
        const served = serves(table, age);
        const curve = served ? table.curve(age) : NOBODY;
        const start = served ? table.startOn(age) : 0;
        curves.push(curve);
        starts.push(start);
        horizon = Math.max(horizon, curve.q.length - start);
        longest = Math.min(longest, served ? Math.max(0, maxEndAge - age) : -1);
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
    const span = typeof terms.term === 'number' && typeof terms.paying !== 'object' ? ages.length : 1;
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

export function cohortOf(tariff: Tariff, { members, horizons }: Block, plan: readonly Step[]): Cohort {
  const reach = plan.reduce((most, { contract, cover }) => Math.max(most, reachOf(contract, cover.term)), 0);
  return new Cohort(members, statusOf(tariff), Math.min(reach, Math.max(...horizons)));
}
