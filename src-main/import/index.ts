import { checkSeries } from '../mortality/checks';
import { implausibilities } from '../mortality/plausibility';
import { repaired, type Repair } from '../mortality/repairs';
import type { Finding, Series } from '../mortality/series';
import { itemAt } from '../numeric/lists';
import { words, type Words } from '../text/language';
import { InputError, refusal } from '../text/problem';
import { findTables, rangeOf, type Search } from './finding';
import type { Candidate } from './finding/candidates';
import { isNumeral } from './numerals';
import { Question, type Answers } from './reading/answers';
import { readIncidence } from './reading/incidence';
import { readSeries } from './reading/series';
import type { Sheet } from './sheet';

export { sheetsOf } from './sources';

function nothingFound(sheets: readonly Sheet[], search: Search): InputError {
  const figures = sheets.some(
    ({ rows }) => rows.slice(0, 1000).flatMap((row) => row?.filter(isNumeral) ?? []).length >= 3,
  );
  if (!figures || search.firstAge !== undefined) {
    return refusal(
      words(
        'No table was found: there are no figures by age.',
        'Таблица не найдена: нет чисел, расположенных по возрастам.',
      ),
    );
  }
  const message = words(
    'No mortality column with ages beside it was found. If the figures run by age and the ages are not written, give the first age.',
    'Не найден столбец смертности с возрастами рядом. Если числа идут по возрастам, а сами возрасты не указаны, задайте начальный возраст.',
  );
  return refusal(message, ['firstAge']);
}

/**
 * The tables of the kind asked for; unasked, those of mortality, or else the rates of risks. Any other kind is refused
 * by name, never taken in its place.
 */
export function tablesIn(
  sheets: readonly Sheet[],
  fileName: string,
  search: Search,
  kind?: 'mortality' | 'scale',
): Candidate[] {
  const found = findTables(sheets, fileName, search);
  const ofKind = (it: Candidate['kind']) => found.filter((candidate) => candidate.kind === it);
  const wanted = ofKind(
    kind ?? (ofKind('mortality').length > 0 && !search.incidence ? 'mortality' : 'incidence'),
  );
  if (wanted.length > 0) return wanted;
  if (found.length === 0) throw nothingFound(sheets, search);
  if (kind === 'scale')
    throw refusal(words('The file holds no improvement scale.', 'В файле нет шкалы снижения смертности.'));
  const { calledAs = '', kind: actual } = itemAt(found, 0);
  if (search.incidence)
    throw refusal(
      words(
        `“${calledAs}” does not hold the rates of an insured risk.`,
        `«${calledAs}» не содержит частот страхового риска.`,
      ),
    );
  throw actual === 'scale'
    ? refusal(
        words(
          `“${calledAs}” is a mortality improvement scale, not a mortality table. It is loaded only as a scale.`,
          `«${calledAs}» — шкала снижения смертности, а не таблица смертности. Ее можно загрузить только как шкалу.`,
        ),
        ['scale'],
      )
    : refusal(
        words(`“${calledAs}” is not a mortality table.`, `«${calledAs}» не является таблицей смертности.`),
      );
}

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+(?:\.\d+)?/gu) ?? [];

const cornersIn = (text: string) => /(?:([^(!]*)!)?[A-Z]+\d+:([A-Z]+)(\d+)\)?$/.exec(text) ?? [];

/** The tables that end in the same row as the range in a label. */
function tablesAt(candidates: readonly Candidate[], name: string): Candidate[] {
  const [, sheet, right, bottom] = name.endsWith(')') ? cornersIn(name) : [];
  const alongside = candidates.filter((candidate) => {
    const [, ownSheet, , ownBottom] = cornersIn(rangeOf(candidate));
    return sheet === ownSheet && bottom === ownBottom;
  });
  const same = alongside.filter((candidate) => cornersIn(rangeOf(candidate))[2] === right);
  return same.length > 0 ? same : alongside;
}

/**
 * By its exact label; failing that, every table whose label or sex has all the words given. Products keep the labels
 * that earlier versions gave, by a range of cells, a title or a column's head, so those still find their tables.
 */
export function tablesNamed(candidates: readonly Candidate[], name: string): Candidate[] {
  const hasAll = ({ label, sex }: Candidate) =>
    wordsIn(name).every((word) => [...wordsIn(label), sex].includes(word));
  const isMadeOf = ({ context, columns, block }: Candidate) => {
    const parts = [...context, ...block.keys, ...columns.flatMap(({ heads }) => heads)];
    return parts.includes(name) || name.split(', ').every((part) => parts.includes(part));
  };
  const ways = [
    () => candidates.filter(({ label }) => label === name),
    () => candidates.filter(hasAll),
    () => tablesAt(candidates, name),
    () => candidates.filter(isMadeOf),
  ];
  return ways.reduce<Candidate[]>((found, way) => (found.length > 0 ? found : way()), []);
}

export type Reading =
  | { original: Series; series: Series; findings: Finding[] }
  | { question: { answer: Question['answer']; text: Words; likely: string | undefined } }
  | { refused: Words };

function reading(candidate: Candidate, answers: Answers, repairs: readonly Repair[]): Reading {
  try {
    const original = (candidate.kind === 'incidence' ? readIncidence : readSeries)(candidate, answers);
    const series = repaired(original, repairs);
    return { original, series, findings: checkSeries(series) };
  } catch (error) {
    if (error instanceof Question)
      return { question: { answer: error.answer, text: error.text, likely: error.likely } };
    if (error instanceof InputError) return { refused: itemAt(error.problems, 0).message };
    throw error;
  }
}

/** One found table, read, repaired as asked and checked; or what stands in the way. */
export function readTable(candidate: Candidate, answers: Answers, repairs: readonly Repair[] = []): Reading {
  const read = reading(candidate, answers, repairs);
  if (!('question' in read) || read.question.likely === undefined) return read;
  // An answer is suggested only if it leads to a table that could be true.
  const { answer, likely } = read.question;
  const after = reading(candidate, { ...answers, [answer]: likely }, []);
  const misleads =
    'refused' in after ||
    ('series' in after && !after.series.incidence && implausibilities(after.series).length > 0);
  return misleads ? { question: { ...read.question, likely: undefined } } : read;
}
