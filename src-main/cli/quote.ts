import type { Command } from 'commander';
import { quoteReport } from '../justification/report';
import { SEXES } from '../mortality/table';
import type { Insured } from '../pricing/policy';
import { pricePolicy, tariffNamed, variantNamed } from '../pricing/quote';
import { LIMITS } from '../product/limits';
import { frequencySchema, type Frequency, type PayingTerm, type Term } from '../product/schema';
import { parseTypedNumber } from '../text/numbers';
import { printQuote } from './quote-text';
import { atFlags, badArgument, language, openPricing, printJson, PRODUCT_ARGUMENT, say } from './session';

interface QuoteOptions {
  programme: string;
  life: Insured[];
  term: Term;
  paying?: PayingTerm;
  frequency: Frequency;
  sum: number;
  variant?: string;
  at?: number;
  json?: true;
}

function addLife(text: string, lives: Insured[] = []): Insured[] {
  const [, name, age] = /^(\w+):(\d+)$/.exec(text) ?? [];
  const sex = SEXES.find((it) => it === name);
  if (sex) return [...lives, { sex, age: Number(age) }];
  throw badArgument(
    'Expected male:AGE, female:AGE or unisex:AGE, in whole years.',
    'Ожидается male:ВОЗРАСТ, female:ВОЗРАСТ или unisex:ВОЗРАСТ в полных годах.',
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

function sumInsured(text: string): number {
  // A comma is refused: 100,000 and 100,5 would mean different things by it.
  const sum = text.includes(',') ? undefined : parseTypedNumber(text);
  if (sum !== undefined && sum > 0 && sum <= LIMITS.amount) return sum;
  throw badArgument(
    'Expected a number above zero, with a point and no commas.',
    'Ожидается число больше нуля, с точкой и без запятых.',
  );
}

function moment(text: string): number {
  const time = parseTypedNumber(text);
  if (time !== undefined && time >= 0) return time;
  throw badArgument(
    'Expected years since issue, such as 2.5.',
    'Ожидается число лет с начала страхования, например 2.5.',
  );
}

async function quote(
  file: string,
  { programme, life: lives, variant, at, json, ...terms }: QuoteOptions,
): Promise<void> {
  const pricing = await openPricing(file);
  const priced = atFlags(() =>
    pricePolicy(variantNamed(tariffNamed(pricing, programme), variant), { ...terms, lives }),
  );
  const report = atFlags(() => quoteReport(pricing.product, priced, language, at));
  if (json) printJson(report);
  else printQuote(report, priced);
}

export function addQuoteCommand(program: Command): void {
  program
    .command('quote')
    .description(say('price one policy', 'рассчитать один договор'))
    .argument(...PRODUCT_ARGUMENT)
    .requiredOption('--programme <id>', say('the programme’s id', 'код программы'))
    .requiredOption(
      '--life <sex:age>',
      say(
        'the insured, such as male:40; repeat for several lives',
        'застрахованный, например male:40; для нескольких лиц повторите',
      ),
      addLife,
    )
    .requiredOption(
      '--term <term>',
      say(
        'years, months such as 18m, life or to:AGE',
        'число лет, месяцев (например, 18m), life или to:ВОЗРАСТ',
      ),
      (text): Term => (text === 'life' ? text : span(text)),
    )
    .option(
      '--paying <term>',
      say(
        'the paying term: years, months or to:AGE (default: the term)',
        'срок уплаты: число лет, месяцев или to:ВОЗРАСТ (по умолчанию весь срок)',
      ),
      span,
    )
    .requiredOption(
      '--frequency <frequency>',
      say(
        'single, continuous, or instalments a year: 1, 2, 4, 12',
        'single, continuous или число взносов в год: 1, 2, 4, 12',
      ),
      frequency,
    )
    .option('--sum <amount>', say('the sum insured', 'страховая сумма'), sumInsured, 1)
    .option('--variant <name>', say('a filed variant of the loading', 'вариант нагрузки'))
    .option(
      '--at <years>',
      say(
        'also value the reserves at this time, such as 2.5',
        'рассчитать резервы и на этот момент, например 2.5',
      ),
      moment,
    )
    .option('--json', say('print unrounded JSON', 'вывести JSON без округления'))
    .action(quote);
}
