import { readTable, type Reading } from '../import';
import { rangeOf } from '../import/finding';
import type { Candidate } from '../import/finding/candidates';
import { answerFields, Question } from '../import/reading/answers';
import { readScale } from '../import/reading/scale';
import { hasErrors } from '../mortality/checks';
import { tableRows } from '../mortality/derived';
import { extendedTable } from '../mortality/extension';
import { offerRepairs, type Repair } from '../mortality/repairs';
import { columnsAsRead, tableOf, type Series } from '../mortality/series';
import { itemAt, lastOf } from '../numeric/lists';
import { SEVERITY_NAMES, SEX_NAMES } from '../product/names';
import { csvIn } from '../text/csv';
import { inBoth, words, type Words } from '../text/language';
import { InputError, refuseIfAny, type Problem } from '../text/problem';
import { atFlags, globalOptions, language, printJson, say } from './session';
import type { TableOptions } from './table-options';

const MOST_MESSAGES = 20;

function questionText({ answer, text, likely }: Pick<Question, 'answer' | 'text' | 'likely'>): Words {
  const flag = `--${answer} ${answerFields[answer].unwrap().options.join('|')}`;
  const hint = likely ? words(` (probably ${likely})`, ` (вероятно, ${likely})`) : words('', '');
  return words(`${text.en} Settle it with ${flag}${hint.en}.`, `${text.ru} Укажите ${flag}${hint.ru}.`);
}

function problemsOf({ label }: Candidate, reading: Reading): Problem[] {
  const messages =
    'question' in reading
      ? [questionText(reading.question)]
      : 'refused' in reading
        ? [reading.refused]
        : reading.findings.filter(({ severity }) => severity === 'error').map(({ message }) => message);
  return messages.map((message) => ({ path: [], message: inBoth((it) => `"${label}": ${message[it]}`) }));
}

/** Among several tables, `--column` answers those that ask and picks among columns; it never relabels a clear one. */
function read(candidate: Candidate, options: TableOptions, alone: boolean): Reading {
  const [only, another] = candidate.columns;
  const asTold = () => readTable(candidate, options, options.repair);
  if (alone || !options.column || another) return asTold();
  const asItIs = readTable(candidate, { ...options, column: undefined }, options.repair);
  const asks = 'question' in asItIs && asItIs.question.answer === 'column';
  // Unnamed figures that fall from 100,000 are no rates of death, whatever their neighbours are.
  const countsSurvivors =
    !['lx', 'px', 'dx'].includes(options.column) && 'series' in asItIs && asItIs.series.pricedBy === 'lx';
  return (only?.quantity && !asks) || countsSurvivors ? asItIs : asTold();
}

export function soundSeries(candidate: Candidate, options: TableOptions): Series {
  const reading = read(candidate, options, true);
  if ('series' in reading && !hasErrors(reading.findings)) return reading.series;
  throw new InputError(problemsOf(candidate, reading).slice(0, MOST_MESSAGES));
}

function scaleOf(candidate: Candidate, options: TableOptions) {
  try {
    return readScale(candidate, options);
  } catch (error) {
    throw error instanceof Question ? new InputError([{ path: [], message: questionText(error) }]) : error;
  }
}

export function tableFile(candidate: Candidate, fileName: string, options: TableOptions): string {
  const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;
  if (options.scale) return json(scaleOf(candidate, options));
  const read = {
    name: candidate.label,
    origin: words(`the file ${fileName}`, `файл ${fileName}`),
    ...tableOf(soundSeries(candidate, options)),
  };
  const { extension } = options;
  const table = extension && !read.incidence ? atFlags(() => extendedTable(read, extension)) : read;
  if (/json$/i.test(options.output ?? '')) return json(table);
  return csvIn(globalOptions.csv, tableRows(table, options.interest ?? 0, 'uniform'));
}

function repairFlag(repair: Repair): string {
  const subject = 'age' in repair ? `:${repair.age}` : 'column' in repair ? `:${repair.column}` : '';
  return `--repair ${repair.kind}${subject}`;
}

function described(candidate: Candidate, { series, findings }: Extract<Reading, { series: Series }>) {
  const offers = hasErrors(findings) ? offerRepairs(series) : [];
  return {
    label: series.label,
    sex: series.sex,
    firstAge: itemAt(series.rows, 0).age,
    ...columnsAsRead(series),
    findings: findings.map((finding) => ({ ...finding, message: finding.message[language] })),
    kind: series.incidence ? 'incidence' : 'mortality',
    open: series.open,
    ages: series.rows.map(({ age }) => age),
    pricedBy: series.pricedBy,
    range: rangeOf(candidate),
    notes: series.notes.map((note) => note[language]),
    offers: offers.map(({ repair, description }) => ({
      repair,
      flag: repairFlag(repair),
      description: description[language],
    })),
    ...(series.select ? { select: series.select } : {}),
  };
}

function asText({
  label,
  sex,
  ages,
  kind,
  pricedBy,
  range,
  notes,
  findings,
  offers,
  select,
}: ReturnType<typeof described>): string {
  const facts = [
    sex ? SEX_NAMES[sex][language] : say('sex not stated', 'пол не указан'),
    `${say('ages', 'возрасты')} ${ages[0]}–${lastOf(ages)}`,
    kind === 'incidence'
      ? say('rates of a risk', 'частоты риска')
      : `${say('priced by', 'расчет по')} ${pricedBy}`,
    ...(select ? [`${say('select period', 'период отбора')} ${select.qx[0]?.length}`] : []),
    range,
  ];
  const lines = [
    ...notes.filter((note) => !findings.some(({ message }) => message === note)),
    ...findings.map(({ severity, message }) => `${SEVERITY_NAMES[severity][language]}: ${message}`),
    ...offers.map(({ flag, description }) => `${flag}: ${description}`),
  ];
  return `${label} (${facts.join('; ')})\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

export function printTables(candidates: readonly Candidate[], options: TableOptions): void {
  const readings = candidates.map((candidate) => ({
    candidate,
    reading: read(candidate, options, candidates.length === 1),
  }));
  const series = readings.flatMap(({ candidate, reading }) =>
    'series' in reading ? [described(candidate, reading)] : [],
  );
  const questions = readings.flatMap(({ candidate: { label }, reading }) =>
    'question' in reading
      ? [{ label, flag: `--${reading.question.answer}`, message: reading.question.text[language] }]
      : [],
  );
  if (options.json) printJson({ series, ...(questions.length > 0 ? { questions } : {}) });
  else process.stdout.write(series.map(asText).join(''));

  const isHeaded = ({ columns }: Candidate) => columns.some(({ quantity }) => quantity);
  const headedSheets = new Set(candidates.filter(isHeaded).map(({ block }) => block.view.sheet));
  // Beside tables that are clearly headed, figures with no heading at all are someone's side calculation.
  const isAside = ({ candidate, reading }: (typeof readings)[number]) =>
    'question' in reading && !isHeaded(candidate) && headedSheets.has(candidate.block.view.sheet);
  const problems = readings
    .filter((it) => !isAside(it))
    .flatMap(({ candidate, reading }) => problemsOf(candidate, reading));
  for (const { candidate } of readings.filter(isAside)) {
    process.stderr.write(
      say(
        `Skipped "${candidate.label}": no header says what it holds. See --series and --column.\n`,
        `Пропущено «${candidate.label}»: из заголовков не ясно, что это. См. --series и --column.\n`,
      ),
    );
  }
  const more = problems.length - MOST_MESSAGES;
  const rest = words(
    `… and ${more} more. Choose one table with --series.`,
    `… и еще ${more}. Выберите одну таблицу параметром --series.`,
  );
  refuseIfAny(more > 0 ? [...problems.slice(0, MOST_MESSAGES), { path: [], message: rest }] : problems);
}

export function printScales(candidates: readonly Candidate[], options: TableOptions): void {
  const scales = candidates.map((candidate) => ({
    label: candidate.label,
    sex: candidate.sex,
    scale: scaleOf(candidate, options),
  }));
  if (options.json) return printJson({ scales });
  for (const { label, scale } of scales) {
    process.stdout.write(
      `${label} (${say('ages', 'возрасты')} ${scale.firstAge}–${scale.firstAge + scale.rates.length - 1})\n`,
    );
  }
}
