// What a column's figures look like. They outweigh a name, and tell a derived column from its source.

import { heaviness, isUsualWeight, trend } from '../../mortality/plausibility';
import { itemAt } from '../../numeric/lists';
import { numeralValue } from '../numerals';
import { cellAt, type Block, type BlockColumn } from './block';
import { firstOf, unitIn, UNITS } from './vocabulary';

/** Near enough to judge a shape by: a doubtful comma is taken as it comes. */
const valuesOf = (block: Block, { index }: BlockColumn): number[] =>
  block.rows.map((row) => numeralValue(cellAt(block, row, index), 'point') ?? NaN);

const mostly = (tests: readonly boolean[]): boolean =>
  tests.length > 0 && tests.filter(Boolean).length >= 0.8 * tests.length;

/** Survivors never rise, and start from a round number or a large one. A ratio of person-years does neither. */
export function fallsLikeSurvivors(block: Block, column: BlockColumn): boolean {
  const values = valuesOf(block, column).filter((value) => !Number.isNaN(value));
  return (values[0] ?? 0) >= 1 && mostly(values.slice(1).map((value, row) => value <= itemAt(values, row)));
}

/** Each figure lies between two successive survivors, times the years between them. */
export function holdsPersonYears(block: Block, column: BlockColumn, survivors: BlockColumn): boolean {
  const [lived, alive] = [valuesOf(block, column), valuesOf(block, survivors)];
  const tests = block.rows.slice(1).map(({ age }, row) => {
    const mean = itemAt(lived, row) / (age - itemAt(block.rows, row).age);
    return mean < itemAt(alive, row) && mean > itemAt(alive, row + 1);
  });
  return tests.length > 3 && mostly(tests);
}

const RUN_OUT = { age: 90, rate: 0.15 };

/** Rates of a usual weight that rise with age; or, more surely, that also run out at a great age. */
export function hasMortalityShape(block: Block, test: 'rises' | 'runs out'): boolean {
  const ages = block.rows.map(({ age }) => age);
  return block.columns.slice(0, 5).some((column) => {
    const scale = 10 ** (block.declared?.scaling ?? 0) * UNITS[firstOf(column.heads, unitIn) ?? 'fraction'];
    const rates = valuesOf(block, column).map((value) => value / scale);
    if (block.declared && (rates[0] ?? 0) > 100 && fallsLikeSurvivors(block, column)) return true;
    const runsOut = rates.some((q, row) => itemAt(ages, row) >= RUN_OUT.age && q >= RUN_OUT.rate && q <= 1);
    return (
      isUsualWeight(heaviness(ages, rates) ?? 0) &&
      (trend(ages, rates) ?? 2) > 1 &&
      (runsOut || test === 'rises')
    );
  });
}
