import type { SourceColumn } from '../../document/inputs';
import type { Input } from '../../formula/evaluate';
import { symbol, type Expr, type Sym } from '../../formula/expression';
import type { Label } from '../../text/language';

// What a workbook is compiled from: the filing's formulas with their inputs named, and what ties them to a policy.

/** Besides ages and terms, these numbers say which policy and which basis a formula is about. */
export const variant = symbol('variant');
export const frequency = symbol('frequency');
/** The years that any payment of the policy can reach. */
export const reach = symbol('reach');
/** A life's place in `SEXES`. The basis speaks of the first. */
export const sexOf = (life: number): Sym => symbol(`sex ${life}`);

/** Each is a place in `INTERESTS`, and so 0 on the pricing basis. */
export const interestBasis = symbol('interest basis');
export const mortalityBasis = symbol('mortality basis');
export const INTERESTS = ['pricing', 'earned', 'reserving', 'required'] as const;

/** Where an annuity has its own mortality: the age at its start, and its table's place in `Model.bySex`. */
export const [annuitantAge, annuitantTable] = [symbol('annuitant age'), symbol('annuitant table')];
/** Stands for the end of the last band of interest, which has none. */
export const NO_BAND_END = 1000;
export const ON_PRICING_BASIS = { [interestBasis.key]: 0, [mortalityBasis.key]: 0 };

export type Coordinates = Readonly<Record<string, number>>;

export interface Formula {
  kind: 'formula';
  symbol: Sym;
  body: Expr;
  home: 'basis' | 'programme' | 'reserves' | 'profit';
  /** The printed formula that this is, or is one year of. */
  number?: number | undefined;
  /** Where the body is a form in commutation columns: the formula that sums the years. */
  derivedIn?: number | undefined;
  title?: Label | undefined;
  /** No document has the symbol, so the title stands alone. */
  unprinted?: boolean;
}

export type Entry =
  | Formula
  | { kind: 'input' }
  | { kind: 'stated'; value: Input; column?: SourceColumn | undefined }
  /** Another symbol, read at other coordinates: each is a number, or the key of the coordinate to copy. */
  | { kind: 'elsewhere'; target: Sym; at: Record<string, string | number> };

export type Entries = Map<string, Entry>;

export interface Model {
  /** The programme's index. */
  programme: number;
  /** The names of the loading's variants. */
  variants: readonly string[];
  entries: Entries;
  /** Tells apart the groups of programmes that share a basis. */
  suffix: string;
  /** By `sexOf`; a sex that the product lacks has none. An annuity's own tables follow the three sexes. */
  bySex: readonly Entries[];
  /** The keys of the coordinates that tell this programme's policies apart, and of those that are ages. */
  policy: readonly string[];
  ages: readonly string[];
}
