import { Option, type Command } from 'commander';
import { SEXES } from '../mortality/table';
import { LIMITS } from '../product/limits';
import type { PolicyForm } from '../product/policy-schema';
import { frequencySchema, type Frequency, type PayingTerm, type Term } from '../product/schema';
import { parseTypedDate } from '../text/grammar';
import { parseTypedNumber } from '../text/numbers';
import { badArgument, say } from './session';

export interface PolicyOptions {
  programme: string;
  life: PolicyForm['lives'];
  start?: string;
  term: Term;
  paying?: PayingTerm;
  frequency: Frequency;
  sum: number;
  variant?: string;
}

function isoDate(text: string): string {
  const date = parseTypedDate(text);
  if (date) return date;
  throw badArgument(
    'Expected a date, such as 2027-03-01 or 01.03.2027.',
    'Ожидается дата, например 2027-03-01 или 01.03.2027.',
  );
}

function addLife(text: string, lives: PolicyForm['lives'] = []): PolicyForm['lives'] {
  const [, name, rest = ''] = /^(\w+):(.+)$/.exec(text) ?? [];
  const [sex, born] = [SEXES.find((it) => it === name), parseTypedDate(rest)];
  if (sex && /^\d+$/.test(rest)) return [...lives, { sex, age: Number(rest) }];
  if (sex && born) return [...lives, { sex, born }];
  throw badArgument(
    'Expected male:AGE, female:AGE or unisex:AGE, in whole years, or a date of birth in place of the age.',
    'Ожидается male:ВОЗРАСТ, female:ВОЗРАСТ или unisex:ВОЗРАСТ в полных годах либо дата рождения вместо возраста.',
  );
}

function span(text: string): Exclude<Term, 'life'> {
  const months = Number(/^(\d+)m$/.exec(text)?.[1]);
  if (months >= 1 && months <= 12 * LIMITS.years) return { months };
  const [, toAge, digits] = /^(to:)?(\d+)$/.exec(text) ?? [];
  const value = Number(digits);
  if (value >= 1 && value <= LIMITS.years) return toAge ? { toAge: value } : value;
  throw badArgument(
    `Expected whole years from 1 to ${LIMITS.years}, months such as 18m, or to:AGE.`,
    `Ожидается целое число лет от 1 до ${LIMITS.years}, число месяцев (например, 18m) или to:ВОЗРАСТ.`,
  );
}

function frequency(text: string): Frequency {
  const known = [...frequencySchema.values];
  const found = known.find((it) => String(it) === text);
  if (found) return found;
  throw badArgument(`Expected one of ${known.join(', ')}.`, `Допустимые значения: ${known.join(', ')}.`);
}

export function positiveAmount(text: string): number {
  // A comma is refused: 100,000 and 100,5 would mean different things by it.
  const sum = text.includes(',') ? undefined : parseTypedNumber(text);
  if (sum !== undefined && sum > 0 && sum <= LIMITS.amount) return sum;
  throw badArgument(
    'Expected a number above zero, with a point and no commas.',
    'Ожидается число больше нуля, с точкой и без запятых.',
  );
}

/** The flags that describe one policy. Unless it is `required`, the command checks for itself that they are whole. */
export function addPolicyOptions(command: Command, required: boolean): Command {
  const needed = <T>(flags: string, help: string, parse: (text: string, before: T) => T) =>
    new Option(flags, help).argParser(parse).makeOptionMandatory(required);
  return command
    .requiredOption('--programme <id>', say('the programme’s id', 'код программы'))
    .addOption(
      needed(
        '--life <sex:age>',
        say(
          'the insured, such as male:40 or male:1986-05-17; repeat for several lives',
          'застрахованный, например male:40 или male:1986-05-17; для нескольких лиц повторите',
        ),
        addLife,
      ),
    )
    .option(
      '--start <date>',
      say('when cover starts; needed with a date of birth', 'дата начала страхования; нужна при дате рождения'),
      isoDate,
    )
    .addOption(
      needed(
        '--term <term>',
        say(
          'years, months such as 18m, life or to:AGE',
          'число лет, месяцев (например, 18m), life или to:ВОЗРАСТ',
        ),
        (text): Term => (text === 'life' ? text : span(text)),
      ),
    )
    .option(
      '--paying <term>',
      say(
        'the paying term: years, months or to:AGE (default: the term)',
        'срок уплаты: число лет, месяцев или to:ВОЗРАСТ (по умолчанию весь срок)',
      ),
      span,
    )
    .addOption(
      needed(
        '--frequency <frequency>',
        say(
          'single, continuous, or instalments a year: 1, 2, 4, 12',
          'single, continuous или число взносов в год: 1, 2, 4, 12',
        ),
        frequency,
      ),
    )
    .option('--variant <name>', say('a filed variant of the loading', 'вариант нагрузки'));
}

export const policyForm = ({
  life: lives,
  start,
  term,
  paying,
  frequency: often,
  sum,
  variant,
}: PolicyOptions): PolicyForm => ({ lives, start, term, paying, frequency: often, sum, variant });
