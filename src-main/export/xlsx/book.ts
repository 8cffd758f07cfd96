import { itemAt, remembered, runsOf } from '../../numeric/lists';
import { labelIn, type Label, type Language, type Words } from '../../text/language';

/** `input` may be changed by the reader; `fixed` is a result of the engine that follows nothing. */
export type Look = 'plain' | 'input' | 'fixed' | 'title' | 'caption' | 'note' | 'head' | 'label';

export interface Run {
  text: string;
  script?: 'superscript' | 'subscript' | undefined;
}

export interface Cell {
  value?: number | string;
  /** Without its leading "=". */
  formula?: string;
  look?: Look;
  /** Without one, a figure of the workings is shown to suit its column. */
  format?: string;
  /** The text again, with its upper and lower indices. */
  runs?: Run[];
  /** What the engine gives, and the sum insured in the cell's unit, which sets the rounding that is tolerated. */
  expected?: { value: number; unit: number };
}

export const FORMATS = {
  share: '0.00##%',
  factor: '0.00000000',
  count: '#,##0.0000',
  money: '#,##0.00',
} as const;

export const decimalsCode = (decimals: number): string => (decimals > 0 ? `0.${'0'.repeat(decimals)}` : '0');

export const input = (value: number, format = 'General'): Cell => ({ value, format, look: 'input' });

export const letters = (column: number): string =>
  (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** Rows and columns count from 0. */
export const address = (row: number, column: number): string => `${letters(column)}${row + 1}`;

/** The order of the tabs: results before their workings. */
const SECTIONS = [
  'basis',
  'rates',
  'riders',
  'policy',
  'surrender',
  'profit',
  'mortality',
  'commutation',
  'workings',
  'reserves',
  'helper',
] as const;
export type Section = (typeof SECTIONS)[number];

export class Sheet {
  readonly rows: (Cell | undefined)[][] = [];
  /** Its results may lose digits by no fault of theirs, as a rule for integrals does on a function that is not smooth. */
  approximate = false;
  readonly widths: number[] = [];
  /** The rows that hold a line of text. */
  readonly lines: number[] = [];
  readonly merges: [row: number, first: number, last: number][] = [];
  /** The heads: the rows and columns that stay in view. From `first` on, they are also on every printed page. */
  frozen = { first: 0, rows: 0, columns: 0 };

  constructor(
    readonly name: string,
    readonly section: Section,
    readonly language: Language,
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

  /** A line of text across the page. */
  say(label: Label | Cell, look: Look): void {
    this.lines.push(
      this.add(typeof label === 'string' || 'en' in label ? this.text(label, look) : { ...label, look }),
    );
  }

  heads(labels: readonly Label[]): number {
    return this.add(...labels.map((label) => this.text(label, 'head')));
  }

  /** Two rows of heads, in which neighbours of one group share the upper cell. */
  groupedHeads(keys: readonly Label[], heads: readonly { group: Words; label: Label }[]): void {
    const upper = this.heads([...keys, ...heads].map(() => ''));
    let first = keys.length;
    for (const run of runsOf(heads, ({ group }) => group.en)) {
      this.set(upper, first, this.text(itemAt(run, 0).group, 'head'));
      this.merges.push([upper, first, (first += run.length) - 1]);
    }
    this.heads([...keys, ...heads.map(({ label }) => label)]);
    this.freeze(keys.length, 2);
  }

  /** Ends the heads, whose last `rows` are those of the columns. */
  freeze(columns = 0, rows = 1): void {
    this.frozen = { first: this.rows.length - rows, rows: this.rows.length, columns };
  }

  /** A cell as another sheet refers to it. */
  at(row: number, column: number): string {
    return `'${this.name}'!$${letters(column)}$${row + 1}`;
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

  /** A new sheet, numbered if its name is taken. */
  sheet(label: Label, section: Section): Sheet {
    const wanted = labelIn(label, this.language);
    let name = wanted;
    for (let number = 2; this.byName.has(name); number++) name = `${wanted} (${number})`;
    return remembered(this.byName, name, () => new Sheet(name, section, this.language));
  }

  /** A named figure on a line of its own: what it is, its value and its name. Returns the row. */
  line(sheet: Sheet, name: string, label: Cell, cell?: Cell): number {
    const row = sheet.add(label, cell, sheet.text(name));
    this.named(name, () => sheet.at(row, 1));
    return row;
  }

  /** Defines a name when it is first used. */
  named(name: string, place: () => string): string {
    remembered(this.names, name, place);
    return name;
  }
}
