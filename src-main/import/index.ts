import { checkSeries } from '../mortality/checks';
import { repaired, type Repair } from '../mortality/repairs';
import type { Finding, Series } from '../mortality/series';
import { itemAt } from '../numeric/lists';
import { words, type Words } from '../text/language';
import { InputError, refusal } from '../text/problem';
import { findTables, type Search } from './finding';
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

/** By its exact label; failing that, every table whose label or sex has all the words given. */
export function tablesNamed(candidates: readonly Candidate[], name: string): Candidate[] {
  const exact = candidates.filter(({ label }) => label === name);
  const wordsIn = (text: string) => text.toLowerCase().match(/[\p{L}\d]+(?:\.\d+)?/gu) ?? [];
  const hasAll = ({ label, sex }: Candidate) =>
    wordsIn(name).every((word) => [...wordsIn(label), sex].includes(word));
  return exact.length > 0 ? exact : candidates.filter(hasAll);
}

export type Reading =
  | { original: Series; series: Series; findings: Finding[] }
  | { question: { answer: Question['answer']; text: Words; likely: string | undefined } }
  | { refused: Words };

/** One found table, read, repaired as asked and checked; or what stands in the way. */
export function readTable(candidate: Candidate, answers: Answers, repairs: readonly Repair[] = []): Reading {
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
