import { isNumeral } from '../numerals';
import type { Cell, Declaration, DeclaredTable, Sheet } from '../sheet';

const HEAD = 'Row\\Column';
const FIRST_ROWS = 60;

const textOf = (cells: readonly Cell[] = []): string => cells.join(' ').trim();

/** The declarations of an XML file, or the same as the Society of Actuaries writes them in CSV and Excel. */
export function declarationOf({ rows, declaration }: Sheet): Declaration | undefined {
  const start = rows.slice(0, FIRST_ROWS).map((row) => row?.[0]);
  if (declaration ?? !(start.includes(HEAD) && start.includes('Content Type:'))) return declaration;
  const file = new Map<string, Cell[]>();
  const tables: DeclaredTable[] = [];
  let own = new Map<string, Cell[]>();
  for (let row = 0; row < rows.length; row++) {
    const [first = '', ...rest] = rows[row] ?? [];
    if (first !== HEAD) {
      const [name, cells] = [String(first).replace(/^.*->|:$/g, ''), rest.filter((cell) => cell !== '')];
      own.set(name, cells);
      if (!file.has(name)) file.set(name, cells);
      continue;
    }
    const head = row;
    // A damaged key does not end a table: its row is then named as unreadable.
    while (rows[row + 1]?.some(isNumeral) && !/:$|^Table #/.test(String(rows[row + 1]?.[0]))) row++;
    const figure = (name: string, axis: number) => Number(own.get(name)?.[axis]);
    tables.push({
      description: textOf(own.get('Table Description')),
      scaling: figure('Scaling Factor', 0) || 0,
      axes: (own.get('AxisName') ?? []).map((name, axis) => ({
        name: String(name),
        first: figure('MinScaleValue', axis),
        last: figure('MaxScaleValue', axis),
      })),
      head,
      bottom: row,
    });
    own = new Map();
  }
  return {
    name: textOf(file.get('Table Name')),
    description: textOf(file.get('Table Description')),
    content: textOf(file.get('Content Type')),
    provider: textOf(file.get('Provider Name')),
    tables,
  };
}
