import { lastOf } from '../numeric/lists';
import { AT_YEAR_START, type Flow, type Pattern } from '../valuation/flow';
import { contractOf } from './contract';
import { fixedCover, type Terms } from './policy';
import type { Tariff } from './tariff';

/** Neighbouring columns that differ only in a growing term, so that one walk through the years prices them all. */
export interface Run {
  instalments: Pattern;
  perYear: number;
  /** The years of premiums, unless a column's term ends sooner. */
  paying: number;
  /** What is paid throughout the term. */
  cover: Pattern;
  amount: number;
  /** What is paid on survival to the term's end. */
  endowment: number;
  terms: number[];
}

const isLevel = (flow: Flow): flow is Flow & { amount: number } =>
  typeof flow.amount === 'number' && flow.subject === 'insured' && flow.vestsAt === undefined;

function runOf(tariff: Tariff, terms: Terms): Run | undefined {
  const cover = fixedCover(terms);
  if (!cover) return undefined;
  const { benefits, refunds, instalments } = contractOf(tariff, cover);
  const premiums = instalments[0];
  if (refunds.length > 0 || !premiums || !isLevel(premiums)) return undefined;
  let during: (Flow & { amount: number }) | undefined;
  let atEnd: (Flow & { amount: number }) | undefined;
  for (const flow of benefits) {
    if (!isLevel(flow)) return undefined;
    const { from, to, pattern } = flow;
    if (!during && from === 0 && to === cover.term) during = flow;
    else if (!atEnd && from === cover.term && to === from + 1 && pattern === AT_YEAR_START) atEnd = flow;
    else return undefined;
  }
  return {
    instalments: premiums.pattern,
    perYear: premiums.amount,
    paying: cover.paying,
    cover: during?.pattern ?? AT_YEAR_START,
    amount: during?.amount ?? 0,
    endowment: atEnd?.amount ?? 0,
    terms: [cover.term],
  };
}

function continues(run: Run, next: Run): boolean {
  const reached = lastOf(run.terms);
  return (
    lastOf(next.terms) > reached &&
    Math.min(next.paying, reached) === run.paying &&
    next.instalments === run.instalments &&
    next.perYear === run.perYear &&
    next.cover === run.cover &&
    next.amount === run.amount &&
    next.endowment === run.endowment
  );
}

/** The columns as runs, if they are of the commonest kind: level sums on one life for terms in years. */
export function levelPlan(tariff: Tariff, columns: readonly Terms[]): Run[] | undefined {
  const { status, safety, maxEndAge } = tariff.programme;
  if (status || safety || maxEndAge !== undefined || tariff.loading.expenses.length > 0) return undefined;
  const runs: Run[] = [];
  for (const terms of columns) {
    const next = runOf(tariff, terms);
    if (!next) return undefined;
    const run = runs.at(-1);
    if (run && continues(run, next)) {
      run.paying = next.paying;
      run.terms.push(lastOf(next.terms));
    } else runs.push(next);
  }
  return runs;
}
