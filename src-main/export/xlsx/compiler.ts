import type { SourceColumn } from '../../document/inputs';
import {
  frequency,
  interestBasis,
  mortalityBasis,
  ON_PRICING_BASIS,
  type Coordinates,
  type Entry,
  type Formula,
  type Model,
} from '../../filing/live/model';
import type { Expr, Ranging, Sym } from '../../formula/expression';
import { itemAt, remembered } from '../../numeric/lists';
import { Formulas, isLocal, LIVE, SEX } from './formulas';
import type { Homes, Lane, Subject } from './homes';
import type { Column, Slot, Slots } from './slots';
import { NO_FORM, operated, reference, Unwritable, type Term } from './terms';

/** Which policy a formula is about, and the values of its parameters and indices. */
export interface Frame {
  at: Coordinates;
  locals: Readonly<Record<string, number>>;
}

/** What the compilers of all programmes write to. */
export interface Workspace {
  slots: Slots;
  homes: Homes;
  /** The cell of a mortality table, if it has that age. */
  tableCell(column: SourceColumn, age: number): string | undefined;
}

export const valueIn = ({ at, locals }: Frame, key: string): number | undefined => locals[key] ?? at[key];

/**
 * Turns printed formulas into a spreadsheet's. Ages, terms and indices are known, so they are worked out; inputs
 * are not, so they stay. Each symbol gets a cell for each set of the things that it depends on.
 */
export abstract class SymbolCompiler {
  readonly formulas: Formulas;
  private readonly subjects = new Map<Formula, Subject>();
  private readonly homes = new Map<Subject, { keys: string[]; columns: Map<string, Column> }>();

  constructor(
    readonly model: Model,
    readonly workspace: Workspace,
  ) {
    this.formulas = new Formulas(model);
  }

  /** The cell of a symbol at whole arguments, shown even if it only repeats another. */
  cell(symbol: Sym, at: Coordinates, ...args: number[]): Slot {
    const entry = this.formulas.entry(symbol.key, at[SEX]);
    if (entry?.kind !== 'formula') throw new ReferenceError(`The symbol "${symbol.key}" has no formula`);
    return Object.assign(this.slotOf(entry, at, args), { shown: true });
  }

  value(expr: Expr, at: Coordinates): Term {
    return this.compile(expr, { at, locals: {} });
  }

  protected abstract ranging(expr: Ranging, frame: Frame): Term;

  protected compile(expr: Expr, frame: Frame): Term {
    if ('index' in expr) return this.ranging(expr, frame);
    if (expr.kind !== 'symbol') return operated(expr, (part) => this.compile(part, frame));
    if (isLocal(expr.key)) return frame.locals[expr.key] as number;
    const [entry, at] = this.lookUp(expr.key, frame.at);
    const args = expr.args.map((argument) => this.number(argument, frame));
    switch (entry?.kind) {
      case 'input':
        return reference(expr.key);
      case 'stated': {
        const { value, column } = entry;
        const age = column && 'table' in column && column.ageOf ? column.ageOf(...args) : args[0];
        const cell = column && age !== undefined && this.workspace.tableCell(column, age);
        return cell ? reference(cell) : typeof value === 'number' ? value : value(...args);
      }
      case 'formula': {
        const hasCell = args.length < 2 && args.every(Number.isInteger);
        return hasCell
          ? this.workspace.slots.valueOf(this.slotOf(entry, at, args))
          : this.bodyOf(entry, at, args);
      }
      default:
        if (at[expr.key] === undefined)
          throw new ReferenceError(`The symbol "${expr.key}" is used but not defined`);
        return at[expr.key] as number;
    }
  }

  /** For a date, a bound or an argument, which no input may move. */
  protected number(expr: Expr, frame: Frame): number {
    const term = this.compile(expr, frame);
    if (typeof term !== 'number') throw new Unwritable(NO_FORM);
    return term;
  }

  protected isLive(expr: Expr): boolean {
    return this.formulas.needs(expr).includes(LIVE);
  }

  protected lookUp(
    key: string,
    at: Coordinates,
  ): [Exclude<Entry, { kind: 'elsewhere' }> | undefined, Coordinates] {
    const entry = this.formulas.entry(key, at[SEX]);
    if (entry?.kind !== 'elsewhere') return [entry, at];
    const moved = { ...at };
    for (const [name, source] of Object.entries(entry.at))
      moved[name] = typeof source === 'number' ? source : (at[source] as number);
    return this.lookUp(entry.target.key, moved);
  }

  protected bodyOf(formula: Formula, at: Coordinates, args: readonly number[]): Term {
    const { locals, body } = this.formulas.prepared(formula);
    return this.compile(body, {
      at,
      locals: Object.fromEntries(locals.map(({ key }, place) => [key, itemAt(args, place)])),
    });
  }

  protected subjectOf(formula: Formula): Subject {
    return remembered(this.subjects, formula, () => {
      const { symbol, home, title, number, unprinted } = formula;
      const head = { title, number, expr: unprinted ? undefined : symbol };
      return {
        key: symbol.key,
        head,
        home,
        needs: this.formulas.symbolNeeds(symbol.key),
        index: symbol.parameters[0],
      };
    });
  }

  /** A subject's cell in the row for this frame and this value of its index. */
  protected slot(
    subject: Subject,
    frame: Frame,
    index: readonly number[],
    lane: Lane | undefined,
    compile: () => Term,
  ): Slot {
    const [{ homes, slots }, { at }] = [this.workspace, frame];
    const { keys, columns } = remembered(this.homes, subject, () => ({
      keys: homes.rowKeys(subject, this.model),
      columns: new Map(),
    }));
    const where = `${at[SEX]} ${at[interestBasis.key]} ${at[mortalityBasis.key]} ${at[frequency.key]} ${lane?.grid} ${lane?.order}`;
    const column = remembered(columns, where, () => homes.columnOf(subject, this.model, at, lane));
    return slots.at(column, [...keys.map((key) => valueIn(frame, key) as number), ...index], compile);
  }

  private slotOf(formula: Formula, asked: Coordinates, args: readonly number[]): Slot {
    const moved = asked[interestBasis.key] || asked[mortalityBasis.key];
    const at = moved && this.formulas.isPolicyValue(formula) ? { ...asked, ...ON_PRICING_BASIS } : asked;
    return this.slot(this.subjectOf(formula), { at, locals: {} }, args, undefined, () =>
      this.bodyOf(formula, at, args),
    );
  }
}
