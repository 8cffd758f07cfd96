import { remembered } from '../../numeric/lists';
import { labelIn, type Label, type Language } from '../../text/language';

/** `input` may be changed by the reader; `fixed` is a result of the engine that follows nothing. */
export type Look = 'plain' | 'input' | 'fixed' | 'title' | 'caption' | 'note' | 'head' | 'label';

export interface Cell {
  value?: number | string;
  /** Without its leading "=". */
  formula?: string;
  look?: Look;
  format?: string;
  /** What the engine gives, and the sum insured in the cell's unit, which sets the rounding that is tolerated. */
  expected?: { value: number; unit: number };
}

export const FORMATS = {
  share: '0.00##%',
  factor: '0.00000000',
  count: '#,##0.0000',
  amount: '#,##0.00####',
  money: '#,##0.00',
} as const;

export const live = (formula: string, format: string = FORMATS.factor): Cell => ({ formula, format });

export const input = (value: number, format = 'General'): Cell => ({ value, format, look: 'input' });

export const letters = (column: number): string =>
  (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** Rows and columns count from 0. */
export const address = (row: number, column: number): string => `${letters(column)}${row + 1}`;

export const product = (...factors: string[]): string => factors.filter((it) => it !== '1').join('*') || '1';

export const total = (terms: readonly string[]): string =>
  terms
    .filter((it) => it !== '0')
    .join('+')
    .replaceAll('+-', '-') || '0';

/** The order of the tabs: results before their workings. */
const SECTIONS = [
  'basis',
  'rates',
  'riders',
  'policy',
  'mortality',
  'commutation',
  'workings',
  'helper',
] as const;
type Section = (typeof SECTIONS)[number];

export class Sheet {
  readonly rows: (Cell | undefined)[][] = [];
  readonly widths: number[] = [];
  readonly merges: [row: number, first: number, last: number][] = [];
  frozen = { rows: 0, columns: 0 };

  constructor(
    readonly name: string,
    readonly section: Section,
    private readonly language: Language,
  ) {}

  text(label: Label, look: Look = 'label'): Cell {
    return { value: labelIn(label, this.language), look };
  }

  /** Returns the new row's number. */
  add(...cells: (Cell | undefined)[]): number {
    return this.rows.push(cells) - 1;
  }

  set(row: number, column: number, cell: Cell): void {
    while (this.rows.length <= row) this.add();
    (this.rows[row] ??= [])[column] = cell;
  }

  /** A line of text across the first `columns` columns. */
  say(label: Label, look: Look, columns: number): void {
    this.merges.push([this.add(this.text(label, look)), 0, columns - 1]);
  }

  heads(labels: readonly Label[]): number {
    return this.add(...labels.map((label) => this.text(label, 'head')));
  }

  /** Keeps the rows so far, and the first columns, in view and on every printed page. */
  freeze(columns = 0): void {
    this.frozen = { rows: this.rows.length, columns };
  }

  /** A cell, or a run of cells down a column, as another sheet refers to it. */
  at(row: number, column: number, length = 1): string {
    const fixed = (line: number) => `$${letters(column)}$${line + 1}`;
    return `'${this.name}'!${fixed(row)}${length > 1 ? `:${fixed(row + length - 1)}` : ''}`;
  }
}

/** Sheets are named by the program alone, never after a user's text, so that their names are always legal. */
export class Book {
  readonly names = new Map<string, string>();
  private readonly byName = new Map<string, Sheet>();

  constructor(readonly language: Language) {}

  get sheets(): Sheet[] {
    return SECTIONS.flatMap((section) => [...this.byName.values()].filter((it) => it.section === section));
  }

  /** The sheet of this name; `begin` writes its head when it is first asked for. */
  sheet(label: Label, section: Section, begin?: (sheet: Sheet) => void): Sheet {
    const name = labelIn(label, this.language);
    return remembered(this.byName, name, () => {
      const sheet = new Sheet(name, section, this.language);
      begin?.(sheet);
      return sheet;
    });
  }

  /** Defines a name when it is first used. */
  named(name: string, place: () => string): string {
    remembered(this.names, name, place);
    return name;
  }
}
