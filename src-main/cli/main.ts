#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { version } from '../../package.json';
import { CSV_STYLES, type CsvStyle } from '../text/csv';
import { LANGUAGES } from '../text/language';
import { InputError, problemText } from '../text/problem';
import { addCalculateCommand } from './calculate';
import { addCheckCommand } from './check';
import { addCompareCommands } from './compare';
import { addExperienceCommand } from './experience';
import { addFilingCommand } from './filing';
import { addFitCommand } from './fit';
import { addQuoteCommand } from './quote';
import { addRatesCommand } from './rates';
import { inRussian } from './russian';
import { globalOptions, language, say } from './session';
import { addSolveCommand } from './solve';
import { addTableCommand } from './table';
import { addTemplateCommands } from './templates';
import { addVerifyCommand } from './verify';

const EXIT = { done: 0, badInput: 1, badCall: 2 };

const translated = (text: string) => (language === 'ru' ? inRussian(text) : text);
const help = say('show help', 'показать справку');

const program = new Command('tarifnik')
  .description(say('Tariff justifications for life insurance.', 'Расчет тарифных ставок по страхованию жизни.'))
  .version(version, '--version', say('show the version', 'показать версию'))
  .addOption(
    new Option('--language <language>', say('the language of messages', 'язык сообщений')).choices(LANGUAGES),
  )
  .addOption(
    new Option(
      '--csv <style>',
      say('the form of CSV; excel-ru opens in Russian Excel', 'вид CSV; excel-ru открывается в русском Excel'),
    ).choices(Object.keys(CSV_STYLES)),
  )
  .on('option:csv', (style: CsvStyle) => (globalOptions.csv = style))
  .helpOption('-h, --help', help)
  .helpCommand('help [command]', help)
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({
    writeOut: (text) => process.stdout.write(translated(text)),
    writeErr: (text) => process.stderr.write(translated(text)),
  })
  .exitOverride();

for (const addCommand of [
  addFilingCommand,
  addCheckCommand,
  addQuoteCommand,
  addRatesCommand,
  addSolveCommand,
  addCompareCommands,
  addVerifyCommand,
  addTableCommand,
  addExperienceCommand,
  addFitCommand,
  addCalculateCommand,
  addTemplateCommands,
])
  addCommand(program);

let file: string | undefined;
program.hook(
  'preAction',
  (_, command) =>
    void (file = ['calculate', 'compare', 'rebase'].includes(command.name()) ? undefined : command.args[0]),
);

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badCall;
  const lines =
    error instanceof InputError
      ? error.problems.map((problem) => problemText(problem, language))
      : [
          `${say('An internal error; please report it', 'Внутренняя ошибка; сообщите о ней')}: ${String(error)}`,
        ];
  for (const line of lines)
    process.stderr.write(file === undefined || line.includes(` ${file}:`) ? `${line}\n` : `${file}: ${line}\n`);
  return EXIT.badInput;
}

// A reader that has seen enough, such as `head`, closes the pipe; that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? EXIT.done : EXIT.badInput),
);

// Not awaited: the chunks that a command loads import this file, and would wait for it to finish.
program.parseAsync().catch((error: unknown) => (process.exitCode = report(error)));
