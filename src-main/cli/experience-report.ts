import type { Command } from 'commander';
import { readExperience } from '../experience';
import { agesIn } from '../experience/rates';
import {
  DATE_ORDER_NAMES,
  rejectedRows,
  rejectedText,
  ROLE_NAMES,
  ROLES,
  type OpenQuestion,
  type Reading,
  type ReadingChoices,
} from '../experience/reading';
import { standardFrom } from '../experience/standard';
import { bandsOf, testsOfFit } from '../experience/statistics';
import { outcomeFor, type Outcome, type StudyChoices } from '../experience/study';
import { localDate } from '../files/clock';
import { largeFile, writeWhole } from '../files/disk';
import { columnName } from '../import/sheet';
import { BUNDLED_TABLES } from '../mortality/bundled';
import { tableOf } from '../mortality/series';
import type { MortalityTable, Sex } from '../mortality/table';
import { livesName, SEX_NAMES } from '../product/names';
import { csvIn } from '../text/csv';
import { inBoth, words, type Words } from '../text/language';
import { fixed, significant } from '../text/numbers';
import { refusal, refuseIfAny } from '../text/problem';
import {
  atFlag,
  atFlags,
  globalOptions,
  language,
  printJson,
  printPairs,
  rethrowAtFlags,
  say,
} from './session';
import { chosenTables } from './table';
import { soundSeries } from './table-report';

export interface ExperienceOptions extends StudyChoices, Pick<ReadingChoices, 'from' | 'to' | 'dates'> {
  column?: ReadingChoices['columns'];
  male?: string[];
  female?: string[];
  event?: string[];
  standard?: string;
  output?: { file: string };
  rejected?: { file: string };
  json?: true;
}

const ANSWERS: Record<OpenQuestion['about'], string> = {
  period: '--from DATE --to DATE',
  columns: `--column ROLE=COLUMN (${ROLES.join(', ')})`,
  dates: '--dates dmy|mdy|ymd',
  sexes: '--male VALUE --female VALUE',
  events: '--event OUTCOME',
};

/** A bundled table by its id, with or without the sex; or the table of that sex in a file. */
async function standardFor(name: string, sex: Sex | null, risk: boolean): Promise<MortalityTable> {
  const bundled = BUNDLED_TABLES.get(name) ?? BUNDLED_TABLES.get(`${name}-${sex}`);
  if (bundled) return bundled.table;
  const all = BUNDLED_TABLES.has(`${name}-male`)
    ? []
    : await chosenTables(name, { incidence: risk }, risk ? undefined : 'mortality');
  const [table, another] = all.length === 1 ? all : all.filter((it) => it.sex === sex);
  if (table && !another) return { name: table.label, ...tableOf(soundSeries(table, {})) };
  const whose = sex ? SEX_NAMES[sex] : words('lives of unknown sex', 'пол не указан');
  throw refusal(
    words(
      `${name} has no single table for ${whose.en}.`,
      `В ${name} нет единственной подходящей таблицы (${whose.ru}).`,
    ),
    ['--standard'],
  );
}

function described({ sex, observed, made }: Outcome) {
  const { firstAge, exposure, events } = observed;
  const { method } = made?.study ?? {};
  return {
    sex,
    firstAge,
    exposure,
    events,
    qx: made ? agesIn(observed).map((age) => -Math.expm1(-made.rates.force(age))) : null,
    lambda: method?.kind === 'graduation' ? method.lambda : undefined,
    credibility: made?.rates.credibility && { ...made.rates.credibility, ages: undefined },
    ...bandsOf(observed, made?.rates.force),
    tests: made && testsOfFit(observed, made.rates),
    cautions: made?.cautions.map((it) => it[language]),
    table: made && { firstAge: made.table.firstAge, qx: made.table.qx },
  };
}

function printReading({ heads, columns, dates, sexes, outcomes, rows, facts }: Reading): void {
  const counted = (value: string, meaning: string, count: number) => `"${value}" — ${meaning} (${count})`;
  printPairs([
    ...ROLES.flatMap((role) => {
      const column = columns[role];
      return column === undefined
        ? []
        : [[ROLE_NAMES[role][language], `${columnName(column)}: ${heads[column]}`] as const];
    }),
    ...(dates ? [[say('Dates', 'Даты'), DATE_ORDER_NAMES[dates][language]] as const] : []),
    [
      say('Sexes', 'Обозначения пола'),
      sexes.map((it) => counted(it.value, it.sex ? SEX_NAMES[it.sex][language] : '?', it.rows)).join('; ') ||
        '—',
    ],
    [
      say('Outcomes', 'Причины'),
      outcomes
        .map((it) =>
          counted(
            it.value,
            it.counts ? say('counts', 'событие') : say('does not count', 'не событие'),
            it.rows,
          ),
        )
        .join('; ') || '—',
    ],
    [
      say('Rows', 'Строк'),
      `${rows}; ${say('exposed in the period', 'под наблюдением')}: ${facts.records?.policies}; ${say('left out', 'исключено')}: ${facts.records?.rejected}`,
    ],
  ]);
}

function printSeries({ sex, bands, total, lambda, credibility, tests }: ReturnType<typeof described>): void {
  const ratio = (events: number, expected: number | null) =>
    expected ? `${fixed((100 * events) / expected, 0, language)}%` : '—';
  const perMille = (q: number) => fixed(1000 * q, 2, language);
  const lines = [
    words(
      ['Ages', 'Exposure', 'Events', 'Crude, ‰', '95% interval', 'A/E standard', 'A/E fitted'],
      ['Возраст', 'Экспозиция', 'События', 'Частота, ‰', 'Интервал 95%', 'Ф/О стандарт', 'Ф/О таблица'],
    )[language],
    ...[...bands, total].map((it) => [
      it === total ? say('All', 'Всего') : `${it.from}–${it.to}`,
      fixed(it.exposure, 1, language),
      significant(it.events, language),
      perMille(it.crude),
      `${perMille(it.low)}–${perMille(it.high)}`,
      ratio(it.events, it.expected),
      ratio(it.events, it.fitted),
    ]),
  ];
  const shown = (value: number, digits = 3) => significant(value, language, digits);
  const facts = [
    lambda && `λ = ${shown(lambda, 6)}`,
    credibility &&
      `Z = ${shown(credibility.weight)}; ${say('multiple', 'множитель')} ${shown(credibility.multiple, 4)}`,
    tests &&
      `p: χ² ${shown(tests.chiSquare.p)}; ${say('signs', 'знаки')} ${shown(tests.signs.p)}; ${say('runs', 'серии')} ${shown(tests.runs.p)}`,
  ];
  const table = lines.map((cells) =>
    cells.map((cell, column) => cell.padStart(column === 4 ? 16 : column ? 13 : 7)).join(' '),
  );
  process.stdout.write(['', livesName(sex)[language], ...table, ...facts.filter(Boolean), ''].join('\n'));
}

function refuseUnusedFlags(
  { method, lambda, extension, confidence, tolerance }: ExperienceOptions,
  command: Command,
): void {
  const others = method === 'credibility' ? { lambda, extension } : { confidence, tolerance };
  const [unused] = Object.entries(others).find(([, value]) => value !== undefined) ?? [];
  const needed = method === 'credibility' ? 'graduation' : 'credibility';
  if (unused)
    command.error(
      say(
        `error: --${unused} needs --method ${needed}`,
        `ошибка: --${unused} применяется только с --method ${needed}`,
      ),
    );
}

export async function runStudy(file: string, options: ExperienceOptions, command: Command): Promise<void> {
  refuseUnusedFlags(options, command);
  const sexes = (['male', 'female'] as const).flatMap((sex) =>
    (options[sex] ?? []).map((value): [string, Sex] => [value, sex]),
  );
  const choices = { ...options, columns: options.column, sexes, events: options.event };
  const reading = await readExperience(largeFile(file), choices, localDate()).catch(rethrowAtFlags);
  const { question, rejected } = reading;
  if (question) {
    const flags = ANSWERS[question.about];
    const text = words(`${question.text.en} Settle it with ${flags}.`, `${question.text.ru} Укажите ${flags}.`);
    if (question.about === 'period') command.error(`${file}: ${text[language]}`);
    if (options.json)
      printJson({ series: [], questions: [{ flag: flags.split(' ')[0], message: question.text[language] }] });
    throw refusal(text);
  }

  const risk = options.risk ?? reading.risk;
  const outcomes: Outcome[] = [];
  for (const totals of reading.totals) {
    const table = options.standard && (await standardFor(options.standard, totals.sex, risk));
    const standard = table ? atFlags(() => standardFrom(table, risk)) : undefined;
    outcomes.push(outcomeFor(totals, { ...options, risk }, { ...reading.facts, standard }));
  }
  const about = ({ sex }: Outcome, message: Words) =>
    inBoth((it) => (sex ? `${SEX_NAMES[sex][it]}: ` : '') + message[it]);
  const warnings = [
    ...rejected.map((it) => rejectedText(it, 20)),
    ...reading.notes,
    ...outcomes.flatMap((it) => it.made?.cautions.map((caution) => about(it, caution)) ?? []),
  ];
  for (const warning of warnings) process.stderr.write(`${file}: ${warning[language]}\n`);

  const series = outcomes.map(described);
  if (options.json) {
    const { totals: _totals, facts, notes, ...rest } = reading;
    const columns = Object.fromEntries(
      ROLES.flatMap((role) =>
        rest.columns[role] === undefined ? [] : [[role, columnName(rest.columns[role])]],
      ),
    );
    printJson({
      series,
      ...facts,
      reading: { ...rest, columns, risk, rejected: undefined },
      rejected,
      notes: notes.map((it) => it[language]),
    });
  } else {
    if (reading.kind === 'policies') printReading(reading);
    series.forEach(printSeries);
  }
  if (outcomes.length === 0)
    throw refusal(
      words(
        'Nobody is exposed: no sound row falls within the period.',
        'Экспозиции нет: ни одна верная строка не попадает в период.',
      ),
    );
  refuseIfAny(
    outcomes.flatMap((it) =>
      it.problems.map(({ path, message }) => atFlag({ path, message: about(it, message) })),
    ),
  );
  if (options.rejected)
    writeWhole(options.rejected.file, csvIn(globalOptions.csv, rejectedRows(rejected, language)));
  if (options.output) {
    const tables = Object.fromEntries(outcomes.map(({ sex, made }) => [sex ?? 'unisex', made?.table]));
    writeWhole(options.output.file, `${JSON.stringify(tables, null, 2)}\n`);
  }
}
