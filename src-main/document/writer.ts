import type { Definition, Input } from '../formula/evaluate';
import { constant, renamed, symbol as symbolOf, type Expr, type Sym } from '../formula/expression';
import { typeset } from '../formula/typeset';
import { lastOf } from '../numeric/lists';
import { words, type Language, type Words } from '../text/language';
import type { Chart } from './chart';
import { inputOfYear, joined, type NamedInput, type SourceColumn } from './inputs';
import type { Block, Cell, Column, Equation, Line } from './model';
import { cited, lineOf, rich, type Part, type Rich } from './rich';

/** A printed formula, perhaps read with another risk's index in place of its own. */
export interface Citation {
  number: number;
  renaming?: readonly [from: string, to: string] | undefined;
}

export const readAs = <It extends Expr>(it: It, { renaming }: Citation): It =>
  renaming ? renamed(it, ...renaming) : it;

/** What one part of a document relies on: its numbered formulas, and the values it states. */
export interface Scope {
  formulas: Map<string, Citation>;
  /** Symbols of the second life, each with the symbol that is read for that life's sex and age. */
  borrowed: Map<string, Sym>;
  inputs: Map<string, Input>;
  /** Only in a live writer: the inputs that it met, the formulas that it does not print, and its tables' columns. */
  named: Map<string, NamedInput & { value: number }>;
  spares: Map<string, Definition>;
  columns: Map<string, SourceColumn>;
}

export interface TableDraft {
  caption: Part;
  note?: Part;
  columns: { heads: Part[]; align?: Column['align'] }[];
  rows: Cell[][];
  keyColumns?: number;
  dense?: boolean;
  tints?: number[][];
}

/** A symbol and its meaning in English and in Russian. */
export type Meaning = readonly [symbol: Expr, en: Part, ru: Part];

export const newScope = (): Scope => ({
  formulas: new Map(),
  borrowed: new Map(),
  inputs: new Map(),
  named: new Map(),
  spares: new Map(),
  columns: new Map(),
});

/** A scope that holds all that these do. */
export function merged(...scopes: Scope[]): Scope {
  const all = <Value>(part: (scope: Scope) => Map<string, Value>) =>
    new Map(scopes.flatMap((it) => [...part(it)]));
  return {
    formulas: all((it) => it.formulas),
    borrowed: all((it) => it.borrowed),
    inputs: all((it) => it.inputs),
    named: all((it) => it.named),
    spares: all((it) => it.spares),
    columns: all((it) => it.columns),
  };
}

/** Collects a document's blocks in one language, numbering sections, formulas and tables as they come. */
export class Writer {
  readonly blocks: Block[] = [];
  private scope = newScope();
  private suffix = '';
  private readonly counts = { section: 0, subsection: 0, appendix: 0, table: 0, figure: 0 };
  private readonly equations: Equation[] = [];
  private readonly said = new Map<string, string>();

  /** A live writer is for a workbook: its formulas hold named inputs in place of figures, and for any values of them. */
  constructor(
    readonly language: Language,
    readonly live = false,
  ) {}

  pick<T>(en: T, ru: T): T {
    return words(en, ru)[this.language];
  }

  line(part: Part): Line {
    return lineOf(part, this.language);
  }

  section(title: Words | string): void {
    this.counts.subsection = 0;
    this.heading(1, `${++this.counts.section}.`, title);
  }

  subsection(title: Words | string): void {
    this.heading(2, `${this.counts.section}.${++this.counts.subsection}.`, title);
  }

  appendix(title: Words): void {
    this.heading(1, `${this.pick('Appendix', 'Приложение')} ${++this.counts.appendix}`, title, true);
  }

  /** A paragraph. One that ends in a colon stays on the page of what it introduces. */
  say(en: Part, ru: Part = en): void {
    this.blocks.push({ kind: 'paragraph', ...this.sentence(en, ru), indented: true });
  }

  /** The rest of a sentence after a displayed formula. */
  goOn(en: Part, ru: Part): void {
    this.blocks.push({ kind: 'paragraph', ...this.sentence(en, ru), indented: false });
  }

  item(marker: string, en: Part, ru: Part = en): void {
    this.blocks.push({ kind: 'item', marker, ...this.sentence(en, ru) });
  }

  /** An unnumbered step of a derivation. */
  display(expr: Expr, ending = '.'): void {
    this.blocks.push({ kind: 'display', layout: typeset(expr, this.language), ending });
  }

  /** Prints a numbered formula and explains its new symbols. A second formula for a symbol is an equal form. */
  equation(symbol: Sym, body: Expr | Expr[], ...meanings: Meaning[]): number {
    const number = this.equations.length + 1;
    const ending = meanings.length > 0 ? ',' : '.';
    const equation: Equation = { kind: 'equation', number, symbol, forms: [body].flat(), ending };
    this.equations.push(equation);
    this.blocks.push(equation);
    this.rely({ number });
    if (meanings.length > 0) this.legend(this.pick('where', 'где'), meanings);
    return number;
  }

  /** Formulas printed one under another as a single sentence. */
  equationList(list: readonly (readonly [Sym, Expr | Expr[]])[], ...meanings: Meaning[]): number[] {
    const numbers = list.map(([symbol, body], index) =>
      this.equation(symbol, body, ...(index === list.length - 1 ? meanings : [])),
    );
    for (const equation of this.equations.slice(-list.length, -1)) equation.ending = ',';
    return numbers;
  }

  /** The numbers of these very formulas if all were printed before; they then count in the current scope too. */
  reuseAll(list: readonly (readonly [Sym, Expr])[], renaming?: Citation['renaming']): number[] | undefined {
    const numbers = list.flatMap(([{ key }, body]) => {
      const wanted = JSON.stringify(body);
      const same = ({ number, symbol, forms }: Equation) =>
        readAs(symbol, { number, renaming }).key === key &&
        JSON.stringify(readAs(lastOf(forms), { number, renaming })) === wanted;
      return this.equations.find(same)?.number ?? [];
    });
    if (numbers.length < list.length) return undefined;
    for (const number of numbers) this.rely({ number, renaming });
    return numbers;
  }

  reuse(symbol: Sym, body: Expr): number | undefined {
    return this.reuseAll([[symbol, body]])?.[0];
  }

  /**
   * Where these formulas were printed before, as they are or about another risk than `index`: the words that cite
   * them, as in “by formula (7)”.
   */
  cite(list: readonly (readonly [Sym, Expr])[], index?: string): Words<Rich> | undefined {
    const others = index ? this.equations.map(({ symbol }) => symbol.notation.upperRight?.at(-1)) : [];
    for (const from of new Set([undefined, ...others.filter((it) => typeof it === 'string')])) {
      const numbers = this.reuseAll(list, from && index ? [from, index] : undefined);
      if (!numbers) continue;
      const formula = numbers.length > 1 ? words('formulas', 'формулам') : words('formula', 'формуле');
      const change =
        from && index
          ? words(
              rich`, with the index “${index}” in place of “${from}”`,
              rich` с заменой индекса «${from}» на «${index}»`,
            )
          : '';
      return words(
        rich`by ${formula}${cited(...numbers)}${change}`,
        rich`по ${formula}${cited(...numbers)}${change}`,
      );
    }
    return undefined;
  }

  borrow(symbol: Sym, target: Sym): void {
    this.scope.borrowed.set(symbol.key, target);
  }

  /** The number of the subsection being written. */
  get place(): string {
    return `${this.counts.section}.${this.counts.subsection}`;
  }

  /** Undefined the first time a topic comes up; after that, the number of the subsection that covers it. */
  saidIn(topic: string): string | undefined {
    const place = this.said.get(topic);
    if (!place) this.said.set(topic, this.place);
    return place;
  }

  /** States a symbol's value. With a `source`, a workbook takes it from there. */
  given(symbol: Sym, value: Input, source?: NamedInput | SourceColumn): void {
    this.scope.inputs.set(symbol.key, value);
    if (!source || !this.live) return;
    if (!('name' in source))
      this.scope.columns.set(symbol.key, {
        ...source,
        label: joined(source.label, this.suffix.replaceAll('_', ' ')),
      });
    else this.spare(symbol, this.input(source, value as number));
  }

  /** A figure inside a formula. */
  input(source: NamedInput, value: number): Expr {
    if (!this.live) return constant(value);
    const name = source.name + this.suffix;
    this.scope.named.set(name, { ...source, name, value });
    return symbolOf(name);
  }

  /** Writes a part whose inputs are told from others of their kind by an ending to their names. */
  suffixed<T>(suffix: string, write: () => T): T {
    const outer = this.suffix;
    this.suffix += suffix;
    const result = write();
    this.suffix = outer;
    return result;
  }

  inputsByYear(source: NamedInput, values: readonly number[]): Expr[] {
    return values.map((value, year) => this.input(inputOfYear(source, year + 1, values.length), value));
  }

  /** A formula that only a workbook needs. It takes the place of any other for its symbol. */
  spare(symbol: Sym, body: Expr): Sym {
    if (this.live) this.scope.spares.set(symbol.key, { symbol, body });
    return symbol;
  }

  /** Writes a part whose formulas and values hold only for it: one sex, or one programme. */
  scoped<T>(write: () => T, scope = newScope()): { scope: Scope; result: T } {
    const outer = this.scope;
    this.scope = scope;
    const result = write();
    this.scope = outer;
    return { scope, result };
  }

  /** Also returns the blocks that a part wrote. */
  captured<T>(write: () => T): { blocks: Block[]; result: T } {
    const start = this.blocks.length;
    const result = write();
    return { blocks: this.blocks.slice(start), result };
  }

  get nextSection(): number {
    return this.counts.section + 1;
  }

  /** For the window, which shows parts of a document alone or in another order. */
  numberTablesFrom(number: number): void {
    this.counts.table = number - 1;
  }

  get nextTable(): number {
    return this.counts.table + 1;
  }

  table({ caption, note, columns, rows, keyColumns = 1, dense = false, tints }: TableDraft): void {
    this.blocks.push({
      kind: 'table',
      number: ++this.counts.table,
      caption: this.line(caption),
      ...(note ? { note: this.line(note) } : {}),
      columns: columns.map(({ heads, align = 'right' }) => ({
        heads: heads.map((it) => this.line(it)),
        align,
      })),
      rows,
      keyColumns,
      dense,
      ...(tints ? { tints } : {}),
    });
  }

  get nextFigure(): number {
    return this.counts.figure + 1;
  }

  figure(caption: Part, chart: Chart): void {
    this.blocks.push({ kind: 'figure', number: ++this.counts.figure, caption: this.line(caption), chart });
  }

  legend(opening: string, meanings: readonly Meaning[]): void {
    const entries = meanings.map(([symbol, en, ru], index) => ({
      symbol: typeset(symbol, this.language),
      meaning: [...this.line(words(en, ru)), index === meanings.length - 1 ? '.' : ';'],
    }));
    // After “where”, English needs a verb in place of the Russian dash.
    const link = opening ? this.pick('is', '—') : '—';
    this.blocks.push({ kind: 'legend', opening, link, entries });
  }

  private rely(citation: Citation): void {
    this.scope.formulas.set(JSON.stringify(citation), citation);
  }

  private sentence(en: Part, ru: Part): { text: Line; leadsOn: boolean } {
    const text = this.line(this.pick(en, ru));
    const end = text.at(-1);
    return { text, leadsOn: typeof end !== 'string' || !/[.;!?]\s*$/.test(end) };
  }

  private heading(level: 1 | 2, label: string, title: Words | string, appendix = false): void {
    const text = typeof title === 'string' ? title : title[this.language];
    this.blocks.push({ kind: 'heading', level, label, text, appendix });
  }
}
