import type { MortalityTable } from '../mortality/table';
import { inBoth, labelIn, words, type Label, type Words } from '../text/language';

/** A figure that a workbook's reader may change. A document simply prints its value. */
export interface NamedInput {
  /** As spreadsheet formulas write it. */
  name: string;
  label: Label;
  unit?: 'share' | 'money' | 'factor';
}

/** Where a workbook finds a column that the document takes from a mortality table. */
export interface TableColumn {
  table: MortalityTable;
  /** Whose table it is. */
  label: Words;
  column: 'q' | 'l';
  /** The table's age for these arguments; undefined where the value is not in the column. */
  ageOf?(...args: number[]): number | undefined;
}

/** The same for the rates of a risk, which a workbook lists by band of ages. */
export interface BandColumn {
  bands: readonly { from: number; to: number; rate: number }[];
  /** The sheet's name, and its title. */
  label: Words;
  title: Words;
}

export type SourceColumn = TableColumn | BandColumn;

export const joined = (...parts: Label[]): Words =>
  inBoth((language) => parts.map((part) => labelIn(part, language)).join(''));

/** A list by year, as name_1, name_2 and so on. */
export function inputOfYear({ name, label, unit }: NamedInput, year: number, years: number): NamedInput {
  const onward = year === years ? words(' on', ' и далее') : '';
  const when = years > 1 ? joined(words(`, year ${year}`, `, ${year}-й год`), onward) : '';
  return { name: `${name}_${year}`, label: joined(label, when), ...(unit && { unit }) };
}
