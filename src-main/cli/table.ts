import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { readBytes, writeWhole } from '../files/disk';
import type { Candidate } from '../import/finding/candidates';
import { IMPORT_LIMITS } from '../import/limits';
import { answerFields, repairsSchema } from '../import/reading/answers';
import { EXTENSION_LAWS } from '../mortality/laws';
import type { Repair } from '../mortality/repairs';
import { SEXES } from '../mortality/table';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import { atFlags, badArgument, say, wholeNumber } from './session';
import type { TableOptions } from './table-options';

function addRepair(text: string, repairs: Repair[] = []): Repair[] {
  const [, kind, subject, value] = /^([a-z-]+)(?::(\w+))?(?:=(.+))?$/.exec(text) ?? [];
  const fields =
    kind === 'keep-column' ? { column: subject } : subject === undefined ? {} : { age: Number(subject) };
  const parsed = repairsSchema.safeParse([
    { kind, ...fields, ...(value === undefined ? {} : { value: Number(value) }) },
  ]);
  if (parsed.success) return [...repairs, ...parsed.data];
  const forms = 'delete:50, interpolate:50, edit:50=81546, drop-repeat:50, renumber, keep-column:qx';
  throw badArgument(`Expected one of: ${forms}.`, `Допустимые формы: ${forms}.`);
}

/** The flags that say which table of a file is meant and how to read it. */
export function addReadingOptions(command: Command): Command {
  const choice = (flag: string, help: string, values: readonly string[]) =>
    new Option(flag, help).choices(values);
  return command
    .option(
      '--series <label>',
      say(
        'only the tables with this label, or these words in it',
        'только таблицы с таким названием или с этими словами в нем',
      ),
    )
    .option(
      '--range <range>',
      say('look only here: a sheet, A4:C104 or Sheet!A:C', 'искать только здесь: лист, A4:C104 или Лист!A:C'),
    )
    .option(
      '--first-age <age>',
      say('the first age, for figures without ages', 'начальный возраст для чисел без возрастов'),
      wholeNumber(IMPORT_LIMITS.age),
    )
    .addOption(
      choice(
        '--column <column>',
        say(
          'the column to use, or what the only one holds',
          'какой столбец использовать или что содержит единственный',
        ),
        answerFields.column.unwrap().options,
      ),
    )
    .addOption(
      choice(
        '--unit <unit>',
        say('the unit of qx, px or mx', 'единицы qx, px или mx'),
        answerFields.unit.unwrap().options,
      ),
    )
    .addOption(
      choice(
        '--decimal <mark>',
        say('the decimal mark', 'десятичный разделитель'),
        answerFields.decimal.unwrap().options,
      ),
    )
    .addOption(
      choice(
        '--expand <method>',
        say('how to expand an abridged table', 'как развернуть краткую таблицу'),
        answerFields.expand.unwrap().options,
      ),
    )
    .addOption(
      choice(
        '--ages <ages>',
        say('what the ages of a select table are', 'какие возрасты указаны в селективной таблице'),
        answerFields.ages.unwrap().options,
      ),
    )
    .addOption(choice('--sex <sex>', say('the table’s sex', 'пол'), SEXES))
    .option(
      '--repair <repair>',
      say('a repair, such as delete:50; may be repeated', 'исправление, например delete:50; можно повторять'),
      addRepair,
    );
}

export async function sheetsOfFile(file: string) {
  const { sheetsOf } = await import('../import');
  return sheetsOf(readBytes(file, IMPORT_LIMITS.fileBytes));
}

export async function chosenTables(
  file: string,
  options: TableOptions,
  kind?: 'mortality',
): Promise<Candidate[]> {
  const [{ tablesIn, tablesNamed }, sheets] = await Promise.all([import('../import'), sheetsOfFile(file)]);
  const all = atFlags(() => tablesIn(sheets, basename(file), options, options.scale ? 'scale' : kind));
  const chosen = options.series === undefined ? all : tablesNamed(all, options.series);
  if (chosen.length > 0) return chosen;
  const some =
    all
      .slice(0, 8)
      .map(({ label }) => `"${label}"`)
      .join(', ') + (all.length > 8 ? ', …' : '');
  throw refusal(
    words(
      `No table has that label. The file has ${some}.`,
      `Таблицы с таким названием нет. В файле есть: ${some}.`,
    ),
    ['--series'],
  );
}

export function onlyOne<T>(tables: readonly T[]): T {
  const [table, another] = tables;
  if (table && !another) return table;
  throw refusal(
    words(
      `The file holds ${tables.length} tables; choose one.`,
      `Таблиц в файле: ${tables.length}; выберите одну.`,
    ),
    ['--series'],
  );
}

function outputFile(file: string): string {
  if (/\.(json|csv)$/i.test(file)) return file;
  throw badArgument('The name must end in .json or .csv.', 'Имя файла должно оканчиваться на .json или .csv.');
}

function interest(text: string): number {
  if (text.trim() !== '' && Number(text) >= -0.5 && Number(text) <= 1) return Number(text);
  throw badArgument('Expected a fraction, such as 0.05.', 'Ожидается доля единицы, например 0.05.');
}

export function addTableCommand(program: Command): void {
  addReadingOptions(program.command('table'))
    .description(
      say(
        'read and check a mortality table, or the rates of a risk',
        'прочитать и проверить таблицу смертности или частот риска',
      ),
    )
    .argument('<file>', say('CSV, text, xlsx, xls, ods or XTbML', 'CSV, текст, xlsx, xls, ods или XTbML'))
    .option(
      '--incidence',
      say(
        'the figures are the rates of a risk, not mortality',
        'в файле частоты страхового риска, а не смертность',
      ),
    )
    .addOption(
      new Option(
        '--between <rule>',
        say('a risk’s rates between ages that skip', 'частоты риска между возрастами, идущими с пропусками'),
      ).choices(answerFields.between.unwrap().options),
    )
    .addOption(
      new Option(
        '--extension <law>',
        say('with -o: extend the table to age 120', 'вместе с -o: продлить таблицу до 120 лет'),
      ).choices(EXTENSION_LAWS),
    )
    .option('--scale', say('read an improvement scale instead', 'прочитать шкалу снижения смертности'))
    .option(
      '-o, --output <file>',
      say(
        'write one table: .json for a product file, .csv with its derived columns',
        'записать одну таблицу: .json для файла продукта, .csv с производными столбцами',
      ),
      outputFile,
    )
    .option(
      '--interest <rate>',
      say('the rate for the commutation columns in .csv', 'норма доходности для коммутационных чисел в .csv'),
      interest,
      0.05,
    )
    .option('--json', say('print JSON', 'вывести JSON'))
    .action(async (file: string, options: TableOptions, command: Command) => {
      if (options.extension && !options.output)
        command.error(say('error: --extension needs -o', 'ошибка: --extension применяется только с -o'));
      const [report, tables] = await Promise.all([import('./table-report'), chosenTables(file, options)]);
      if (options.output) {
        writeWhole(options.output, report.tableFile(onlyOne(tables), basename(file), options));
      }
      (options.scale ? report.printScales : report.printTables)(tables, options);
      if (options.extension && tables[0]?.kind === 'mortality')
        process.stderr.write(
          say(
            'The report is of the table as read, before its extension.\n',
            'Отчет относится к таблице до продления.\n',
          ),
        );
    });
}
