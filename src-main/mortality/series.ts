import { itemAt } from '../numeric/lists';
import type { Words } from '../text/language';
import { survivorsFrom, type MortalityTable, type SelectRates, type Sex } from './table';

export const SERIES_COLUMNS = ['lx', 'qx', 'px', 'dx'] as const;
export type SeriesColumn = (typeof SERIES_COLUMNS)[number];
export type PricingColumn = 'lx' | 'qx';

export type SeriesRow = { age: number } & Partial<Record<SeriesColumn, number>>;

/** How finely a column was written: its last decimal place, and its most significant digits. */
export interface Rounding {
  step: number;
  digits: number;
  /** The zeros that end every figure after its point. */
  padding?: number;
}

export interface Finding {
  severity: 'error' | 'warning' | 'note';
  age: number | null;
  message: Words;
}

/** A table as its source gives it, misprints and all. Every row has the column that prices. */
export interface Series extends Pick<MortalityTable, 'incidence' | 'open'> {
  label: string;
  sex: Sex | null;
  rows: SeriesRow[];
  pricedBy: PricingColumn;
  rounding: Partial<Record<SeriesColumn, Rounding>>;
  select?: SelectRates;
  /** Conversions and repairs. A filing that uses the table states them. */
  notes: Words[];
  /** What the reader saw, beyond what the rows show. An error at an age is dropped once that age has a row. */
  remarks: Finding[];
}

export const agesOf = ({ rows }: Series): number[] => rows.map(({ age }) => age);

const pricingValues = ({ rows, pricedBy }: Series): number[] => rows.map((row) => row[pricedBy] ?? NaN);

/** The most that rounding can have moved a value. */
export function roundingError(value: number, rounding: Rounding | undefined): number {
  if (!rounding || value === 0) return (rounding?.step ?? 0) / 2;
  return Math.max(rounding.step, 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - rounding.digits)) / 2;
}

/** q by the pricing column. From survivors, the last age has none. */
export function pricingRates(series: Series): number[] {
  const values = pricingValues(series);
  if (series.pricedBy === 'qx') return values;
  return values.slice(0, -1).map((alive, row) => (alive > 0 ? (alive - itemAt(values, row + 1)) / alive : 1));
}

/** lx and qx as the source has them; whichever it lacks follows from the other. */
export function columnsAsRead(series: Series): Record<PricingColumn, number[]> {
  const given = (column: PricingColumn) => series.rows.some((row) => row[column] !== undefined);
  const filled = (column: PricingColumn, derived: number[]) =>
    given(column) ? series.rows.flatMap((row, index) => row[column] ?? derived[index] ?? []) : derived;
  const rates = pricingRates(series);
  return {
    lx: filled('lx', series.pricedBy === 'qx' && !series.incidence ? survivorsFrom(rates) : []),
    qx: filled('qx', rates),
  };
}

/** Meant for a series without errors, whose ages run one by one. */
export function tableOf(series: Series): MortalityTable {
  const { rows, pricedBy, select, notes, incidence, open } = series;
  return {
    ...(incidence && { incidence }),
    ...(open && { open }),
    ...(notes.length > 0 ? { notes } : {}),
    firstAge: itemAt(rows, 0).age,
    [pricedBy]: pricingValues(series),
    ...(select ? { select } : {}),
  };
}

/** The reverse, for a table that has no source of its own. */
export function seriesOf(table: MortalityTable): Series {
  const [column, values] = [table.lx ? 'lx' : 'qx', table.lx ?? table.qx ?? []] as const;
  const decimals = Math.max(...values.map((value) => /\.(\d*?)0*$/.exec(value.toFixed(12))?.[1]?.length ?? 0));
  return {
    ...(table.incidence && { incidence: true }),
    label: '',
    sex: null,
    rows: values.map((value, index) => ({ age: table.firstAge + index, [column]: value })),
    pricedBy: column,
    rounding: { [column]: { step: 10 ** -decimals, digits: 17 } },
    notes: [],
    remarks: [],
  };
}
