import { InvalidArgumentError } from 'commander';
import { readProductFile, withFilesRead } from '../files/product-file';
import { lastOf } from '../numeric/lists';
import { preparePricing, type Pricing } from '../pricing/tariff';
import { BUNDLED_LIBRARY } from '../product/mortality-sources';
import type { Product } from '../product/schema';
import type { CsvStyle } from '../text/csv';
import { languageOfLocale, words, type Language } from '../text/language';
import { InputError, type Problem } from '../text/problem';

/** Read before the arguments are parsed, because the help and the parser's own messages need it. */
function chosenLanguage(): Language {
  const asked = /(?:^| )--language[ =](\w+)/.exec(process.argv.join(' '))?.[1];
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  // Windows sets none of these, but for a LANG of no language that some shells add.
  const ofSystem = process.platform === 'win32' && /^(C\b|$)/.test(LANG ?? '');
  return languageOfLocale(
    asked ?? (LC_ALL || LC_MESSAGES || (ofSystem ? Intl.DateTimeFormat().resolvedOptions().locale : LANG)),
  );
}

export const language = chosenLanguage();
export const say = (en: string, ru: string): string => words(en, ru)[language];

/** A fault of the call rather than of the input: exit status 2. */
export const badArgument = (en: string, ru: string): InvalidArgumentError =>
  new InvalidArgumentError(say(en, ru));

export const PRODUCT_ARGUMENT = [
  '<product>',
  say(
    'the product file (JSON), or a PDF that carries one',
    'файл продукта (JSON) или PDF, в который он вложен',
  ),
] as const;

export const openProduct = async (file: string): Promise<Product> =>
  withFilesRead(await readProductFile(file), file);

export const openPricing = async (file: string): Promise<Pricing> =>
  preparePricing(await openProduct(file), BUNDLED_LIBRARY);

export const printJson = (value: unknown): void =>
  void process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);

export function printPairs(pairs: readonly (readonly [string, string])[]): void {
  const width = Math.max(...pairs.map(([name]) => name.length));
  process.stdout.write(pairs.map(([name, value]) => `${name.padEnd(width)}  ${value}\n`).join(''));
}

export const wholeNumber =
  (most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw badArgument(`Expected a whole number from 0 to ${most}.`, `Ожидается целое число от 0 до ${most}.`);
  };

/** A file to write, in the form that its name ends in. */
export const outputOf =
  <Form extends string>(forms: readonly Form[]) =>
  (file: string): { file: string; form: Form } => {
    const form = forms.find((it) => file.toLowerCase().endsWith(`.${it}`));
    if (form) return { file, form };
    const [first, last] = [
      forms
        .slice(0, -1)
        .map((it) => `.${it}`)
        .join(', '),
      `.${lastOf(forms)}`,
    ];
    throw badArgument(
      `The name must end in ${first && `${first} or `}${last}.`,
      `Имя файла должно оканчиваться на ${first && `${first} или `}${last}.`,
    );
  };

const FLAGS: Record<string, string | undefined> = {
  lives: '--life',
  term: '--term',
  paying: '--paying',
  frequency: '--frequency',
  programme: '--programme',
  variant: '--variant',
  at: '--at',
  start: '--start',
  adjustments: '--adjust',
  range: '--range',
  firstAge: '--first-age',
  scale: '--scale',
  to: '--to',
  columns: '--column',
  standard: '--standard',
  method: '--method',
  ages: '--ages',
  extension: '--extension',
};

export const atFlag = (problem: Problem): Problem => {
  const flag = FLAGS[String(problem.path[0])];
  return flag ? { ...problem, path: [flag] } : problem;
};

/** Places a problem with what the call asked for at the flag that asked. */
export function rethrowAtFlags(error: unknown): never {
  throw error instanceof InputError ? new InputError(error.problems.map(atFlag)) : error;
}

export function atFlags<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    return rethrowAtFlags(error);
  }
}

/** Set by the option that every command takes. */
export const globalOptions: { csv: CsvStyle } = { csv: 'plain' };
