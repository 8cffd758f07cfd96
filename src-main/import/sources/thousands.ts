// Where spaces part both the columns and the thousands, «97 953 205» may be one number, two or three.

/** Stands for a space inside a cell. */
export const GLUE = '\u00a0';

const MOST_DIGITS = 8;
const GROUP_COUNTS = [1, 2, 3];
const COST_OF_EMPTY_CELL = 5;
const COST_OF_LEADING_ZERO = 100;

/** Tokens that could be one number with spaces in its thousands, joined; otherwise undefined. */
function joined(tokens: readonly string[], from: number, count: number): string | undefined {
  if (from + count > tokens.length) return undefined;
  const text = tokens.slice(from, from + count).join(GLUE);
  if (count === 1) return text;
  const [, whole] = /^([1-9]\d{0,2}(?:\u00a0\d{3})+)(?:[.,]\d+)?$/.exec(text) ?? [];
  return whole && from > 0 && whole.replaceAll(GLUE, '').length <= MOST_DIGITS ? text : undefined;
}

function joinedGreedily(tokens: readonly string[]): string[] {
  const cells: string[] = [];
  for (let from = 0; from < tokens.length;) {
    const count = GROUP_COUNTS.findLast((it) => joined(tokens, from, it)) ?? 1;
    cells.push(joined(tokens, from, count) ?? '');
    from += count;
  }
  return cells;
}

const magnitude = (cell: string): number =>
  Math.log1p(Math.abs(parseFloat(cell.replaceAll(GLUE, '').replace(',', '.')) || 0));

const costOf = (cell: string, model: string): number =>
  Math.abs(magnitude(cell) - magnitude(model)) + (/^0\d/.test(cell) ? COST_OF_LEADING_ZERO : 0);

interface Reading {
  cost: number;
  cells: string[];
}

/** The cheapest readings, by the count of tokens used, once one more column is filled. */
function extended(readings: Map<number, Reading>, tokens: readonly string[], model: string) {
  const longer = new Map<number, Reading>();
  const offer = (used: number, reading: Reading) => {
    if (reading.cost < (longer.get(used)?.cost ?? Infinity)) longer.set(used, reading);
  };
  for (const [used, { cost, cells }] of readings) {
    // A table folded into blocks may end with a shorter row.
    if (used === tokens.length) offer(used, { cost: cost + COST_OF_EMPTY_CELL, cells });
    for (const count of GROUP_COUNTS) {
      const cell = joined(tokens, used, count);
      if (cell !== undefined)
        offer(used + count, { cost: cost + costOf(cell, model), cells: [...cells, cell] });
    }
  }
  return longer;
}

/** A row with more numbers than its header has words, its leftmost thousands joined until it fits. */
export function joinedToWidth(tokens: readonly string[], width: number): string[] | undefined {
  const cells = [...tokens];
  for (let from = 1; from < cells.length && cells.length > width; from++) {
    const pair = joined(cells, from, 2);
    if (pair) cells.splice(from, 2, pair);
  }
  return tokens.length > width && cells.length === width ? cells : undefined;
}

/** Comparing readings takes time that grows with the square of a row's width. */
const MOST_COMPARED_TOKENS = 60;

/** Takes the reading nearest, column by column, to the row above; failing that, the longest numbers. */
export function withThousandsJoined(tokens: readonly string[], above: readonly string[]): string[] {
  let readings = new Map<number, Reading>([[0, { cost: 0, cells: [] }]]);
  if (tokens.length <= MOST_COMPARED_TOKENS)
    for (const model of above) readings = extended(readings, tokens, model);
  return readings.get(tokens.length)?.cells ?? joinedGreedily(tokens);
}
