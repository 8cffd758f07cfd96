import { itemAt, lastOf } from '../../numeric/lists';
import type { Block, BlockColumn, BlockRow } from './block';

// A long table is folded to fit a page. These put its parts back in one column of ages.

const FOLD_SLIP = 3;
const MOST_OPEN_BLOCKS = 8;
const DECADE = 10;

const firstRow = ({ rows }: Block): BlockRow => itemAt(rows, 0);

function hasSameColumns(block: Block, next: Block): boolean {
  const alike = ({ heads, index }: BlockColumn, place: number) => {
    const model = itemAt(block.columns, place);
    return (
      index - next.ageColumn === model.index - block.ageColumn &&
      (heads.length === 0 || heads[0] === model.heads[0])
    );
  };
  return next.columns.length === block.columns.length && next.columns.every(alike);
}

/** Goes on from about the age where `block` ends; a slip there is then reported as one. */
function continues(block: Block, next: Block): boolean {
  const [last, start] = [lastOf(block.rows).age, firstRow(next).age];
  const step = last - (block.rows.at(-2)?.age ?? last - 1);
  const slip = Math.abs(start - last - step);
  return slip === 0 || (start > firstRow(block).age + FOLD_SLIP && slip <= FOLD_SLIP);
}

/** Read along the lines: 0, 1, 2 in the first and 3, 4, 5 in the second. */
function interleaves(block: Block, next: Block): boolean {
  const [first, start] = [firstRow(block), firstRow(next)];
  const step = (next.rows[1]?.age ?? start.age) - start.age;
  const fillsGap = !block.rows.some(({ age }) => age === start.age);
  return start.row === first.row && start.age > first.age && start.age < first.age + step && fillsGap;
}

/** Tens of age down the side and units, 0 to 9, along the top. */
function withoutDecades(block: Block): Block {
  const { rows, columns, titles } = block;
  const isGrid =
    columns.length === DECADE &&
    columns.every(({ heads }, unit) => heads[0]?.replace('+', '') === String(unit)) &&
    rows.every(({ age }) => age % DECADE === 0) &&
    !titles.some((title) => /select|селект/i.test(title));
  if (!isGrid) return block;
  const { index, heads } = itemAt(columns, 0);
  return {
    ...block,
    columns: [{ index, heads: heads.slice(1) }],
    rows: rows.flatMap((row) =>
      columns.map((column, unit) => ({ ...row, age: row.age + unit, shift: column.index - index })),
    ),
  };
}

export function unfolded(blocks: readonly Block[]): Block[] {
  const whole: Block[] = [];
  for (const next of blocks) {
    const block = whole
      .slice(-MOST_OPEN_BLOCKS)
      .findLast((it) => (continues(it, next) || interleaves(it, next)) && hasSameColumns(it, next));
    if (!block) {
      whole.push(next);
      continue;
    }
    const mixed = interleaves(block, next);
    for (const row of next.rows) block.rows.push({ ...row, shift: next.ageColumn - block.ageColumn });
    if (mixed) block.rows.sort((one, other) => one.row - other.row || one.shift - other.shift);
  }
  return whole.filter(({ rows }) => rows.length > 1).map(withoutDecades);
}
