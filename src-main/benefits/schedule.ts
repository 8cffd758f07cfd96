import { rich, type Rich } from '../document/rich';
import {
  add,
  at,
  byYear,
  cases,
  divide,
  power,
  subtract,
  symbol,
  when,
  type Expr,
  type Operand,
  type Sym,
} from '../formula/expression';
import { lastOf } from '../numeric/lists';
import type { Schedule } from '../product/benefit-schema';
import { words, type Words } from '../text/language';
import { percentInBoth } from '../text/numbers';
import { EVERY_YEAR } from '../valuation/flow';
import type { Derivation } from './benefit';

// How a sum changes from year to year: for the engine, as a formula, and in words.

export const LEVEL: Schedule = { kind: 'level' };

/** A loan at no interest is repaid in equal parts. */
const normal = (schedule: Schedule): Schedule =>
  schedule.kind === 'loan' && schedule.rate === 0 ? { kind: 'decreasing' } : schedule;

/** The multiplier in each of `years` years, which are a falling sum's term. The last one repeats. */
export function multipliers(original: Schedule, years: number): readonly number[] {
  const schedule = normal(original);
  if (schedule.kind === 'level') return EVERY_YEAR;
  if (schedule.kind === 'by-year') return schedule.values;
  const growth = 1 + ('rate' in schedule ? schedule.rate : 0);
  const list: number[] = [];
  if (schedule.kind === 'increasing' || schedule.kind === 'indexed') {
    for (let year = 0; year < years; year++) list.push(schedule.kind === 'indexed' ? growth ** year : year + 1);
    return list;
  }
  // What is owed is the value of the level payments still to come.
  for (let left = 1, owed = 0, v = 1 / growth; left <= years; left++) list.push((owed = 1 + v * owed));
  const lent = lastOf(list);
  return list.reverse().map((owed) => owed / lent);
}

function scheduleExpr(
  original: Schedule,
  { writer, survival: { year }, term, input }: Derivation,
): Expr | undefined {
  const schedule = writer.live ? original : normal(original);
  const left = add(subtract(term, year), 1);
  switch (schedule.kind) {
    case 'level':
      return undefined;
    case 'increasing':
      return year;
    case 'decreasing':
      return divide(left, term);
    case 'indexed':
      return power(
        add(1, input('schedule_rate', words('indexation', 'индексация'), schedule.rate)),
        subtract(year, 1),
      );
    case 'by-year':
      return byYear(year, schedule.values);
    case 'loan': {
      const rate = input('schedule_rate', words('the loan’s rate', 'ставка по кредиту'), schedule.rate);
      const repayments = (years: Expr) => subtract(1, power(divide(1, add(1, rate)), years));
      const free = writer.live ? [when(rate, '=', 0, divide(left, term))] : [];
      return cases(free, divide(repayments(left), repayments(term)));
    }
  }
}

/** What is said of the amount, as the predicate of a sentence. */
export function schedulePhrase(schedule: Schedule): Words<Rich> | undefined {
  const rate = percentInBoth('rate' in schedule ? schedule.rate : 0);
  return {
    level: undefined,
    increasing: words(
      rich`grows each year by its first year’s amount`,
      rich`ежегодно увеличивается на свою первоначальную величину`,
    ),
    decreasing: words(rich`falls each year by equal steps`, rich`ежегодно уменьшается равными долями`),
    indexed: words(rich`is indexed by ${rate} a year`, rich`ежегодно индексируется на ${rate}`),
    'by-year': words(rich`is set for each year`, rich`устанавливается для каждого года`),
    loan: words(
      rich`follows the opening balance of a loan at ${rate} a year that is repaid by level yearly payments`,
      rich`соответствует остатку долга на начало года по кредиту, выданному под ${rate} годовых и погашаемому равными ежегодными платежами`,
    ),
  }[schedule.kind];
}

const scheduleSymbol = ({ survival: { year }, risk }: Derivation): Sym =>
  symbol({ base: 'b', lowerRight: [year], upperRight: [risk] }, year);

/** The multiplier b of a changing amount in a year; a level amount has none. */
export const multiplierIn = (derivation: Derivation, schedule: Schedule = LEVEL, year: Expr): Operand =>
  schedule.kind === 'level' ? 1 : at(scheduleSymbol(derivation), year);

export function defineSchedule(derivation: Derivation, schedule: Schedule = LEVEL): void {
  const { writer, survival } = derivation;
  const [body, phrase] = [scheduleExpr(schedule, derivation), schedulePhrase(schedule)];
  if (!body || !phrase) return;
  writer.say(
    rich`The benefit ${phrase}. The multiplier for its year ${survival.year} is`,
    rich`Выплата ${phrase}. В ${survival.year}-м году к ней применяется множитель`,
  );
  writer.equation(scheduleSymbol(derivation), body);
}
