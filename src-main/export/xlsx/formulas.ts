import { sexOf, type Entry, type Formula, type Model } from '../../filing/live/model';
import {
  add,
  constant,
  divide,
  freeSymbols,
  isConstant,
  mapParts,
  multiply,
  partsOf,
  subtract,
  type Expr,
  type Ranging,
  type Sym,
} from '../../formula/expression';
import { itemAt, remembered } from '../../numeric/lists';

/** Among what an expression needs: some input, and some formula of this very programme. */
export const [LIVE, PROGRAMME] = ['live', 'programme'];
export const SEX = sexOf(0).key;

/** Parameters and indices of summation get keys of their own, so that none is mistaken for another or for an age. */
export const isLocal = (key: string): boolean => key.startsWith('@');
export const letterOf = (key: string): string => key.replace(/^@|#\d+/g, '');

export interface Ready extends Formula {
  locals: Sym[];
}

const ZERO = constant(0);

function withoutZeros(it: Expr): Expr {
  const isZero = (part: Expr) => isConstant(part, 0);
  if (it.kind === 'multiply') return it.factors.some(isZero) ? ZERO : it;
  return (it.kind === 'divide' && isZero(it.top)) ||
    (it.kind === 'sum' && isZero(it.body)) ||
    (it.kind === 'integral' && isZero(it.body))
    ? ZERO
    : it;
}

/** A programme's formulas made ready to compile, and what each of them depends on. */
export class Formulas {
  private readonly ready = new Map<Formula, Ready>();
  private readonly ofSymbols = new Map<string, string[]>();
  private readonly ofExpressions = new WeakMap<Expr, string[]>();
  private readonly names = new WeakMap<Expr, string>();
  private locals = 0;

  constructor(readonly model: Model) {}

  entry(key: string, sex: number | undefined): Entry | undefined {
    return this.model.entries.get(key) ?? this.model.bySex[sex ?? -1]?.get(key);
  }

  prepared(formula: Formula): Ready {
    return remembered(this.ready, formula, () => {
      const { parameters } = formula.symbol;
      const locals = parameters.map((it) => this.local(it));
      return { ...formula, locals, body: this.rewritten(formula.body, bindings(parameters, locals)) };
    });
  }

  /** The coordinates and locals that a prepared expression depends on, with `LIVE` and `PROGRAMME`. */
  needs(expr: Expr): readonly string[] {
    return remembered(this.ofExpressions, expr, () => [
      ...new Set(freeSymbols(expr).flatMap(({ key }) => this.symbolNeeds(key))),
    ]);
  }

  /** The same for a symbol, apart from its arguments. */
  symbolNeeds(root: string): readonly string[] {
    return remembered(this.ofSymbols, root, () => {
      const [needs, met] = [new Set<string>(), new Set([root])];
      for (const key of met) {
        const common = this.model.entries.get(key);
        const entries = common ? [common] : this.model.bySex.flatMap((it) => it.get(key) ?? []);
        if (!common) needs.add(entries.length > 0 ? SEX : key);
        for (const entry of entries) {
          for (const need of this.ownNeeds(entry)) needs.add(need);
          if (entry.kind !== 'formula' || this.isPolicyValue(entry, key !== root)) continue;
          const isParameter = (it: Sym) =>
            entry.symbol.parameters.some((parameter) => parameter.key === it.key);
          for (const it of freeSymbols(entry.body)) if (!isParameter(it)) met.add(it.key);
        }
        if (key !== root && common?.kind === 'formula' && this.isPolicyValue(common, true))
          for (const need of this.symbolNeeds(key)) if (!need.endsWith(' basis')) needs.add(need);
      }
      const formula = this.model.entries.get(root);
      const ofPolicy =
        formula?.kind === 'formula' &&
        formula.home !== 'basis' &&
        (formula.home !== 'programme' || formula.symbol.parameters.length === 0);
      if (ofPolicy && this.model.policy.some((key) => needs.has(key)))
        for (const key of this.model.policy) needs.add(key);
      return [...needs];
    });
  }

  /** It differs with the entry age, so it cannot be worked out once for a whole column of a table. */
  isPersonal(needs: readonly string[]): boolean {
    return this.model.ages.some((age) => needs.includes(age));
  }

  /** The same text for expressions that differ only in the keys of their locals. */
  nameOf(expr: Expr): string {
    return remembered(this.names, expr, () =>
      JSON.stringify(expr, (field, value: unknown) =>
        field === 'notation' || field === 'parameters' ? undefined : value,
      ).replace(/#\d+/g, ''),
    );
  }

  /** A premium, say: it was fixed on the pricing basis, whatever basis asks for it. */
  isPolicyValue({ home, symbol }: Formula, asked = true): boolean {
    return asked && home === 'programme' && symbol.parameters.length === 0;
  }

  private ownNeeds(entry: Entry): readonly string[] {
    if (entry.kind === 'formula') return entry.home === 'basis' ? [] : [PROGRAMME];
    if (entry.kind !== 'elsewhere') return entry.kind === 'input' || entry.column ? [LIVE] : [];
    return this.symbolNeeds(entry.target.key).flatMap((need) => {
      const source = entry.at[need] ?? need;
      return typeof source === 'string' ? source : [];
    });
  }

  private local(it: Sym): Sym {
    return { ...it, key: `@${it.notation.base}#${++this.locals}` };
  }

  /** Binds locals, and writes out those functions of a programme that would need a column for every entry age. */
  private rewritten(it: Expr, bound: ReadonlyMap<string, Expr>): Expr {
    const part = (inner: Expr) => this.rewritten(inner, bound);
    if ('index' in it) return withoutZeros(this.ranging(it, bound));
    if (it.kind !== 'symbol') return withoutZeros(mapParts(it, part));
    const entry = this.model.entries.get(it.key);
    const isFunction = entry?.kind === 'formula' && entry.home === 'programme' && it.args.length > 0;
    if (isFunction && this.isPersonal(this.symbolNeeds(it.key)))
      return this.rewritten(entry.body, bindings(entry.symbol.parameters, it.args.map(part)));
    return bound.get(it.key) ?? mapParts(it, part);
  }

  private ranging(it: Ranging, bound: ReadonlyMap<string, Expr>): Expr {
    const [from, to, index] = [
      this.rewritten(it.from, bound),
      this.rewritten(it.to, bound),
      this.local(it.index),
    ];
    const valueAt = (expr: Expr, point: Expr) =>
      this.rewritten(expr, new Map([...bound, [it.index.key, point]]));
    const { measure, ...plain } = it;
    // Between two dates of payment, a value that only steps at such dates is a constant.
    if (measure && !this.flows(it.body, it.index.key))
      return multiply(
        valueAt(it.body, divide(add(from, to), 2)),
        subtract(valueAt(measure, to), valueAt(measure, from)),
      );
    const against = measure && measure !== it.index ? { measure: valueAt(measure, index) } : {};
    return { ...plain, ...against, index, from, to, body: valueAt(it.body, index) };
  }

  /** Whether the value changes with `key` other than by steps. */
  private flows(it: Expr, key: string): boolean {
    if (it.kind === 'function' && (it.name === 'floor' || it.name === 'ceil')) return false;
    if (it.kind === 'cases')
      return [...it.cases.map(({ value }) => value), it.otherwise].some((part) => this.flows(part, key));
    if ('index' in it && it.index.key === key) return [it.from, it.to].some((part) => this.flows(part, key));
    if (it.kind !== 'symbol') return partsOf(it).some((part) => this.flows(part, key));
    const entry = this.model.entries.get(it.key);
    return (
      it.key === key ||
      it.args.some(
        (argument, place) =>
          this.flows(argument, key) &&
          (entry?.kind !== 'formula' || this.flows(entry.body, itemAt(entry.symbol.parameters, place).key)),
      )
    );
  }
}

const bindings = (parameters: readonly Sym[], values: readonly Expr[]): Map<string, Expr> =>
  new Map(parameters.map(({ key }, place) => [key, itemAt(values, place)]));
