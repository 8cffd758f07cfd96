import { Option, type Command } from 'commander';
import { IMPORT_LIMITS } from '../import/limits';
import type { FitData, FittedLaw } from '../mortality/fitting';
import { FITTED_LAWS } from '../mortality/laws';
import { tableOf } from '../mortality/series';
import { FIT_METHOD_NAMES, LAW_NAMES } from '../product/names';
import { significant } from '../text/numbers';
import { language, printJson, printPairs, say, wholeNumber } from './session';
import { addReadingOptions, chosenTables, onlyOne, sheetsOfFile } from './table';
import type { TableOptions } from './table-options';

const DATA_KINDS = ['table', 'lifetimes', 'experience'] as const;

interface FitOptions extends TableOptions {
  law: FittedLaw;
  data: (typeof DATA_KINDS)[number];
  from?: number;
  to?: number;
}

async function dataIn(file: string, options: FitOptions): Promise<FitData> {
  if (options.data === 'table') {
    const { soundSeries } = await import('./table-report');
    return { table: tableOf(soundSeries(onlyOne(await chosenTables(file, options, 'mortality')), options)) };
  }
  const { experienceIn, lifetimesIn } = await import('../import/fit-data');
  const sheets = await sheetsOfFile(file);
  return options.data === 'lifetimes' ? lifetimesIn(sheets) : { experience: experienceIn(sheets) };
}

async function fit(file: string, options: FitOptions): Promise<void> {
  const { fitLaw } = await import('../mortality/fitting');
  const result = fitLaw(options.law, await dataIn(file, options), options);
  if (options.json) return printJson(result);
  const { law, ...parameters } = result.law;
  printPairs([
    [say('Law', 'Закон'), LAW_NAMES[law][language]],
    [say('Method', 'Метод'), FIT_METHOD_NAMES[result.method][language]],
    ...Object.entries(parameters).map(
      ([name, value]) => [name, significant(Number(value), language, 8)] as const,
    ),
  ]);
}

export function addFitCommand(program: Command): void {
  const age = wholeNumber(IMPORT_LIMITS.age);
  const command = program
    .command('fit')
    .description(say('fit a law of mortality', 'подобрать закон смертности'))
    .argument(
      '<file>',
      say(
        'a table, ages at death, or columns of age, deaths and exposure',
        'таблица, возрасты смерти или столбцы: возраст, число смертей, экспозиция',
      ),
    )
    .addOption(new Option('--law <law>', say('the law', 'закон')).choices(FITTED_LAWS).makeOptionMandatory())
    .addOption(
      new Option('--data <kind>', say('what the file holds', 'что содержит файл'))
        .choices(DATA_KINDS)
        .default('table'),
    )
    .option('--from <age>', say('the first age to fit', 'первый возраст подбора'), age)
    .option('--to <age>', say('the last age to fit', 'последний возраст подбора'), age)
    .option('--json', say('print JSON', 'вывести JSON'));
  addReadingOptions(command).action(fit);
}
