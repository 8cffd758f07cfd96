import { sheetsOf } from '../import';
import { experienceIn } from '../import/fit-data';
import { IMPORT_LIMITS } from '../import/limits';
import { rowSourcesOf } from '../import/records';
import type { LargeFile } from '../import/records/records';
import { SEXES } from '../mortality/table';
import { range, sumOf } from '../numeric/lists';
import { dateText } from '../text/grammar';
import { words, type Words } from '../text/language';
import { refusal } from '../text/problem';
import { dayNumber, fromIso, toIso } from './dates';
import { columnsQuestion, dateOrderOf, layoutOf, type Layout } from './layout';
import { PolicyPass, type Period } from './policies';
import { emptyReading, type OpenQuestion, type Reading, type ReadingChoices } from './reading';
import { meansRisk, spelling } from './vocabulary';

/** Rows of one age, such as those of several years, add up. */
async function totalsReading(file: LargeFile): Promise<Reading> {
  const rows = experienceIn(await sheetsOf(file.whole(IMPORT_LIMITS.fileBytes)), 'single ages');
  const totals = [...SEXES, null].flatMap((sex) => {
    const own = rows.filter((row) => row.sex === sex && row.exposure > 0);
    if (own.length === 0) return [];
    const ages = [...new Set(own.map(({ age }) => age))];
    const byAge = (column: 'exposure' | 'deaths') =>
      range(Math.min(...ages), Math.max(...ages)).map((age) =>
        sumOf(own, (row) => (row.age === age ? row[column] : 0)),
      );
    return { sex, firstAge: Math.min(...ages), exposure: byAge('exposure'), events: byAge('deaths') };
  });
  return { ...emptyReading('totals'), totals };
}

const quoted = (values: readonly { value: string }[]): string =>
  values
    .slice(0, 12)
    .map(({ value }) => `"${value}"`)
    .join(', ');

function valuesQuestion({ sexes, outcomes }: PolicyPass, choices: ReadingChoices): OpenQuestion | undefined {
  if (sexes.overflows || outcomes.overflows) {
    const what = sexes.overflows ? words('sexes', 'пола') : words('outcomes', 'причин прекращения');
    const text = words(
      `The column of ${what.en} has hundreds of different values. Is it the right one?`,
      `В столбце ${what.ru} сотни разных значений. Тот ли это столбец?`,
    );
    return { about: 'columns', text };
  }
  const unknown = sexes.list.filter(({ value, sex }) => !sex && value !== '');
  const known = sumOf(sexes.list, ({ sex, rows }) => (sex ? rows : 0));
  // With 0 and 1, neither is certain; a few strange values are only faulty rows.
  if (
    sumOf(unknown, ({ rows }) => rows) > 0.1 * known &&
    (unknown.length > 1 ||
      !sexes.list.some(({ sex }) => sex === 'male') ||
      !sexes.list.some(({ sex }) => sex === 'female'))
  ) {
    const all = quoted(sexes.list);
    return {
      about: 'sexes',
      text: words(
        `Which of these are men, and which women: ${all}?`,
        `Какие из этих значений означают мужчин, а какие — женщин: ${all}?`,
      ),
    };
  }
  const absent = choices.events?.find((value) => !outcomes.known.has(spelling(value)));
  if (outcomes.known.size === 0 || (absent === undefined && outcomes.list.some(({ counts }) => counts)))
    return undefined;
  const [all, cause] = [
    quoted(outcomes.list),
    absent !== undefined
      ? words(`No policy has the outcome "${absent}". `, `Причины «${absent}» в файле нет. `)
      : choices.events
        ? words('', '')
        : words('No outcome is named as a death. ', 'Ни одна из причин не названа смертью. '),
  ];
  return {
    about: 'events',
    text: words(
      `${cause.en}Which outcomes count: ${all}?`,
      `${cause.ru}Какие причины считать событием: ${all}?`,
    ),
  };
}

/** Records that stop well before the period does would count everyone as alive to its end. */
const QUIET_DAYS = 183;

function notesOn(pass: PolicyPass, { columns }: Layout, period: Period, skipped: readonly string[]): Words[] {
  const quiet =
    pass.rows >= 200 &&
    pass.lastNews > 0 &&
    dayNumber(fromIso(period.to)) - dayNumber(pass.lastNews) > QUIET_DAYS;
  const [last, names] = [toIso(pass.lastNews), skipped.join(', ')];
  const notes: [unknown, Words][] = [
    [
      quiet,
      words(
        `Nothing starts and no event happens after ${dateText(last, 'en')}. If the records end there, end the period there too, or the rates will be too low.`,
        `После ${dateText(last, 'ru')} нет ни новых договоров, ни событий. Если данные на этом заканчиваются, закончите тогда же и период, иначе частоты будут занижены.`,
      ),
    ],
    [
      columns.sex === undefined,
      words(
        'No column gives the sex, so all lives are studied together.',
        'Столбца с полом нет, поэтому все застрахованные учтены вместе.',
      ),
    ],
    [
      columns.policy === undefined,
      words(
        'No column gives the policy’s number, so repeated policies cannot be found.',
        'Столбца с номером договора нет, поэтому повторы не выявляются.',
      ),
    ],
    [
      pass.rejected.some(({ fault }) => fault === 'repeated'),
      words(
        'Of a repeated number, the first row counts. If one number covers several lives, read the file without that column.',
        'Из строк с одним номером учтена первая. Если по одному договору застраховано несколько лиц, отключите столбец с номером.',
      ),
    ],
    [
      pass.shortYears,
      words(
        'Years of two digits are read so that a policy starts no later than next year, and within 100 years of the birth.',
        'Двузначные годы прочитаны так, что договор начинается не позднее следующего года и не более чем через 100 лет после рождения.',
      ),
    ],
    [
      names,
      words(
        `These sheets have no such columns, and were not read: ${names}.`,
        `На этих листах нет таких столбцов, они не прочитаны: ${names}.`,
      ),
    ],
  ];
  return notes.flatMap(([applies, note]) => (applies ? note : []));
}

function periodOf({ from, to }: ReadingChoices, today: string): Period | OpenQuestion {
  if (from === undefined || to === undefined)
    return {
      about: 'period',
      text: words('Over what period are the policies studied?', 'За какой период исследуются договоры?'),
    };
  if (to < from)
    throw refusal(words('The period ends before it starts.', 'Период заканчивается раньше, чем начинается.'), [
      'to',
    ]);
  if (to > today)
    throw refusal(
      words(
        'The period ends in the future, when nobody has yet been observed.',
        'Период заканчивается в будущем, за которое наблюдений еще нет.',
      ),
      ['to'],
    );
  return { from, to, today };
}

/** Exposure and events by sex and age, from a file of policies or of totals. */
export async function readExperience(
  file: LargeFile,
  choices: ReadingChoices,
  today: string,
  progress: (done: number) => void = () => undefined,
): Promise<Reading> {
  const all = (await rowSourcesOf(file)).map((source) => layoutOf(source, choices.columns));
  const layouts = all.filter((layout) => layout.hasPolicies && !columnsQuestion(layout));
  const first = layouts[0] ?? all.find(({ hasPolicies }) => hasPolicies);
  if (!first) return totalsReading(file);
  const reading = { ...emptyReading('policies'), heads: first.heads, columns: first.columns };
  const question = columnsQuestion(first);
  if (question) return { ...reading, question };
  const [period, dates] = [periodOf(choices, today), choices.dates ?? dateOrderOf(layouts)];
  if (typeof dates === 'object') return { ...reading, question: dates };
  if ('about' in period) return { ...reading, dates, question: period };

  const pass = new PolicyPass(choices, period, dates ?? 'dmy', first.heads[first.columns.outcome ?? -1] ?? '');
  layouts.forEach((layout, place) => pass.read(layout, (done) => progress((place + done) / layouts.length)));
  const open = valuesQuestion(pass, choices);
  const counted = pass.outcomes.list.filter(({ counts }) => counts);
  const skipped = all
    .filter((it) => !layouts.includes(it) && it.heads.length > 0)
    .map(({ source }) => source.name);
  // The values of a wrong column may be people's names.
  const shown = open?.about !== 'columns';
  return {
    ...reading,
    dates,
    sexes: shown ? pass.sexes.list : [],
    outcomes: shown ? pass.outcomes.list.map(({ value, counts, rows }) => ({ value, counts, rows })) : [],
    risk: counted.length > 0 && counted.every(({ value }) => meansRisk(value)),
    rows: pass.rows,
    facts: {
      period: { from: period.from, to: period.to },
      records: { policies: pass.exposed, rejected: sumOf(pass.rejected, ({ count }) => count) },
    },
    rejected: open ? [] : pass.rejected,
    notes: open ? [] : notesOn(pass, first, period, skipped),
    question: open,
    totals: open ? [] : pass.totals,
  };
}
