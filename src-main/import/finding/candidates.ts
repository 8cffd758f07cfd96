import type { Sex } from '../../mortality/table';
import { itemAt } from '../../numeric/lists';
import { isNumeral } from '../numerals';
import type { Block } from './block';
import { columnGroups, selectAges, selectColumns, type CandidateColumn } from './columns';
import { contextOf, contextSex, foreignKind } from './context';
import { firstOf, sexIn, symbolIn, type SelectAges } from './vocabulary';

/** Columns that together may be one table. */
export interface Candidate {
  label: string;
  kind: 'mortality' | 'scale' | 'other';
  /** For a table that is not mortality: what its file calls it. */
  calledAs?: string;
  sex: Sex | null;
  block: Block;
  columns: CandidateColumn[];
  /** Columns by policy year. The ultimate rates are then a column `beside` them, or a table of their own. */
  select?: { block: Block; columns: CandidateColumn[]; beside: boolean; ages: SelectAges | undefined };
  /** The titles, sheet name and file name, the nearest first. */
  context: string[];
}

/** Columns headed by calendar years are one table; any others are a table each. */
function foreignTables(whole: Candidate): Candidate[] {
  const { columns } = whole.block;
  if (columns.every(({ heads }) => isNumeral(heads[0] ?? ''))) return [{ ...whole, columns }];
  return columns.map((column) => ({
    ...whole,
    columns: [column],
    sex: firstOf(column.heads, (head) => sexIn(head, true)) ?? whole.sex,
  }));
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

function tablesOf(block: Block, fileName: string): Candidate[] {
  const context = contextOf(block, fileName);
  const sex = contextSex(block, context) ?? null;
  const whole: Candidate = { label: '', kind: 'mortality', block, context, sex, columns: [] };
  const foreign = foreignKind(block, context);
  if (foreign) return foreignTables({ ...whole, ...foreign });
  const years = selectColumns(block);
  if (years.length > 0) return [selectTable(whole, years)];
  return columnGroups(block, context).map((group) => ({
    ...whole,
    ...(group.scale ? { kind: 'scale', calledAs: group.scale } : {}),
    columns: group.columns,
    sex: group.sex ?? sex,
  }));
}

/** Select rates alone are joined to the plain table that follows; if none does, reading them explains that. */
export function candidatesOf(blocks: readonly Block[], fileName: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (const table of blocks.flatMap((block) => tablesOf(block, fileName))) {
    const last = candidates.at(-1);
    const select = last?.columns.length === 0 ? last.select : undefined;
    if (select && table.kind === 'mortality' && !table.select) candidates.splice(-1, 1, { ...table, select });
    else candidates.push(table);
  }
  return candidates;
}
