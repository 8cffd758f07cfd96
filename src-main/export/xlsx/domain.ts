import { divide, multiply, negate, symbol, type Expr, type Ranging, type Sym } from '../../formula/expression';
import { gaussRule } from '../../numeric/gauss';
import { itemAt, range, runsOf } from '../../numeric/lists';
import { words } from '../../text/language';
import type { Frame } from './compiler';
import type { Lane } from './homes';
import { TOO_LARGE } from './slots';
import { Unwritable } from './terms';

// The points that nested sums and integrals run over, as a block: years down, and moments of the year across.

export const [DOWN, ACROSS] = [1, 2];

type Locals = Frame['locals'];

/** Nested sums and integrals, from the outside in, with all that stood between them taken inside. */
export interface Nest {
  chain: Ranging[];
  body: Expr;
}

/** An integral is a sum of its values at Gauss's points, each times this. */
export const weightOf = ({ index }: Ranging): Sym => ({
  ...symbol(`Δ${index.notation.base}`),
  key: `${index.key} weight`,
});

export const flat = (node: Ranging): Nest => ({
  chain: [node],
  body: node.kind === 'integral' ? multiply(node.body, weightOf(node)) : node.body,
});

/** An expression as a sum of nests, with each inner sum that is `wanted` brought to the front. */
export function nestsOf(it: Expr, wanted: (inner: Ranging) => boolean): Nest[] {
  const whole = [{ chain: [], body: it }];
  const around = (inner: Expr, put: (body: Expr) => Expr) => {
    const nests = nestsOf(inner, wanted);
    return nests.some(({ chain }) => chain.length > 0)
      ? nests.map(({ chain, body }) => ({ chain, body: put(body) }))
      : undefined;
  };
  switch (it.kind) {
    case 'sum':
    case 'integral':
      return wanted(it)
        ? nestsOf(flat(it).body, wanted).map(({ chain, body }) => ({ chain: [it, ...chain], body }))
        : whole;
    case 'add': {
      const nests = it.terms.flatMap((term) => nestsOf(term, wanted));
      return nests.some(({ chain }) => chain.length > 0) ? nests : whole;
    }
    case 'negate':
      return around(it.of, negate) ?? whole;
    case 'divide':
      return around(it.top, (body) => divide(body, it.bottom)) ?? whole;
    case 'multiply':
      return (
        it.factors.reduce<Nest[] | undefined>(
          (found, factor, place) =>
            found ?? around(factor, (body) => multiply(...it.factors.with(place, body))),
          undefined,
        ) ?? whole
      );
    default:
      return whole;
  }
}

export interface Domain {
  /** The sum that runs down, if one does, and those that run across. */
  down: Ranging | undefined;
  across: Ranging[];
  /** The locals at each point, row by row. */
  points: Locals[][];
}

const UNEVEN = words(
  'the variance for the safety loading depends on the exact moment of death, and deaths are not spread evenly over the year',
  'дисперсия для рисковой надбавки зависит от точного момента смерти, а смерти распределены внутри года неравномерно',
);

const MOST_POINTS = 100_000;

export type Numbers = (expr: Expr, locals: Locals) => number;

function pointsOf([node, ...inner]: readonly Ranging[], locals: Locals, number: Numbers): Locals[] {
  if (!node) return [locals];
  if (node.measure) throw new Unwritable(UNEVEN);
  const [from, to, { key }] = [number(node.from, locals), number(node.to, locals), node.index];
  const width = to - from;
  const own =
    node.kind === 'sum'
      ? range(from, to).map((value) => ({ ...locals, [key]: value }))
      : gaussRule(width < 0.1 ? 4 : width < 1.5 ? 8 : 24).map(({ point, weight }) => ({
          ...locals,
          [key]: from + width * point,
          [weightOf(node).key]: width * weight,
        }));
  return own.flatMap((point) => pointsOf(inner, point, number));
}

/** One block, or two where a broken last year has a shorter row. Null where the rows differ in length otherwise. */
export function domainsOf(
  chain: readonly Ranging[],
  runsDown: boolean,
  locals: Locals,
  number: Numbers,
): Domain[] | null {
  const [down, across] = runsDown ? [chain[0], chain.slice(1)] : [undefined, [...chain]];
  let size = 0;
  const points = pointsOf(down ? [down] : [], locals, number).map((row) => {
    const line = pointsOf(across, row, number);
    if ((size += line.length) > MOST_POINTS) throw new Unwritable(TOO_LARGE);
    return line;
  });
  const blocks = runsOf(points, ({ length }) => length);
  return blocks.length > 2 ? null : blocks.map((rows) => ({ down, across, points: rows }));
}

const isNear = (one: number, other: number): boolean => Math.abs(one - other) < 1e-11;

/** Moments that are the same parts of successive whole years. A function's values at them can serve many sums. */
export function latticeOf(
  moments: readonly number[][],
): { first: number; lanes: (Lane | undefined)[] } | undefined {
  const first = Math.floor(itemAt(itemAt(moments, 0), 0) + 1e-11);
  const parts = itemAt(moments, 0).map((moment) => moment - first);
  const rising = parts.every((part, place) => part > (parts[place - 1] ?? -1) + 1e-9 && part < 1 + 1e-9);
  if (
    !rising ||
    !moments.every((row, year) => row.every((it, place) => isNear(it, first + year + itemAt(parts, place))))
  )
    return undefined;
  const [start = 0, next] = parts;
  if (next === undefined && isNear(start, 0)) return { first, lanes: [undefined] };
  const count = Math.round(1 / ((next ?? start + 1) - start));
  const offset = Math.round(start * count);
  if (parts.every((part, place) => isNear(part, (offset + place) / count)))
    return {
      first,
      lanes: parts.map((_, place) => ({
        grid: `1/${count}`,
        order: offset + place,
        head: `+ ${offset + place}/${count}`,
      })),
    };
  const grid = `${parts.length} ${parts.reduce((total, part) => total + part * part, start).toFixed(9)}`;
  return { first, lanes: parts.map((part, order) => ({ grid, order, head: `+ ${part.toFixed(5)}` })) };
}
