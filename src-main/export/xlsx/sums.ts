import type { Expr, Ranging, Sym } from '../../formula/expression';
import { itemAt, range, remembered } from '../../numeric/lists';
import { words } from '../../text/language';
import { SymbolCompiler, valueIn, type Frame } from './compiler';
import { ACROSS, domainsOf, DOWN, flat, latticeOf, nestsOf, weightOf, type Domain, type Nest } from './domain';
import { isLocal } from './formulas';
import type { Subject } from './homes';
import type { Head } from './slots';
import { axesOf, call, isElementwise, isReference, operated, plus, times, type Term } from './terms';

const withLocals = ({ at, locals }: Frame, more: Frame['locals']): Frame => ({
  at,
  locals: { ...locals, ...more },
});

/**
 * Adds sums, products and integrals. A sum is SUMPRODUCT over arrays: the columns of symbols as they stand, and
 * a helper column for each factor that is the same at every entry age.
 */
export class Compiler extends SymbolCompiler {
  /** Some integral was replaced by Gauss's rule. */
  approximates = false;
  private readonly nests = new WeakMap<Ranging, Nest[]>();
  private readonly flats = new WeakMap<Ranging, Nest>();
  private readonly axes = new WeakMap<Domain, Map<Expr, number>>();
  private readonly domains = new Map<string, Domain[] | null>();
  private readonly helpers = new Map<string, Subject>();
  private readonly ids = new Map<object, number>();

  protected ranging(node: Ranging, frame: Frame): Term {
    const needs = this.formulas.needs(node);
    if (node.kind === 'product') return this.product(node, frame, this.number(node.to, frame));
    if (!this.isLive(node) || this.formulas.isPersonal(needs) || needs.some(isLocal))
      return this.sum(node, frame);
    // Many policies share it, so it is worked out once.
    return this.workspace.slots.valueOf(
      this.slot(this.helper(node, needs), frame, [], undefined, () => this.sum(node, frame)),
    );
  }

  /** Each row is the row above times one more factor. */
  private product(node: Ranging, frame: Frame, to: number): Term {
    const from = this.number(node.from, frame);
    const factorAt = (value: number) => this.compile(node.body, withLocals(frame, { [node.index.key]: value }));
    if (!this.isLive(node) || to < from) return times(range(from, to).map(factorAt));
    const needs = [node.from, node.body]
      .flatMap((it) => this.formulas.needs(it))
      .filter((key) => key !== node.index.key);
    const title = words('Running product', 'Нарастающее произведение');
    const subject = this.helper(node, needs, node.index, { title, expr: node.body });
    return this.workspace.slots.valueOf(
      this.slot(subject, frame, [to], undefined, () =>
        times([this.product(node, frame, to - 1), factorAt(to)]),
      ),
    );
  }

  private sum(node: Ranging, frame: Frame): Term {
    const [from, to] = [this.number(node.from, frame), this.number(node.to, frame)];
    if (to < from || (to === from && node.kind === 'integral')) return 0;
    const nests = remembered(this.nests, node, () =>
      nestsOf(
        node,
        (it) => it === node || (it.kind !== 'product' && this.formulas.isPersonal(this.formulas.needs(it))),
      ),
    );
    // An index inside a year runs across, so that it can meet a column of years.
    const withinYear =
      node.kind === 'integral' || this.formulas.needs(node.body).some((key) => key in frame.locals);
    const isPlain =
      withinYear || nests.every(({ chain }) => chain.length === 1) || Object.keys(frame.locals).length > 0;
    const whole = remembered(this.flats, node, () => flat(node));
    if (!this.isLive(node) || (from === to && isPlain)) {
      const [points = []] = itemAt(this.domain(whole.chain, false, frame) as Domain[], 0).points;
      return plus(points.map((point) => this.compile(whole.body, withLocals(frame, point))));
    }
    const domainFor = ({ chain }: Nest) => this.domain(chain, !withinYear, frame);
    const regular = nests.every(domainFor) ? nests : [whole];
    return plus(
      regular.flatMap((nest) =>
        (domainFor(nest) as Domain[]).map((block) => this.total(nest.body, block, frame)),
      ),
    );
  }

  private domain(chain: Ranging[], runsDown: boolean, frame: Frame): Domain[] | null {
    const bounds = chain.flatMap(({ from, to }) => [...this.formulas.needs(from), ...this.formulas.needs(to)]);
    if (chain.some(({ kind }) => kind === 'integral')) this.approximates = true;
    return remembered(
      this.domains,
      `${this.idOf(chain)} ${runsDown} ${bounds.map((key) => valueIn(frame, key)).join()}`,
      () => domainsOf(chain, runsDown, {}, (expr, locals) => this.number(expr, withLocals(frame, locals))),
    );
  }

  private total(body: Expr, domain: Domain, frame: Frame): Term {
    const [rows, width] = [domain.points.length, itemAt(domain.points, 0).length];
    const array = width === 0 ? 0 : this.array(body, domain, frame);
    const axes = axesOf(array);
    const repeats = (axes & DOWN ? 1 : rows) * (axes & ACROSS ? 1 : width);
    this.workspace.slots.spend(axes ? (rows * width) / repeats : 0);
    return times([repeats, axes ? call(isReference(array) ? 'SUM' : 'SUMPRODUCT', [array]) : array]);
  }

  private axesOf(expr: Expr, { down, across }: Domain): number {
    const axes = new Map(down ? [[down.index.key, DOWN]] : []);
    const along = (it: Expr) => this.formulas.needs(it).reduce((all, key) => all | (axes.get(key) ?? 0), 0);
    for (const node of across)
      for (const { key } of [node.index, weightOf(node)])
        axes.set(key, ACROSS | along(node.from) | along(node.to));
    return along(expr);
  }

  private array(expr: Expr, domain: Domain, frame: Frame): Term {
    const axes = remembered(
      remembered(this.axes, domain, () => new Map()),
      expr,
      () => this.axesOf(expr, domain),
    );
    if (!axes) return this.compile(expr, frame);
    const needs = this.formulas.needs(expr);
    const isOwn = this.formulas.isPersonal(needs) || needs.some((key) => key in frame.locals);
    const inParts =
      isOwn && isElementwise(expr)
        ? () => operated(expr, (part) => this.array(part, domain, frame))
        : undefined;
    if (inParts && this.isLive(expr)) return inParts();
    const key = `${this.model.programme} ${this.idOf(expr)} ${this.idOf(domain)} ${needs.map((it) => valueIn(frame, it)).join()}`;
    return remembered(this.workspace.slots.ranges, key, () => {
      const points = domain.points
        .slice(0, axes & DOWN ? undefined : 1)
        .map((row) => row.slice(0, axes & ACROSS ? undefined : 1).map((it) => withLocals(frame, it)));
      const [first, ...rest] = this.isLive(expr) ? [] : points.flat().map((point) => this.number(expr, point));
      if (first !== undefined && rest.every((it) => Math.abs(it - first) <= 1e-12 * Math.abs(first)))
        return first;
      return (
        inParts?.() ??
        (expr.kind === 'symbol' ? this.ownCells(expr, points, axes) : undefined) ??
        this.helperCells(expr, domain, frame, points, axes)
      );
    });
  }

  /** A function of one argument, from the table of its own values. */
  private ownCells({ key, args }: Sym, points: Frame[][], axes: number): Term | undefined {
    const [[entry, at], [argument, other]] = [this.lookUp(key, itemAt(itemAt(points, 0), 0).at), args];
    if (entry?.kind !== 'formula' || !argument || other) return undefined;
    const moments = points.map((row) => row.map((frame) => this.number(argument, frame)));
    const lattice = latticeOf(moments);
    const cells =
      lattice &&
      moments.flatMap((row, year) =>
        row.map((moment, place) => {
          const lane = lattice.lanes[place];
          const body = () => this.bodyOf(entry, at, [lane ? moment : Math.round(moment)]);
          return this.slot(this.subjectOf(entry), { at, locals: {} }, [lattice.first + year], lane, body);
        }),
      );
    return cells && this.workspace.slots.rangeOf(cells, axes);
  }

  private helperCells(
    expr: Expr,
    { down, across }: Domain,
    frame: Frame,
    points: Frame[][],
    axes: number,
  ): Term {
    const inner = axes & ACROSS ? across : [];
    const bounds = inner.flatMap(({ from, to }) => [from, to]);
    const own = [down ?? [], across].flat().flatMap((node) => [node.index.key, weightOf(node).key]);
    const needs = [...new Set([expr, ...bounds].flatMap((it) => this.formulas.needs(it)))].filter(
      (key) => !own.includes(key),
    );
    const index = axes & DOWN ? down?.index : undefined;
    const [subject, grid] = [
      this.helper(expr, needs, index),
      bounds.map((it) => this.formulas.nameOf(it)).join(),
    ];
    const [only] =
      inner.length === 1 && inner[0]?.kind === 'sum' && inner[0].from.kind === 'number' ? inner : [];
    const cells = points.flatMap((row) =>
      row.map((point, order) => {
        const head = only ? `${only.index.notation.base} = ${point.locals[only.index.key]}` : `№ ${order + 1}`;
        const lane = inner.length > 0 ? { grid, order, head } : undefined;
        return this.slot(subject, frame, index ? [point.locals[index.key] as number] : [], lane, () =>
          this.compile(expr, point),
        );
      }),
    );
    return this.workspace.slots.rangeOf(cells, axes);
  }

  private helper(expr: Expr, needs: readonly string[], index?: Sym, own?: Head): Subject {
    return remembered(this.helpers, `${this.idOf(expr)} ${index?.key} ${needs.join()}`, () => {
      const entry = expr.kind === 'symbol' ? this.model.entries.get(expr.key) : undefined;
      const head = own ?? { expr, number: entry?.kind === 'formula' ? entry.number : undefined };
      return {
        key: `${this.formulas.nameOf(expr)} ${index?.notation.base}`,
        head,
        needs,
        home: 'helper',
        index,
      };
    });
  }

  private idOf(thing: object): number {
    return remembered(this.ids, thing, () => this.ids.size);
  }
}
