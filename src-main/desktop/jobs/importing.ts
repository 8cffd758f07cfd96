import { readTable, sheetsOf, tablesIn } from '../../import';
import { rangeOf, type Search } from '../../import/finding';
import type { Candidate } from '../../import/finding/candidates';
import { experienceIn, lifetimesIn } from '../../import/fit-data';
import { Question, type Answers } from '../../import/reading/answers';
import { readScale } from '../../import/reading/scale';
import { columnName, type Sheet } from '../../import/sheet';
import { hasErrors } from '../../mortality/checks';
import { fitLaw, type FitData, type FittedLaw } from '../../mortality/fitting';
import { offerRepairs, type Repair } from '../../mortality/repairs';
import { itemAt, range } from '../../numeric/lists';
import { refusal } from '../../text/problem';
import type { Progress } from './job';

/** A file or pasted text that the user chose. */
export interface Source {
  id: string;
  name: string;
  bytes: Uint8Array;
}

export interface Choice {
  answers: Answers;
  repairs: Repair[];
}

// The dialog asks about a source many times. The latest few stay parsed.
const parsed = new Map<string, { sheets: Sheet[]; searches: Map<string, Candidate[]> }>();
const MOST_PARSED = 4;

async function sheetsFor({ id, bytes }: Source, progress: Progress) {
  if (!parsed.has(id)) progress(0.1);
  const known = parsed.get(id) ?? { sheets: await sheetsOf(bytes), searches: new Map<string, Candidate[]>() };
  parsed.set(id, known);
  for (const oldest of parsed.keys()) if (parsed.size > MOST_PARSED) parsed.delete(oldest);
  return known;
}

async function candidatesFor(source: Source, search: Search, progress: Progress): Promise<Candidate[]> {
  const { sheets, searches } = await sheetsFor(source, progress);
  const key = JSON.stringify(search);
  progress(0.6);
  const found = searches.get(key) ?? tablesIn(sheets, source.name, search);
  searches.set(key, found);
  return found;
}

export async function findTables({ source, search }: { source: Source; search: Search }, progress: Progress) {
  const candidates = await candidatesFor(source, search, progress);
  return candidates.map(({ label, sex, kind, block: { rows } }) => ({
    incidence: kind === 'incidence',
    label,
    sex,
    firstAge: itemAt(rows, 0).age,
    lastAge: itemAt(rows, rows.length - 1).age,
  }));
}

const EXCERPT = { above: 4, rows: 4, columns: 14 };

/** The file's own cells where the table starts, with those that are read marked. */
function excerptOf({ block, columns: ultimate, select }: Candidate) {
  const { view, rows, ageColumn } = select?.block ?? block;
  const columns = select ? [...select.columns, ...(select.beside ? ultimate : [])] : ultimate;
  const top = Math.min(...rows.map(({ row }) => row));
  const used = [ageColumn, ...columns.map(({ index }) => index)];
  const nearby = range(Math.max(0, itemAt(used, 1) - 2), itemAt(used, 1) + EXCERPT.columns);
  const shown = [...new Set([ageColumn, ...nearby])]
    .filter((column) => column >= 0 && column <= view.area.right)
    .sort((one, other) => one - other);
  const [lineName, placeName] = view.turned
    ? [columnName, (index: number) => String(index + 1)]
    : [(index: number) => String(index + 1), columnName];
  return {
    columns: shown.map((column) => ({ name: placeName(column), used: used.includes(column) })),
    rows: range(Math.max(0, top - EXCERPT.above), top + EXCERPT.rows - 1).map((row) => ({
      name: lineName(row),
      isData: row >= top,
      cells: shown
        .map((column) => view.at(row, column))
        .map((cell) => (typeof cell === 'number' ? Number(cell.toPrecision(10)) : cell.slice(0, 60))),
    })),
  };
}

export async function readTables(
  { source, search, choices }: { source: Source; search: Search; choices: (Choice & { index: number })[] },
  progress: Progress,
) {
  const candidates = await candidatesFor(source, search, () => undefined);
  return choices.flatMap(({ index, answers, repairs }, done) => {
    const candidate = candidates[index];
    if (!candidate) return [];
    progress(done / choices.length);
    const reading = readTable(candidate, answers, repairs);
    const ready = 'series' in reading && !hasErrors(reading.findings);
    const offers = 'series' in reading ? offerRepairs(reading.series) : [];
    const excerpt = candidate.columns.length > 0 ? excerptOf(candidate) : undefined;
    return [{ index, reading, ready, offers, excerpt, range: rangeOf(candidate) }];
  });
}

export async function readScales(source: Source, progress: Progress) {
  const { sheets } = await sheetsFor(source, progress);
  try {
    return tablesIn(sheets, source.name, {}, 'scale').map((candidate) => readScale(candidate, {}));
  } catch (error) {
    throw error instanceof Question ? refusal(error.text) : error;
  }
}

export interface FitRequest {
  law: FittedLaw;
  data: FitData | { kind: 'lifetimes' | 'experience'; source: Source };
  from?: number | undefined;
  to?: number | undefined;
}

export async function fit({ law, data, ...ages }: FitRequest, progress: Progress) {
  if (!('source' in data)) return fitLaw(law, data, ages);
  const { sheets } = await sheetsFor(data.source, progress);
  return fitLaw(
    law,
    data.kind === 'lifetimes' ? lifetimesIn(sheets) : { experience: experienceIn(sheets) },
    ages,
  );
}
