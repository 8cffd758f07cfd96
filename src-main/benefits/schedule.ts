import { rich, type Rich } from '../document/rich';
import {
  add,
  at,
  byYear,
  cases,
  ceil,
  divide,
  multiply,
  negate,
  power,
  subtract,
  symbol,
  when,
  type Expr,
  type Operand,
  type Sym,
} from '../formula/expression';
import { j, k, t } from '../formula/symbols';
import { zeros } from '../numeric/lists';
import { stepsInYear, type Schedule } from '../product/benefit-schema';
import { FREQUENCY_NAMES } from '../product/names';
import { words, type Words } from '../text/language';
import { percentInBoth } from '../text/numbers';
import { EVERY_YEAR, flowOf, flowsUntil, type Flow, type Pattern, type Subject } from '../valuation/flow';
import type { Derivation } from './benefit';

// How a sum changes from year to year: for the engine, as a formula, and in words.

export const LEVEL: Schedule = { kind: 'level' };

/** A loan at no interest is repaid in equal parts. */
const normal = (schedule: Schedule): Schedule =>
  schedule.kind === 'loan' && schedule.rate === 0
    ? { kind: 'decreasing', perYear: schedule.perYear }
    : schedule;

const rateOf = (schedule: Schedule): number => ('rate' in schedule ? schedule.rate : 0);

/** The multiplier in each of `steps` steps, which are a falling sum's term. The last one repeats. */
export function multipliers(schedule: Schedule, steps: number): readonly number[] {
  if (schedule.kind === 'level') return EVERY_YEAR;
  if (schedule.kind === 'by-year') return schedule.values;
  const growth = 1 + rateOf(schedule) / stepsInYear(schedule);
  const list = zeros(Math.ceil(steps));
  if (schedule.kind === 'increasing' || schedule.kind === 'indexed') {
    for (let year = 0; year < steps; year++)
      list[year] = schedule.kind === 'indexed' ? growth ** year : year + 1;
    return list;
  }
  // What is owed is the value of the level payments still to come.
  for (let step = steps - 1, owed = 0, v = 1 / growth; step >= 0; step--) list[step] = owed = 1 + v * owed;
  for (let step = 0, lent = list[0] as number; step < steps; step++) (list[step] as number) /= lent;
  return list;
}

/** The benefits of a loan mostly share one schedule, and are asked for one after another. */
let last: { schedule: Schedule; byMonth: readonly number[] } | undefined;

function balances(schedule: Schedule, months: number): readonly number[] {
  const steps = stepsInYear(schedule);
  if (
    last?.byMonth.length === months &&
    stepsInYear(last.schedule) === steps &&
    rateOf(last.schedule) === rateOf(schedule)
  )
    return last.byMonth;
  const byStep = multipliers(schedule, (months * steps) / 12);
  last = { schedule, byMonth: steps === 12 ? byStep : byStep.flatMap((it) => zeros(12 / steps).fill(it)) };
  return last.byMonth;
}

/** The flows of a sum that follows a schedule, from policy year `from` to the term's end. */
export function scheduledFlows(
  { amount = 1, schedule = LEVEL }: { amount?: number | undefined; schedule?: Schedule | undefined },
  pattern: Pattern,
  subject: Subject,
  on: number,
  from: number,
  term: number,
): Flow[] {
  const steps = stepsInYear(schedule);
  if (steps === 1) return flowsUntil(pattern, subject, from, term, amount, multipliers(schedule, term), { on });
  const byMonth = balances(schedule, Math.round(12 * term));
  return [
    flowOf(pattern, subject, from, Math.ceil(term), amount, EVERY_YEAR, {
      on,
      byMonth: from > 0 ? byMonth.slice(12 * from) : byMonth,
    }),
  ];
}

/** What a schedule is a function of: the year's number, or the step's. */
const indexOf = (schedule: Schedule, { survival }: Derivation): Sym =>
  stepsInYear(schedule) > 1 ? k : survival.year;

function scheduleExpr(original: Schedule, derivation: Derivation): Expr | undefined {
  const { writer, input } = derivation;
  const [schedule, steps] = [writer.live ? original : normal(original), stepsInYear(original)];
  const [year, term] = [indexOf(schedule, derivation), multiply(steps, derivation.term)];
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
      const repayments = (count: Expr) => subtract(1, power(add(1, divide(rate, steps)), negate(count)));
      const free = writer.live ? [when(rate, '=', 0, divide(left, term))] : [];
      return cases(free, divide(repayments(left), repayments(term)));
    }
  }
}

/** What is said of the amount, as the predicate of a sentence. */
export function schedulePhrase(schedule: Schedule): Words<Rich> | undefined {
  const rate = percentInBoth(rateOf(schedule));
  const steps = stepsInYear(schedule) as keyof typeof FREQUENCY_NAMES;
  const often = FREQUENCY_NAMES[steps];
  return {
    level: undefined,
    increasing: words(
      rich`grows each year by its first year’s amount`,
      rich`ежегодно увеличивается на свою первоначальную величину`,
    ),
    decreasing: words(
      rich`falls ${steps === 1 ? 'each year' : often} by equal steps`,
      rich`${often} уменьшается равными долями`,
    ),
    indexed: words(rich`is indexed by ${rate} a year`, rich`ежегодно индексируется на ${rate}`),
    'by-year': words(rich`is set for each year`, rich`устанавливается для каждого года`),
    loan:
      steps !== 1
        ? words(
            rich`follows the balance, at the start of each repayment period, of a loan at a nominal ${rate} a year that is repaid ${often} by level payments`,
            rich`соответствует остатку долга на начало платежного периода по кредиту, выданному под номинальную ставку ${rate} годовых и погашаемому ${often} равными платежами`,
          )
        : words(
            rich`follows the opening balance of a loan at ${rate} a year that is repaid by level yearly payments`,
            rich`соответствует остатку долга на начало года по кредиту, выданному под ${rate} годовых и погашаемому равными ежегодными платежами`,
          ),
  }[schedule.kind];
}

function scheduleSymbol(derivation: Derivation, schedule: Schedule): Sym {
  const index = indexOf(schedule, derivation);
  return symbol({ base: 'b', lowerRight: [index], upperRight: [derivation.risk] }, index);
}

/** The multiplier b of a changing amount in the step of this number; a level amount has none. */
export const multiplierOfStep = (derivation: Derivation, schedule: Schedule = LEVEL, number: Expr): Operand =>
  schedule.kind === 'level' ? 1 : at(scheduleSymbol(derivation, schedule), number);

/** The same in the year of this number. A sum that steps within a year is that of its month j. */
export function multiplierIn(derivation: Derivation, schedule: Schedule = LEVEL, year: Expr): Operand {
  const steps = stepsInYear(schedule);
  const inYear = steps === 12 ? j : ceil(divide(j, 12 / steps));
  return multiplierOfStep(
    derivation,
    schedule,
    steps > 1 ? add(multiply(steps, subtract(year, 1)), inYear) : year,
  );
}

/** The same at time t. */
export const multiplierAtTime = (derivation: Derivation, schedule: Schedule | undefined): Operand =>
  multiplierOfStep(derivation, schedule, ceil(multiply(stepsInYear(schedule), t)));

export function defineSchedule(derivation: Derivation, schedule: Schedule = LEVEL): void {
  const { writer, risk } = derivation;
  const [body, phrase] = [scheduleExpr(schedule, derivation), schedulePhrase(schedule)];
  if (!body || !phrase) return;
  const [multiplier, index] = [scheduleSymbol(derivation, schedule), indexOf(schedule, derivation)];
  const printed = writer.cite([[multiplier, body]], risk);
  if (printed)
    return writer.say(
      rich`The benefit follows the same schedule: its multiplier ${multiplier} is given ${printed}.`,
      rich`Выплата следует тому же графику: множитель ${multiplier} определяется ${printed}.`,
    );
  const [count, span] = [multiply(stepsInYear(schedule), derivation.term), stepsInYear(schedule) > 1];
  writer.say(
    rich`The benefit ${phrase}. The multiplier for ${span ? rich`period ${index} of ${count}` : rich`its year ${index}`} is`,
    rich`Выплата ${phrase}. В ${index}-м ${span ? rich`из ${count} периодов` : 'году'} к ней применяется множитель`,
  );
  writer.equation(multiplier, body);
}
