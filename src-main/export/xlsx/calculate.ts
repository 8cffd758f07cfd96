import { itemAt, remembered } from '../../numeric/lists';
import type { Book, Cell, Sheet } from './book';

// Evaluates the very text that goes into the file, so a stored result is what its formula gives. An error is NaN.

interface Block {
  width: number;
  figures: number[];
}
type Value = number | Block;

const TOKEN = /(?:'[^']+'!)?\$?[A-Z]+\$?\d+(?::[A-Z]+\d+)?(?!\w)|[\d.]+(?:e[+-]?\d+)?|\w+|<=|\S/g;
const REFERENCE = /^(?:'([^']+)'!)?\$?([A-Z]+)\$?(\d+)(?::([A-Z]+)(\d+))?$/;

const scalar = (value: Value | undefined): number => (typeof value === 'number' ? value : NaN);
const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);
const blockOf = (value: Value): Block => (typeof value === 'number' ? { width: 1, figures: [value] } : value);

/** Element by element. A single row or column is repeated to meet the other. */
function combined(left: Value, right: Value, apply: (a: number, b: number) => number): Value {
  if (typeof left === 'number' && typeof right === 'number') return apply(left, right);
  const [one, other] = [blockOf(left), blockOf(right)];
  const [oneHeight, otherHeight] = [one.figures.length / one.width, other.figures.length / other.width];
  const [width, height] = [Math.max(one.width, other.width), Math.max(oneHeight, otherHeight)];
  if (![one.width, other.width].every((it) => it === 1 || it === width)) return NaN;
  if (![oneHeight, otherHeight].every((it) => it === 1 || it === height)) return NaN;
  const figures: number[] = [];
  for (let row = 0; row < height; row++) {
    const [first, second] = [oneHeight > 1 ? row * one.width : 0, otherHeight > 1 ? row * other.width : 0];
    for (let column = 0; column < width; column++)
      figures.push(
        apply(
          one.figures[one.width > 1 ? first + column : first] as number,
          other.figures[other.width > 1 ? second + column : second] as number,
        ),
      );
  }
  return { width, figures };
}

const each =
  (apply: (x: number) => number) =>
  ([value = NaN]: Value[]) =>
    combined(value, 0, (it) => finite(apply(it)));
const total = ([value = NaN]: Value[]) => blockOf(value).figures.reduce((sum, it) => sum + it, 0);

const FUNCTIONS: Record<string, (values: Value[]) => Value> = {
  EXP: each(Math.exp),
  LN: each(Math.log),
  SQRT: each(Math.sqrt),
  MIN: (values) => Math.min(...values.map(scalar)),
  MAX: (values) => Math.max(...values.map(scalar)),
  IF: ([condition, then, otherwise]) => (Number.isNaN(condition) ? NaN : scalar(condition ? then : otherwise)),
  SUM: total,
  SUMPRODUCT: total,
};

const compared = (holds: (a: number, b: number) => boolean) => ({
  rank: 1,
  apply: (a: number, b: number) => (Number.isNaN(a - b) ? NaN : Number(holds(a, b))),
});

const OPERATORS: Record<string, { rank: number; apply(a: number, b: number): number }> = {
  '=': compared((a, b) => a === b),
  '<': compared((a, b) => a < b),
  '<=': compared((a, b) => a <= b),
  '+': { rank: 2, apply: (a, b) => a + b },
  '-': { rank: 2, apply: (a, b) => a - b },
  '*': { rank: 3, apply: (a, b) => a * b },
  '/': { rank: 3, apply: (a, b) => finite(a / b) },
  '^': { rank: 4, apply: (a, b) => (a === 0 && b === 0 ? NaN : finite(a ** b)) },
};

function evaluate(formula: string, lookUp: (token: string) => Value): Value {
  const tokens = formula.match(TOKEN) ?? [];
  let next = 0;
  const operand = (): Value => {
    const token = itemAt(tokens, next++);
    // In a spreadsheet a leading minus binds tighter than a power.
    if (token === '-') return each((it) => -it)([operand()]);
    if (token === '(') return itemAt(bracketed(), 0);
    if (/^[\d.]/.test(token)) return Number(token);
    if (token === 'NaN' || token === 'Infinity') return NaN;
    const call = FUNCTIONS[token];
    if (!call) return lookUp(token);
    next++;
    return call(bracketed());
  };
  const bracketed = (): Value[] => {
    const values = [expression(0)];
    while (itemAt(tokens, next++) === ',') values.push(expression(0));
    return values;
  };
  const expression = (above: number): Value => {
    let value = operand();
    for (;;) {
      const operator = OPERATORS[tokens[next] ?? ''];
      if (!operator || operator.rank <= above) return value;
      next++;
      value = combined(value, expression(operator.rank), operator.apply);
    }
  };
  const value = expression(0);
  if (next < tokens.length) throw new SyntaxError(`Cannot read the formula ${formula}`);
  return value;
}

const columnOf = (letters: string): number =>
  [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** Stores each formula's result in its cell. */
export function calculate(book: Book): void {
  const sheets = new Map(book.sheets.map((sheet) => [sheet.name, sheet]));
  const known = new Map<string, Value>();
  const resultOf = (sheet: Sheet, cell: Cell | undefined): number => {
    if (cell?.formula !== undefined)
      cell.value ??= scalar(
        evaluate(cell.formula, (token) =>
          token.startsWith("'") || book.names.has(token)
            ? remembered(known, token, () => lookUp(sheet, token))
            : lookUp(sheet, token),
        ),
      );
    return typeof cell?.value === 'number' ? cell.value : NaN;
  };
  const lookUp = (home: Sheet, token: string): Value => {
    const [, name = home.name, left, top, right, bottom] = REFERENCE.exec(book.names.get(token) ?? token) ?? [];
    const sheet = sheets.get(name);
    if (!sheet || !left) throw new ReferenceError(`The workbook has no ${token}`);
    const [first, last, figures] = [columnOf(left), columnOf(right ?? left), [] as number[]];
    for (let row = Number(top) - 1; row < Number(bottom ?? top); row++)
      for (let column = first; column <= last; column++)
        figures.push(resultOf(sheet, sheet.rows[row]?.[column]));
    return right ? { width: last - first + 1, figures } : itemAt(figures, 0);
  };
  // From the workings up, so that no chain of references is long.
  for (const sheet of book.sheets.toReversed())
    for (const row of sheet.rows) row.forEach((cell) => resultOf(sheet, cell));
}
