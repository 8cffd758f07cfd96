import type { Cover } from '../benefits/benefit';
import type { Sex } from '../mortality/table';
import { itemAt } from '../numeric/lists';
import type { Basis } from '../product/basis';
import { LIMITS } from '../product/limits';
import { dependsOnAge, lengthOf } from '../product/months';
import { FREQUENCY_NAMES, PERSON_NAMES, termName } from '../product/names';
import type { Frequency, PayingTerm, Programme, Term } from '../product/schema';
import { duration, years } from '../text/grammar';
import { inBoth, words, type Words } from '../text/language';
import type { Problem } from '../text/problem';
import { Lives } from '../valuation/lives';
import { mapFollowed } from '../valuation/status';
import { serves } from './annuitants';
import { followedOf } from './followed';
import type { Tariff } from './tariff';

export interface Insured {
  sex: Sex;
  age: number;
}

export interface Terms {
  term: Term;
  paying?: PayingTerm | undefined;
  frequency: Frequency;
}

export interface Policy extends Terms {
  lives: Insured[];
  sum: number;
}

/**
 * Pricing steps return the reason why a policy cannot be sold rather than throw it:
 * a quote reports it, and a rate table shows a dash.
 */
export const isProblem = (result: object): result is Problem => 'message' in result;

export function missingSex({ mortality }: Basis, sex: Sex): Words {
  const known = [...mortality.keys()].join(', ');
  return words(
    `The product has no mortality for "${sex}"; it has ${known}.`,
    `В продукте не задана смертность для «${sex}»; заданы: ${known}.`,
  );
}

export const outsideTable = (age: number, first: number, last: number): Words =>
  words(
    `Age ${age} is outside the mortality table, which serves ages ${first} to ${last}.`,
    `Возраст ${age} выходит за пределы таблицы смертности: допустимы возрасты от ${first} до ${last}.`,
  );

function unserved({ basis }: Tariff, { sex, age }: Insured, index: number): Problem | undefined {
  const mortality = basis.mortality.get(sex);
  if (!mortality) return { path: ['lives', index, 'sex'], message: missingSex(basis, sex) };
  if (serves(mortality, age)) return undefined;
  return {
    path: ['lives', index, 'age'],
    message: outsideTable(age, mortality.firstAge, mortality.lastEntryAge),
  };
}

function wrongCount({ status, benefits }: Programme, count: number): Words | undefined {
  if (!status)
    return count === 1
      ? undefined
      : words('This programme insures one life.', 'По этой программе страхуется одно лицо.');
  if (count < 2 && status === 'payer')
    return words(
      'The payer is missing; give a second life.',
      'Не указан плательщик взносов; добавьте второе лицо.',
    );
  if (count < 2)
    return words(
      'This programme insures several lives; the second is missing.',
      'По этой программе страхуется несколько лиц; не указано второе.',
    );
  const most =
    status === 'payer' || benefits.some(({ kind }) => kind === 'reversionary-annuity') ? 2 : LIMITS.lives;
  return count > most
    ? words(
        `This programme insures at most ${most} lives.`,
        `По этой программе число застрахованных — не больше ${most}.`,
      )
    : undefined;
}

export function livesFor(tariff: Tariff, insured: readonly Insured[]): Lives | Problem {
  const message = wrongCount(tariff.programme, insured.length);
  if (message) return { path: ['lives'], message };
  const problem = insured.map((person, index) => unserved(tariff, person, index)).find(Boolean);
  if (problem) return problem;
  const followed = followedOf(
    tariff,
    insured.map(({ sex }) => sex),
  );
  return new Lives(mapFollowed(followed, ({ survival, life }) => survival.life(itemAt(insured, life).age)));
}

const ageReached = (field: string, age: number): Problem => ({
  path: [field],
  message: words(
    `The insured is already ${age}: no years are left.`,
    `Возраст застрахованного — уже ${years(age).ru}: срок получается нулевым или отрицательным.`,
  ),
});

/** Settles the terms in years. "To age" counts from the first insured's age. */
export function coverOf(
  { term, paying = 'term', frequency }: Terms,
  age: number,
  horizon: number,
): Cover | Problem {
  const yearsOf = (span: Term | PayingTerm) =>
    dependsOnAge(span) ? span.toAge - age : (lengthOf(span) as number);
  const termYears = term === 'life' ? horizon : yearsOf(term);
  const payingYears = paying === 'term' ? termYears : yearsOf(paying);
  if (termYears <= 0) return ageReached('term', age);
  if (payingYears <= 0) return ageReached('paying', age);
  if (payingYears > termYears && term !== 'life') {
    const [longer, shorter] = [duration(payingYears), duration(termYears)];
    const message = words(
      `The paying term (${longer.en}) is longer than the term (${shorter.en}).`,
      `Срок уплаты взносов (${longer.ru}) больше срока страхования (${shorter.ru}).`,
    );
    return { path: ['paying'], message };
  }
  return {
    term: termYears,
    lifelong: term === 'life',
    paying: frequency === 'single' ? 1 : Math.min(payingYears, termYears),
    frequency,
  };
}

/** A policy in a few words: “man 40, 10 years, yearly”. */
export const policyName = ({
  lives,
  term,
  paying = 'term',
  frequency,
  variant,
}: Omit<Policy, 'sum'> & { variant?: string | undefined }): Words =>
  inBoth((language) =>
    [
      ...lives.map(({ sex, age }) => `${PERSON_NAMES[sex][language]} ${age}`),
      termName(term)[language],
      FREQUENCY_NAMES[frequency][language] +
        (paying === 'term' || frequency === 'single' ? '' : ` (${termName(paying)[language]})`),
      ...(variant === undefined ? [] : [variant]),
    ].join(', '),
  );

/** A term in the words that the command line takes. */
export const termCode = (term: Term | PayingTerm): number | string =>
  typeof term !== 'object' ? term : dependsOnAge(term) ? `to:${term.toAge}` : `${term.months}m`;
