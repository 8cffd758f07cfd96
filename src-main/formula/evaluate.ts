import { integrate, integrateAgainst } from '../numeric/integrate';
import { itemAt, remembered } from '../numeric/lists';
import { freeSymbols, isConstant, type Case, type Expr, type FunctionName, type Sym } from './expression';

export interface Definition {
  symbol: Sym;
  body: Expr;
}

/** A value that the document states rather than derives: a number, or a column of a table. */
export type Input = number | ((...args: number[]) => number);

/** The values of an equation's parameters and indices of summation, in the order of their declaration. */
type Frame = number[];
type Compiled = (frame: Frame) => number;

export const FUNCTIONS: Record<FunctionName, (...args: number[]) => number> = {
  exp: Math.exp,
  ln: Math.log,
  sqrt: Math.sqrt,
  floor: Math.floor,
  ceil: Math.ceil,
  min: Math.min,
  max: Math.max,
};

export const RELATIONS: Record<Case['when'][1], (left: number, right: number) => boolean> = {
  '<': (left, right) => left < right,
  '≤': (left, right) => left <= right,
  '=': (left, right) => left === right,
};

/** Computes expressions literally, term by term, from definitions and inputs alone. */
export class Evaluator {
  private readonly resolved = new Map<string, (...args: number[]) => number>();
  private readonly resolvable = new Map<string, boolean>();

  constructor(
    private readonly definitions: ReadonlyMap<string, Definition>,
    private readonly inputs: ReadonlyMap<string, Input>,
    /** Holds what does not depend on the policy, so that many policies share its remembered values. */
    private readonly outer?: Evaluator,
  ) {}

  value(expr: Expr): number {
    return this.compile(expr, [])([]);
  }

  /** A symbol as a function of its parameters. */
  function({ key }: Sym): (...args: number[]) => number {
    return this.resolve(key);
  }

  /** False for an expression that still holds an index of summation. */
  knows(expr: Expr): boolean {
    return freeSymbols(expr).every(({ key }) => this.canResolve(key));
  }

  /** The keys of all symbols that these ones are computed from, and their own. */
  sourcesOf(symbols: readonly Sym[]): Set<string> {
    const keys = new Set(symbols.map(({ key }) => key));
    for (const key of keys) {
      const body = this.definitions.get(key)?.body;
      for (const source of body ? freeSymbols(body) : []) keys.add(source.key);
    }
    return keys;
  }

  private canResolve(key: string): boolean {
    return remembered(this.resolvable, key, () => {
      const definition = this.definitions.get(key);
      if (!definition) return this.inputs.has(key);
      const isParameter = (it: Sym) =>
        definition.symbol.parameters.some((parameter) => parameter.key === it.key);
      return freeSymbols(definition.body).every(
        (it) => isParameter(it) || it.key === key || this.canResolve(it.key),
      );
    });
  }

  private resolve(key: string): (...args: number[]) => number {
    return remembered(this.resolved, key, () => {
      if (this.outer?.canResolve(key)) return this.outer.resolve(key);
      const definition = this.definitions.get(key);
      const input = this.inputs.get(key);
      if (definition) return this.compileDefinition(definition);
      if (input === undefined) throw new ReferenceError(`The symbol "${key}" is used but not defined`);
      return typeof input === 'number' ? () => input : input;
    });
  }

  private compileDefinition({ symbol, body }: Definition): (...args: number[]) => number {
    const parameters = symbol.parameters.map(({ key }) => key);
    // On first use, so that a recurrence can name itself.
    let ready: Compiled | undefined;
    const compiled: Compiled = (frame) => (ready ??= this.compile(body, parameters))(frame);
    const known = new Map<number, number>();
    if (parameters.length < 2) return (argument = 0) => remembered(known, argument, () => compiled([argument]));
    // A function of a year and a part of it is asked mostly about whole years.
    return (...args) =>
      args.length === 2 && args[1] === 0
        ? remembered(known, itemAt(args, 0), () => compiled(args))
        : compiled(args);
  }

  private compile(expr: Expr, bound: readonly string[]): Compiled {
    const compile = (part: Expr) => this.compile(part, bound);
    switch (expr.kind) {
      case 'number':
        return () => expr.value;
      case 'symbol': {
        const slot = bound.lastIndexOf(expr.key);
        return slot >= 0
          ? (frame) => itemAt(frame, slot)
          : applying(this.resolve(expr.key), expr.args.map(compile));
      }
      case 'add':
        return expr.terms.map(compile).reduce((left, right) => (frame) => left(frame) + right(frame));
      case 'multiply':
        return expr.factors.map(compile).reduce((left, right) => (frame) => left(frame) * right(frame));
      case 'negate': {
        const of = compile(expr.of);
        return (frame) => -of(frame);
      }
      case 'divide': {
        const [top, bottom] = [compile(expr.top), compile(expr.bottom)];
        return (frame) => top(frame) / bottom(frame);
      }
      case 'power': {
        const [base, exponent] = [compile(expr.base), compile(expr.exponent)];
        return (frame) => base(frame) ** exponent(frame);
      }
      case 'function': {
        const small = expr.name === 'ln' ? addedToOne(itemAt(expr.args, 0)) : undefined;
        return small
          ? applying(Math.log1p, [compile(small)])
          : applying(FUNCTIONS[expr.name], expr.args.map(compile));
      }
      case 'cases':
        return expr.cases.reduceRight((otherwise: Compiled, { value, when: [left, relation, right] }) => {
          const [chosen, first, second] = [compile(value), compile(left), compile(right)];
          return (frame) =>
            RELATIONS[relation](first(frame), second(frame)) ? chosen(frame) : otherwise(frame);
        }, compile(expr.otherwise));
      default: {
        const inner = (part: Expr) => this.compile(part, [...bound, expr.index.key]);
        return ranging(
          expr.kind,
          bound.length,
          compile(expr.from),
          compile(expr.to),
          inner(expr.body),
          expr.measure && inner(expr.measure),
        );
      }
    }
  }
}

/** The i of 1 + i: ln(1 + i) would lose the digits of a tiny rate if the sum were formed first. */
const addedToOne = (expr: Expr): Expr | undefined =>
  expr.kind === 'add' && expr.terms.length === 2 && isConstant(itemAt(expr.terms, 0), 1)
    ? expr.terms[1]
    : undefined;

function applying(operation: (...args: number[]) => number, args: readonly Compiled[]): Compiled {
  const [first, second] = args;
  if (!first) {
    let constant: number | undefined;
    return () => (constant ??= operation());
  }
  if (!second) return (frame) => operation(first(frame));
  if (args.length === 2) return (frame) => operation(first(frame), second(frame));
  return (frame) => operation(...args.map((argument) => argument(frame)));
}

function ranging(
  kind: 'sum' | 'product' | 'integral',
  slot: number,
  from: Compiled,
  to: Compiled,
  body: Compiled,
  measure: Compiled | undefined,
): Compiled {
  return (frame) => {
    const alongIndex = (part: Compiled) => (index: number) => {
      frame[slot] = index;
      return part(frame);
    };
    const termAt = alongIndex(body);
    const [first, last] = [from(frame), to(frame)];
    if (measure) return integrateAgainst(termAt, alongIndex(measure), first, last);
    if (kind === 'integral') return integrate(termAt, first, last);
    let result = kind === 'sum' ? 0 : 1;
    for (let index = first; index <= last; index++) {
      result = kind === 'sum' ? result + termAt(index) : result * termAt(index);
    }
    return result;
  };
}
