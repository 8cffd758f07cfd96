import type { Expr } from '../../formula/expression';
import { itemAt, remembered, runsOf } from '../../numeric/lists';
import { words, type Label } from '../../text/language';
import { address, type Book, type Cell, type Section, type Sheet } from './book';
import { isReference, reference, textOf, Unwritable, type Term } from './terms';

// A formula is compiled before anything has an address. Until the book is laid out, it refers to slots as #17.

/** What a column or a line is: in words, as a symbol or expression, and by the number of its printed formula. */
export interface Head {
  title?: Label | undefined;
  expr?: Expr | undefined;
  remark?: Label | undefined;
  number?: number | undefined;
}

export interface Key {
  head: Label;
  width?: number;
  /** For a key that is not simply a number. */
  show?(value: number): Label;
}

export interface Table {
  id: number;
  section: Section;
  name: Label;
  title: Label;
  note: Label;
  keys: Key[];
  /** The one value that all its columns hold. */
  subject?: Head;
}

export interface Column {
  id: number;
  /** Without a table, it is a line of the first sheet. */
  table?: Table | undefined;
  head: Head;
  /** Columns stand in this order, and then in the order of their first formulas. */
  order?: number | undefined;
  nameIn?(row: readonly number[]): string;
}

export interface Slot {
  id: number;
  column: Column;
  row: readonly number[];
  term: Term;
  /** It has a cell. A plain number, or a mere reference, gets one only where a range or a reader needs it. */
  shown: boolean;
  place?: { sheet: Sheet; row: number; column: number };
}

/** Beyond these a workbook is slow to open and to recalculate. */
const MOST = { slots: 300_000, work: 4e7 };

export const TOO_LARGE = words('the tables are too large', 'таблицы слишком велики');

export function cellOf(term: Term): Cell {
  return typeof term === 'number' ? { value: term } : { formula: textOf(term) };
}

export class Slots {
  /** The elements of all arrays in all formulas. */
  private work = 0;
  private readonly list: Slot[] = [];
  private readonly byKey = new Map<string, Slot>();
  /** Results that hold references to slots, and so are dropped with them. */
  readonly ranges = new Map<string, Term>();

  at(column: Column, row: readonly number[], compile: () => Term): Slot {
    return remembered(this.byKey, `${column.id} ${row.join()}`, () => {
      const term = compile();
      if (this.list.length >= MOST.slots) throw new Unwritable(TOO_LARGE);
      const slot = {
        id: this.list.length,
        column,
        row,
        term,
        shown: typeof term !== 'number' && !isReference(term),
      };
      this.list.push(slot);
      return slot;
    });
  }

  valueOf({ id, term, shown }: Slot): Term {
    return shown && typeof term !== 'number' ? reference(`#${id}`) : term;
  }

  /** A block of slots, row by row, as an array that runs along `axes`. */
  rangeOf(block: readonly Slot[], axes: number): Term {
    if (block.every(({ term }) => term === 0)) return 0;
    for (const slot of block) slot.shown = true;
    const [first, last] = [itemAt(block, 0), itemAt(block, block.length - 1)];
    return reference(first === last ? `#${first.id}` : `#${first.id}:#${last.id}`, axes);
  }

  spend(elements: number): void {
    this.work += elements;
    if (this.work > MOST.work) throw new Unwritable(TOO_LARGE);
  }

  /** Compiles a part of the book; if it cannot be, drops what it made and says why. */
  attempt<T>(compile: () => T): T | Unwritable {
    const [{ length }, work] = [this.list, this.work];
    try {
      return compile();
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
      for (const { column, row } of this.list.splice(length)) this.byKey.delete(`${column.id} ${row.join()}`);
      this.ranges.clear();
      this.work = work;
      return error;
    }
  }

  /** Gives a slot its cell. */
  put(slot: Slot, sheet: Sheet, row: number, column: number, more: Cell = {}): void {
    slot.place = { sheet, row, column };
    sheet.set(row, column, { ...cellOf(slot.term), ...more });
  }

  /** Those that need a cell and have none yet, by table, each in the order of its rows. */
  unplaced(): Map<Table | undefined, Slot[][]> {
    const tables = new Map<Table | undefined, Slot[]>();
    for (const slot of this.list)
      if (slot.shown && !slot.place) remembered(tables, slot.column.table, () => []).push(slot);
    const byRow = (one: Slot, other: Slot) => {
      const key = one.row.findIndex((value, index) => value !== other.row[index]);
      return key < 0 ? 0 : itemAt(one.row, key) - itemAt(other.row, key);
    };
    return new Map(
      [...tables].map(([table, slots]) => [table, runsOf(slots.sort(byRow), ({ row }) => row.join())]),
    );
  }

  /** Turns every #17 into a name or an address. */
  resolve(book: Book): void {
    const placeOf = (id: string) => {
      const { place } = itemAt(this.list, Number(id));
      if (!place) throw new RangeError(`Slot ${id} has no cell`);
      return place;
    };
    for (const home of book.sheets) {
      const named = (_: string, first: string, last?: string) => {
        const [{ sheet, row, column }, slot] = [placeOf(first), itemAt(this.list, Number(first))];
        // On its own sheet a cell is easier to find by its address, but the first sheet is all names.
        const name = !last && (sheet !== home || !slot.column.table) && slot.column.nameIn?.(slot.row);
        if (name) return book.named(name, () => sheet.at(row, column));
        const end = last ? `:${address(placeOf(last).row, placeOf(last).column)}` : '';
        return `${sheet === home ? '' : `'${sheet.name}'!`}${address(row, column)}${end}`;
      };
      for (const cells of home.rows)
        for (const cell of cells)
          if (cell?.formula) cell.formula = cell.formula.replace(/#(\d+)(?::#(\d+))?/g, named);
    }
  }
}
