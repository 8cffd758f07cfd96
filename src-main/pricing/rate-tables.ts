import type { Cover } from '../benefits/benefit';
import { concatenated, itemAt, remembered, runsOf, sumOf } from '../numeric/lists';
import { isByTerm } from '../product/interest';
import { LIMITS } from '../product/limits';
import { withinProgramme } from '../product/own-terms';
import { usesRisks } from '../product/risk-use';
import type { Programme } from '../product/schema';
import { words } from '../text/language';
import { InputError, mapReportingAll, type Problem } from '../text/problem';
import type { Lives } from '../valuation/lives';
import { Valuation } from '../valuation/valuation';
import { forTerm, unservedAnnuitant } from './annuitants';
import { contractsOf } from './contract';
import { lackingRates } from './followed';
import { coverOf, isProblem, livesFor, type Insured, type Policy } from './policy';
import { Pricer, unsoldRates, type Rates } from './premiums';
import { livesUnder, quoteOf, variantNamed, type SoldPolicy } from './quote';
import { rateLayouts, type RateLayout } from './rate-layout';
import { blocksOf, cohortOf, planOf, type Step } from './table-plan';
import type { Pricing, Tariff } from './tariff';

export type RateTable = RateLayout & Rates;

const insuredOf = ({ sexes, rows }: RateLayout, row: number): Insured[] =>
  itemAt(rows, row).map((age, life) => ({ sex: itemAt(sexes, life), age }));

export function policyAt(table: RateLayout, cell: number, sum: number): Policy {
  const width = table.columns.length;
  return { ...itemAt(table.columns, cell % width), lives: insuredOf(table, Math.floor(cell / width)), sum };
}

export const tariffOf = (tariff: Tariff, { variant }: RateLayout): Tariff =>
  variantNamed(tariff, variant?.name);

/** Steps that share their interest and mortality, and so one running valuation. */
function alike({ discounting, basis }: Tariff, plan: Step[]): Step[][] {
  if (!basis.inPayment && !isByTerm(basis.interest)) return plan.length > 0 ? [plan] : [];
  const groups = new Map<unknown, Step[]>();
  for (const step of plan) {
    const key = basis.inPayment ? `${step.cover.term} ${step.cover.lifelong}` : discounting(step.cover);
    remembered(groups, key, () => []).push(step);
  }
  return [...groups.values()];
}

/** Tables under one loading are priced together, as one long table. */
function priceTables(tariff: Tariff, layouts: readonly RateLayout[], withParts: boolean): RateTable[] {
  const contracts = contractsOf(tariff);
  const { columns } = itemAt(layouts, 0);
  const rates = unsoldRates(columns.length * sumOf(layouts, ({ rows }) => rows.length), tariff, withParts);
  blocksOf(tariff, layouts).forEach((block, place) => {
    for (const steps of alike(tariff, planOf(contracts, columns, block))) {
      const { cover } = itemAt(steps, 0);
      const own = forTerm(tariff, cover.term);
      const cohort = cohortOf(own === tariff ? block : itemAt(blocksOf(own, layouts), place), steps);
      const pricer = new Pricer(tariff, cohort, tariff.discounting(cover), tariff.loading.referenceSum, rates);
      for (const step of steps) pricer.price(step.contract, step, step.runs);
    }
  });
  let end = 0;
  return layouts.map(({ programme, sexes, difference, payer, variant, rows }) => {
    const start = end;
    end += rows.length * columns.length;
    const part = (all: Float64Array) => all.subarray(start, end);
    const [net, gross, loadedNet] = [
      part(rates.net),
      part(rates.gross),
      rates.loadedNet && part(rates.loadedNet),
    ];
    return {
      programme,
      sexes,
      difference,
      payer,
      variant,
      rows,
      columns,
      net,
      gross,
      loadedNet,
      parts: rates.parts?.map(part),
    };
  });
}

const TOO_OLD: Problem = {
  path: ['maxEndAge'],
  message: words('Every policy would end after this age.', 'Все договоры заканчиваются позже этого возраста.'),
};

/** Why a column's first policy is not sold, at the product's field that is to blame. */
function reasonFor(tariff: Tariff, table: RateTable, column: number): Problem {
  const quote = quoteOf(tariff, policyAt(table, column, tariff.loading.referenceSum));
  const { path, message } = isProblem(quote) ? quote : TOO_OLD;
  const [field] = path;
  if (field === 'loading' || field === 'basis' || field === 'programmes') return { path, message };
  const inProgramme = { lives: ['ages'], term: ['terms'], paying: ['payingTerms'], programme: ['benefits'] };
  return {
    path: ['programmes', tariff.index, ...(inProgramme[field as keyof typeof inProgramme] ?? path)],
    message,
  };
}

/** A dash is for some ages or terms. A frequency or paying term that is never sold is a mistake. */
function refuseUnsold(tariff: Tariff, tables: readonly RateTable[]): void {
  const first = itemAt(tables, 0);
  const { columns } = first;
  const sold = columns.filter((_, column) =>
    tables.some(({ gross }) => {
      for (let cell = column; cell < gross.length; cell += columns.length)
        if (!Number.isNaN(gross[cell])) return true;
      return false;
    }),
  );
  if (sold.length === columns.length) return;
  for (const field of ['frequency', 'paying'] as const) {
    const unsold = columns.findIndex((terms) => !sold.some((it) => it[field] === terms[field]));
    if (unsold >= 0) throw new InputError([reasonFor(tariff, first, unsold)]);
  }
}

/** Missing rates count as 0 in the tables of exits, so no rate may be kept that rests on them. */
function refuseLackingRates(tariff: Tariff, table: RateTable): void {
  const { rows, columns, gross } = table;
  if (!usesRisks(tariff.programme)) return;
  const youngest = table.sexes.map((sex, life) => ({
    sex,
    age: Math.min(...rows.map((ages) => itemAt(ages, life))),
  }));
  if (!lackingRates(tariff, youngest, { term: Infinity, paying: Infinity, frequency: 1 })) return;
  rows.forEach((ages, row) => {
    const longest = { term: 0, paying: 0, frequency: 1 as const };
    columns.forEach((terms, column) => {
      if (Number.isNaN(gross[row * columns.length + column])) return;
      const { term, paying } = coverOf(terms, itemAt(ages, 0), 2 * LIMITS.years) as Cover;
      longest.term = Math.max(longest.term, term);
      if (terms.frequency !== 'single') longest.paying = Math.max(longest.paying, paying);
    });
    const problem = lackingRates(tariff, insuredOf(table, row), longest);
    if (problem) throw new InputError([problem]);
  });
}

function refuseUnservedAnnuitants(tariff: Tariff, table: RateTable): void {
  if (!tariff.basis.inPayment?.mortality) return;
  table.gross.forEach((rate, cell) => {
    const policy = policyAt(table, cell, 1);
    if (Number.isNaN(rate) || policy.term === 'life') return;
    const insured = itemAt(policy.lives, 0);
    const problem = unservedAnnuitant(tariff, insured, (coverOf(policy, insured.age, 0) as Cover).term);
    if (problem) throw new InputError([problem]);
  });
}

function programmeTables(tariff: Tariff, layouts: readonly RateLayout[], withParts: boolean): RateTable[] {
  const tables = concatenated(
    runsOf(layouts, ({ variant }) => variant).map((run) =>
      priceTables(tariffOf(tariff, itemAt(run, 0)), run, withParts),
    ),
  );
  for (const table of tables) {
    refuseLackingRates(tariff, table);
    refuseUnservedAnnuitants(tariff, table);
  }
  refuseUnsold(tariff, tables);
  return tables;
}

/** The policies of one row, at the reference sum and without being priced again; undefined where there is a dash. */
export function soldInRow(main: Tariff, table: RateTable): (row: number) => (SoldPolicy | undefined)[] {
  const tariff = tariffOf(main, table);
  const [contracts, sum] = [contractsOf(tariff), tariff.loading.referenceSum];
  return (row) => {
    const insured = insuredOf(table, row);
    let entering: Lives | undefined;
    return table.columns.map((terms, column) => {
      const gross = sum * itemAt(table.gross, row * table.columns.length + column);
      if (Number.isNaN(gross)) return undefined;
      entering ??= livesFor(tariff, insured) as Lives;
      const cover = coverOf(terms, itemAt(insured, 0).age, entering.horizon) as Cover;
      const lives = tariff.basis.inPayment?.mortality ? livesUnder(tariff, insured, cover.term) : entering;
      const valuation = new Valuation(lives, tariff.discounting(cover), cover.term);
      const policy = { lives: insured, sum, ...terms };
      return { tariff, policy, cover, contract: contracts(cover), valuation, premiums: { gross } };
    });
  };
}

/** `withParts` says which programmes also get the net rate of each benefit. */
export const rateTables = (
  { tariffs }: Pick<Pricing, 'tariffs'>,
  withParts?: (programme: Programme) => boolean,
): RateTable[] =>
  concatenated(
    mapReportingAll(tariffs, (tariff) =>
      withinProgramme(tariff.programme, tariff.index, () =>
        programmeTables(tariff, rateLayouts(tariff), withParts?.(tariff.programme) ?? false),
      ),
    ),
  );
