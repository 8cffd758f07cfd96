import { itemAt, range, sumOf } from '../../numeric/lists';
import type { Book, Cell, Sheet } from './book';

// Evaluates the very text that goes into the file, so a stored result is what its formula gives.

type Value = number | number[];

const TOKEN = /(?:'[^']+'!)?\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?(?!\w)|[\d.]+(?:e[+-]?\d+)?|\w+|\S/g;
const REFERENCE = /^(?:'([^']+)'!)?\$?([A-Z]+)\$?(\d+)(?::\$?[A-Z]+\$?(\d+))?$/;

const scalar = (value: Value | undefined): number => (typeof value === 'number' ? value : NaN);
const unary = (apply: (x: number) => number) => (values: Value[]) => apply(scalar(values[0]));

const FUNCTIONS: Record<string, (values: Value[]) => number> = {
  ABS: unary(Math.abs),
  EXP: unary(Math.exp),
  LN: unary(Math.log),
  SQRT: unary(Math.sqrt),
  MIN: (values) => Math.min(...values.flat()),
  MAX: (values) => Math.max(...values.flat()),
  SUM: (values) => sumOf(values.flat(), (it) => it),
  IF: ([condition, then, otherwise]) => scalar(condition ? then : otherwise),
  SUMPRODUCT(values) {
    const lists = values.map((it) => (typeof it === 'number' ? [it] : it));
    const first = itemAt(lists, 0);
    if (lists.some(({ length }) => length !== first.length)) return NaN;
    return sumOf(first, (_, row) => lists.reduce((all, list) => all * itemAt(list, row), 1));
  },
};

const OPERATORS: Record<string, { rank: number; apply(a: number, b: number): number }> = {
  '=': { rank: 1, apply: (a, b) => Number(a === b) },
  '<': { rank: 1, apply: (a, b) => Number(a < b) },
  '+': { rank: 2, apply: (a, b) => a + b },
  '-': { rank: 2, apply: (a, b) => a - b },
  '*': { rank: 3, apply: (a, b) => a * b },
  '/': { rank: 3, apply: (a, b) => a / b },
  '^': { rank: 4, apply: (a, b) => a ** b },
};

function evaluate(formula: string, lookUp: (token: string) => Value): Value {
  const tokens = formula.match(TOKEN) ?? [];
  let next = 0;
  const operand = (): Value => {
    const token = itemAt(tokens, next++);
    // In a spreadsheet a leading minus binds tighter than a power.
    if (token === '-') return -scalar(operand());
    if (token === '(') return itemAt(bracketed(), 0);
    if (/^[\d.]/.test(token)) return Number(token);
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
      value = operator.apply(scalar(value), scalar(expression(operator.rank)));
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
  const resultOf = (sheet: Sheet, cell: Cell | undefined): number => {
    if (cell?.formula !== undefined)
      cell.value ??= scalar(evaluate(cell.formula, (token) => lookUp(sheet, token)));
    return typeof cell?.value === 'number' ? cell.value : NaN;
  };
  const lookUp = (home: Sheet, token: string): Value => {
    const [, name = home.name, letters, first, last] = REFERENCE.exec(book.names.get(token) ?? token) ?? [];
    const sheet = sheets.get(name);
    if (!sheet || !letters) throw new ReferenceError(`The workbook has no ${token}`);
    const column = columnOf(letters);
    const inRow = (row: number) => resultOf(sheet, sheet.rows[row - 1]?.[column]);
    return last ? range(Number(first), Number(last)).map(inRow) : inRow(Number(first));
  };
  for (const sheet of sheets.values())
    for (const row of sheet.rows) row.forEach((cell) => resultOf(sheet, cell));
}
