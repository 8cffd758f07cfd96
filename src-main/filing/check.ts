import type { Block, Document } from '../document/model';
import type { Scope } from '../document/writer';
import { Evaluator } from '../formula/evaluate';
import { freeSymbols, type Expr, type Sym } from '../formula/expression';
import { itemAt, range, runsOf } from '../numeric/lists';
import { grossPart } from '../pricing/by-risk';
import { policyName } from '../pricing/policy';
import { NO_RATE } from '../pricing/printed-rates';
import { pricePolicy, type PricedPolicy } from '../pricing/quote';
import type { RateColumn } from '../pricing/rate-layout';
import { policyAt, tariffOf, type RateTable } from '../pricing/rate-tables';
import { variantNumber, type Tariff } from '../pricing/tariff';
import type { RATE_NAMES } from '../product/names';
import type { Product } from '../product/schema';
import { words, type Words } from '../text/language';
import { refusal } from '../text/problem';
import type { WrittenBasis } from './basis';
import { equationsOf, formsIn, LiteralProgramme, type PolicyTerms, type PrintedForm } from './literal';

export const LARGEST_GAP = 1e-9;
/** Per unit of sum insured: what double precision itself loses in a difference of probabilities near 1. */
const ROUNDING_NOISE = 1e-14;

export type RateKind = keyof typeof RATE_NAMES;
export const RATE_KINDS = ['net', 'gross'] as const;

/** Ties a programme's printed formulas to the tables that they must reproduce. */
export interface ProgrammeProof {
  tariff: Tariff;
  basis: WrittenBasis;
  scope: Scope;
  rates(column: Pick<RateColumn, 'frequency' | 'part'>): Record<RateKind, Sym>;
  tables: RateTable[];
  claims: Claim[];
}

/** A figure that the document prints for a policy, and the expression that must give it. */
export interface Claim {
  priced: PricedPolicy;
  expr: Expr;
  value: number;
  /** For a small difference of large values: how large they are, which sets the rounding that is tolerated. */
  unit?: number;
}

/** The same for a figure that needs no policy. */
export interface PlainClaim extends Omit<Claim, 'priced'> {
  place: string;
  scopes: Scope[];
}

export interface Filing {
  document: Document;
  /** With its decimals stated. */
  product: Product;
  /** The blocks that hold the rates' formulas: the document's own, unless it leaves them out. */
  derivations: Block[];
  programmes: ProgrammeProof[];
  claims: PlainClaim[];
}

export interface CheckReport {
  cells: number;
  largestGap: number;
  /** The numbers of the formulas that took part. */
  formulas: Set<number>;
}

/** The corners and the middle of each block of columns; where a corner is a dash, the nearest rate to it. */
function spreadOf({ rows, columns, gross }: RateTable): number[][] {
  const sold = (column: number) =>
    rows.map((_, row) => row * columns.length + column).filter((cell) => !Number.isNaN(gross[cell]));
  const blocks = runsOf(range(0, columns.length - 1), (column) => {
    const { frequency, paying } = itemAt(columns, column);
    return JSON.stringify([frequency, paying]);
  });
  return blocks.map((block) => {
    const filled = block.map(sold).filter((cells) => cells.length > 0);
    const [left = [], right = [], centre = []] = [filled[0], filled.at(-1), filled[filled.length >> 1]];
    const cells = [centre[centre.length >> 1], left[0], left.at(-1), right[0], right.at(-1)];
    return [...new Set(cells.filter((cell) => cell !== undefined))];
  });
}

export function placeOf({ tariff, policy }: Pick<PolicyTerms, 'tariff' | 'policy'>): Words {
  const terms = policyName(policy);
  return words(
    `programme "${tariff.programme.id}" (${terms.en})`,
    `программа «${tariff.programme.id}» (${terms.ru})`,
  );
}

/** One evaluator's formulas held against figures of the document. */
class Comparison {
  constructor(
    private readonly report: CheckReport,
    private readonly place: Words,
    private readonly values: Evaluator,
    private readonly definitions: ReadonlyMap<string, PrintedForm>,
    private readonly borrowed: readonly Sym[] = [],
  ) {}

  /** `unit` is the size of what was summed to get the figure: the sum insured, say. */
  require(expr: Expr, value: number, unit: number, formula?: number): void {
    const printed = this.values.value(expr);
    const gap = Math.abs(printed - value);
    const symbols = freeSymbols(expr);
    if (!(gap <= LARGEST_GAP * Math.abs(value) + ROUNDING_NOISE * unit)) {
      const number = formula ?? this.definitions.get(symbols[0]?.key ?? '')?.number;
      throw refusal(
        words(
          `The printed formulas and the rate tables disagree in ${this.place.en}, so nothing was written. Formula (${number}) gives ${printed}, and the table holds ${value}. This is a defect of Tarifnik; please report it with the product file.`,
          `Напечатанные формулы и таблицы ставок расходятся: ${this.place.ru}. Документ не записан. Формула (${number}) дает ${printed}, а в таблице — ${value}. Это ошибка Тарифника; сообщите о ней, приложив файл продукта.`,
        ),
      );
    }
    if (gap > ROUNDING_NOISE * unit)
      this.report.largestGap = Math.max(this.report.largestGap, gap / Math.abs(value));
    for (const key of this.values.sourcesOf([...symbols, ...this.borrowed])) {
      const number = this.definitions.get(key)?.number;
      if (number) this.report.formulas.add(number);
    }
    if (formula) this.report.formulas.add(formula);
  }
}

/** How large the sums behind a rate are: an annuity's or a deeply loaded rate's far exceed the sum insured. */
const unitOf = ({ policy, premiums, valuation, cover, contract }: PricedPolicy): number =>
  policy.sum *
  Math.max(
    1,
    valuation.discounting.at(cover.term),
    -valuation.presentValue(contract.benefits.filter(({ amount }) => amount < 0)),
  ) *
  Math.max(1, premiums.net > 0 ? premiums.gross / premiums.net : 1);

function checkTable(
  proof: ProgrammeProof,
  table: RateTable,
  literal: LiteralProgramme,
  report: CheckReport,
  cellsOf: Sampling,
): void {
  const tariff = tariffOf(proof.tariff, table);
  const { definitions, equalForms } = literal.forms(itemAt(table.sexes, 0), variantNumber(tariff));
  for (const cells of cellsOf(table)) {
    cells.forEach((cell, place) => {
      // At the reference sum rather than 1, which would hide a formula that has lost its S.
      const priced = pricePolicy(tariff, policyAt(table, cell, tariff.loading.referenceSum));
      const rates = proof.rates(priced.cover);
      for (const form of [undefined, ...(place === 0 ? equalForms : [])]) {
        const values = literal.evaluator(priced, form);
        if (form && !values.sourcesOf(Object.values(rates)).has(form.symbol.key)) continue;
        const comparison = new Comparison(report, placeOf(priced), values, definitions, [
          ...proof.scope.borrowed.values(),
        ]);
        for (const kind of RATE_KINDS)
          comparison.require(
            rates[kind],
            itemAt(table[kind], cell) * priced.policy.sum,
            unitOf(priced),
            form?.number,
          );
        // A rate of nothing has no shares.
        if (form || itemAt(table.net, cell) <= NO_RATE) continue;
        table.parts?.forEach((nets, part) => {
          const [own, net] = [proof.rates({ ...priced.cover, part }), itemAt(nets, cell) * priced.policy.sum];
          comparison.require(own.net, net, unitOf(priced));
          comparison.require(
            own.gross,
            grossPart(net, itemAt(table.net, cell), itemAt(table.gross, cell)),
            unitOf(priced),
          );
        });
      }
      report.cells++;
    });
  }
}

/** The cells of a table to recompute, in groups; equal forms are tried on the first of each group. */
export type Sampling = (table: RateTable) => number[][];

/** Recomputes cells from every table by the document's own formulas, and refuses on any gap. */
export function checkFiling(
  { document, derivations, programmes, claims }: Filing,
  cellsOf: Sampling = spreadOf,
): CheckReport {
  const report: CheckReport = { cells: 0, largestGap: 0, formulas: new Set() };
  for (const proof of programmes) {
    const literal = new LiteralProgramme(derivations, proof.basis, proof.scope);
    for (const table of proof.tables) checkTable(proof, table, literal, report, cellsOf);
    for (const run of runsOf(proof.claims, ({ priced }) => priced)) {
      const { priced } = itemAt(run, 0);
      const comparison = new Comparison(
        report,
        placeOf(priced),
        literal.evaluator(priced),
        literal.forms(itemAt(priced.policy.lives, 0).sex).definitions,
      );
      for (const { expr, value, unit } of run) comparison.require(expr, value, unit ?? unitOf(priced));
    }
  }
  const equations = equationsOf(document.blocks);
  for (const { place, scopes, expr, value, unit = 1 } of claims) {
    const { definitions, stated } = formsIn(equations, scopes);
    new Comparison(
      report,
      words(`"${place}"`, `«${place}»`),
      new Evaluator(definitions, stated),
      definitions,
    ).require(expr, value, unit);
  }
  return report;
}
