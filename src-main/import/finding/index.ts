import { itemAt, lastOf, range } from '../../numeric/lists';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import { IMPORT_LIMITS } from '../limits';
import { isNumeral } from '../numerals';
import { columnName, type Sheet } from '../sheet';
import { ageRuns, type AgeRun } from './age-runs';
import type { Block } from './block';
import { blocksOf, strengthOf } from './blocks';
import { candidatesOf, type Candidate } from './candidates';
import { declarationOf } from './declaration';
import { declaredTables } from './declared';
import { parseRange, viewOf, type Area, type View } from './view';
import { quantityWordsIn, symbolIn } from './vocabulary';

export interface Search {
  range?: string | undefined;
  /** For figures that have no ages beside them. */
  firstAge?: number | undefined;
  /** The figures are the rates of a risk, though the file may not say so. */
  incidence?: boolean | undefined;
}

/** With no ages in the file, the figures along its longer side are taken to run from `firstAge`. */
function blocksWithoutAges(down: View, across: View, firstAge: number): Block[] {
  const view = down.area.bottom - down.area.top >= across.area.bottom - across.area.top ? down : across;
  const { top, bottom, left } = view.area;
  const filled = range(top, bottom).filter((row) => view.at(row, left) !== '');
  const rows = filled
    .slice(
      filled.findLastIndex((row, index) => index < filled.length / 2 && !isNumeral(view.at(row, left))) + 1,
    )
    .filter((row) => isNumeral(view.at(row, left)));
  if (rows.length === 0 || firstAge + rows.length > IMPORT_LIMITS.age + 1) return [];
  const ages = rows.map((row, index) => ({ row, age: firstAge + index, open: false }));
  return blocksOf(view, [
    { column: left - 1, rows: ages, top: itemAt(rows, 0), bottom: lastOf(rows), named: false },
  ]);
}

function sheetBlocks(sheet: Sheet, area: Area | undefined, firstAge: number | undefined): Block[] {
  const [down, across] = [viewOf(sheet, false, area), viewOf(sheet, true, area)];
  if (firstAge !== undefined) return blocksWithoutAges(down, across, firstAge);
  const downRuns = ageRuns(down);
  const settled = downRuns.some(({ named, rows }: AgeRun) => named && rows.length > 2);
  const acrossRuns = settled ? [] : ageRuns(across);
  return strengthOf(acrossRuns) > strengthOf(downRuns)
    ? blocksOf(across, acrossRuns)
    : blocksOf(down, downRuns);
}

/** Where a candidate's figures are, as a spreadsheet would write it. */
export function rangeOf({ block: { view, rows, ageColumn }, columns }: Candidate): string {
  const [numbers, shift] = [rows.map(({ row }) => row), Math.max(...rows.map((row) => row.shift))];
  const corner = (row: number, column: number) => {
    const [line, letter] = view.origin(row, Math.max(0, column));
    return `${columnName(letter)}${line + 1}`;
  };
  const indices = [ageColumn, ...columns.map(({ index }) => index)];
  const area = `${corner(Math.min(...numbers), Math.min(...indices))}:${corner(Math.max(...numbers), Math.max(...indices) + shift)}`;
  return view.sheet.name ? `${view.sheet.name}!${area}` : area;
}

const LONGEST_PART = 80;

/** Each is tried in turn: the heads that a table's columns share, also its title, or the words that they share. */
const DETAILS = ['heads', 'title', 'words'] as const;
type Detail = (typeof DETAILS)[number];

function partsOf({ block, columns, select }: Candidate, detail: Detail): string[] {
  const inAll = ([first = [], ...others]: string[][]) =>
    first.filter((text) => others.every((own) => own.includes(text)));
  const heads = select ? [] : columns.map((column) => column.heads);
  const wordsOf = (own: string[]) =>
    own
      .toReversed()
      .join(' ')
      .match(/[\p{L}\d]+/gu) ?? [];
  const shared = detail === 'words' ? [inAll(heads.map(wordsOf)).join(' ')] : inAll(heads);
  const telling = (head: string) =>
    columns.length > 1 || !(symbolIn(head) ?? quantityWordsIn(head)) || head.length > 3;
  const title = detail === 'title' ? (block.titles[0] ?? '') : '';
  return [block.view.sheet.name, title, ...block.keys, ...shared.filter(telling).reverse()].filter(
    (part) => part !== '' && part.length <= LONGEST_PART,
  );
}

function countsOf(labels: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
}

function labelsOf(
  candidates: readonly Candidate[],
  fileName: string,
  detail: Detail,
): { label: string; unique: boolean }[] {
  const parts = candidates.map((candidate) => partsOf(candidate, detail));
  const common = new Set((parts[0] ?? []).filter((part) => parts.every((own) => own.includes(part))));
  const labels = candidates.map(({ block }, index) => {
    const own = itemAt(parts, index).filter((part) => !common.has(part));
    const title =
      block.facts?.get('Table Name')?.join(' ') ?? block.titles.findLast((it) => it.length <= LONGEST_PART);
    return [...new Set(own)].join(', ') || title || fileName;
  });
  const counts = countsOf(labels);
  return labels.map((label) => ({ label, unique: counts.get(label) === 1 }));
}

/** Names each table by the fewest words that tell it from the file's others. */
function labelled(candidates: readonly Candidate[], fileName: string): Candidate[] {
  const byDetail = DETAILS.map((detail) => labelsOf(candidates, fileName, detail));
  const given = countsOf(candidates.map(({ label }) => label));
  return candidates.map((candidate, index) => {
    const tried = byDetail.map((labels) => itemAt(labels, index));
    if (candidate.block.declared && given.get(candidate.label) === 1) return candidate;
    return {
      ...candidate,
      label:
        tried.find(({ unique }) => unique)?.label ??
        `${itemAt(tried, DETAILS.indexOf('title')).label} (${rangeOf(candidate)})`,
    };
  });
}

/** Everything in these sheets that looks like a table by age. */
export function findTables(all: readonly Sheet[], fileName: string, search: Search): Candidate[] {
  const { sheets, area } = search.range ? parseRange(search.range, all) : { sheets: all, area: undefined };
  const name = fileName.replace(/\.\w{1,5}$/, '');
  const found = sheets.flatMap((sheet) => {
    const declaration = search.firstAge === undefined ? declarationOf(sheet) : undefined;
    return declaration
      ? declaredTables(sheet, declaration, name, area, search.incidence)
      : candidatesOf(sheetBlocks(sheet, area, search.firstAge), name, search.incidence);
  });
  if (found.length > IMPORT_LIMITS.series) {
    throw refusal(
      words(
        `The file holds more than ${IMPORT_LIMITS.series} tables. Give a range.`,
        `В файле больше ${IMPORT_LIMITS.series} таблиц. Укажите диапазон.`,
      ),
      ['range'],
    );
  }
  return (['mortality', 'incidence', 'scale', 'other'] as const).flatMap((kind) =>
    labelled(
      found.filter((it) => it.kind === kind),
      name,
    ),
  );
}
