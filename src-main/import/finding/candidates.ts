import type { Sex } from '../../mortality/table';
import { itemAt } from '../../numeric/lists';
import type { Words } from '../../text/language';
import { isNumeral } from '../numerals';
import { cellAt, type Block, type BlockColumn, type BlockRow } from './block';
import { columnGroups, riskHead, selectAges, selectColumns, type CandidateColumn } from './columns';
import { contextOf, contextSex, foreignKind } from './context';
import { hasMortalityShape } from './shapes';
import { firstOf, isOneCause, quantityWordsIn, sexIn, symbolIn, type SelectAges } from './vocabulary';

/** Columns that together may be one table. */
export interface Candidate {
  label: string;
  kind: 'mortality' | 'incidence' | 'scale' | 'other';
  /** For a table that is not mortality: what its file calls it. */
  calledAs?: string | undefined;
  /** A name that says it is not mortality, which its figures outweigh. */
  misnamed?: string | undefined;
  sex: Sex | null;
  block: Block;
  columns: CandidateColumn[];
  /** Columns by policy year. The ultimate rates are then a column `beside` them, or a table of their own. */
  select?: {
    block: Block;
    columns: CandidateColumn[];
    beside: boolean;
    ages: SelectAges | undefined;
    doubt?: Words | undefined;
  };
  /** The titles, sheet name and file name, the nearest first. */
  context: string[];
}

/** A column beside the ages that gives the last age of each band. */
export function endsBands(block: Block, column: number): boolean {
  const { rows, ageColumn } = block;
  const ends = (row: BlockRow, place: number) =>
    Number(cellAt(block, row, column)) + 1 === rows[place + 1]?.age;
  return column === ageColumn + 1 && rows.length > 1 && rows.slice(0, -1).every(ends);
}

const mayHoldRates = (block: Block, { index, heads }: BlockColumn): boolean =>
  !endsBands(block, index) &&
  !['lx', 'px', 'dx'].includes(firstOf(heads, symbolIn) ?? '') &&
  firstOf(heads, quantityWordsIn) !== 'other';

/** Columns headed by calendar years are one table; any others are a table each. */
export function foreignTables(whole: Candidate): Candidate[] {
  const { columns } = whole.block;
  if (whole.kind !== 'incidence' && columns.every(({ heads }) => isNumeral(heads[0] ?? '')))
    return [{ ...whole, columns }];
  return (whole.kind === 'incidence' ? columns.filter((it) => mayHoldRates(whole.block, it)) : columns).map(
    (column) => ({
      ...whole,
      columns: [column],
      sex: firstOf(column.heads, (head) => sexIn(head, true)) ?? whole.sex,
    }),
  );
}

/** Has no columns of its own if the ultimate rates are not beside the select ones. */
function selectTable(whole: Candidate, years: CandidateColumn[]): Candidate {
  const ultimate = whole.block.columns[years.length];
  const select = {
    block: whole.block,
    columns: years,
    beside: ultimate !== undefined,
    ages: selectAges(years, ultimate),
  };
  if (!ultimate) return { ...whole, select };
  const said = firstOf([...ultimate.heads, ...itemAt(years, 0).heads], symbolIn);
  return { ...whole, select, columns: [{ ...ultimate, quantity: said === 'lx' ? 'lx' : 'qx' }] };
}

function tablesOf(block: Block, fileName: string, asIncidence: boolean): Candidate[] {
  const context = contextOf(block, fileName);
  const sex = contextSex(block, context) ?? null;
  const whole: Candidate = { label: '', kind: 'mortality', block, context, sex, columns: [] };
  const foreign = foreignKind(block, context);
  const headed = block.columns.some(({ heads }) => firstOf(heads, symbolIn) === 'qx');
  const outweighed =
    foreign && headed && !asIncidence && !isOneCause(foreign.calledAs) && hasMortalityShape(block, 'runs out');
  if (foreign && !outweighed) return foreignTables({ ...whole, ...foreign });
  whole.misnamed = foreign?.calledAs;
  const all = foreignTables({ ...whole, kind: 'incidence' });
  const risks = all.flatMap((it) => {
    const calledAs = riskHead(itemAt(it.columns, 0).heads);
    return calledAs === undefined ? [] : [{ ...it, calledAs }];
  });
  if (asIncidence) return risks.length > 0 ? risks : all;
  const years = selectColumns(block);
  if (years.length > 0) return [selectTable(whole, years)];
  const tables = columnGroups(block, context).map((group): Candidate => ({
    ...whole,
    ...(group.scale ? { kind: 'scale', calledAs: group.scale } : {}),
    columns: group.columns,
    sex: group.sex ?? sex,
  }));
  return [...tables, ...risks];
}

/** Select rates alone are joined to the plain table that follows; if none does, reading them explains that. */
export function candidatesOf(blocks: readonly Block[], fileName: string, asIncidence = false): Candidate[] {
  const candidates: Candidate[] = [];
  for (const table of blocks.flatMap((block) => tablesOf(block, fileName, asIncidence))) {
    const last = candidates.at(-1);
    const select = last?.columns.length === 0 ? last.select : undefined;
    if (select && table.kind === 'mortality' && !table.select) candidates.splice(-1, 1, { ...table, select });
    else candidates.push(table);
  }
  return candidates;
}
