import type { Reserving } from '../justification/reserves';
import type { Sex } from '../mortality/table';
import type { SoldPolicy } from '../pricing/quote';
import type { RateTable } from '../pricing/rate-tables';
import type { Pricing, Tariff } from '../pricing/tariff';
import type { TableLibrary } from '../product/mortality-sources';
import { placedIn } from '../product/own-terms';
import type { Product } from '../product/schema';
import { words, type Words } from '../text/language';
import type { Path } from '../text/problem';

/** What a careful second actuary would query. An error stops a filing unless it is accepted with a reason. */
export interface Finding {
  code: string;
  severity: 'error' | 'warning';
  /** The field that would mend it. */
  path: Path;
  message: Words;
  /** The cells concerned, under their table's place among the product's tables. */
  cells?: Record<number, number[]>;
  /** One change to the product that would mend it. */
  fix?: { label: Words; path: Path; value: string } | undefined;
  /** The actuary's reason for letting it stand. */
  accepted?: string;
}

/** A policy that is sold: a cell of a rate table, or the quoted one. */
export interface Sale {
  sold: SoldPolicy;
  /** Its reserves on the pricing basis, which the rules share. */
  reserving: Reserving;
}

export interface Reviewed {
  /** As the user wrote it, so that paths lead to their fields. */
  product: Product;
  pricing: Pricing;
  library: TableLibrary;
  /** Whose mortality each table of the workspace is. */
  sexes?: ReadonlyMap<string, Sex> | undefined;
  /** For a product that has no date of its own. */
  thisYear?: number | undefined;
}

export type Remark = Pick<Finding, 'path' | 'message'>;

/** A test of each policy of one programme. `where` names those that fail. */
export interface Probe {
  fails(sale: Sale): boolean;
  path: Path;
  fix?: Finding['fix'];
  message(where: Words): Words;
}

export interface Rule {
  code: string;
  severity: Finding['severity'];
  /** How a filing names it when it is accepted. */
  title: Words;
  ofProduct?: (reviewed: Reviewed) => Remark[];
  /** For what the printed tables alone show. */
  ofTables?: (reviewed: Reviewed, tables: readonly RateTable[]) => (Remark & Pick<Finding, 'cells'>)[];
  probes?: (tariff: Tariff, reviewed: Reviewed) => Probe[];
}

/** Below this share of the sum insured a difference is rounding. */
export const NOISE = 1e-9;

export const stands = ({ severity, accepted }: Finding): boolean =>
  severity === 'error' && accepted === undefined;

/** The path of a field of the basis or the loading that is in force for a programme. */
export const fieldOf = ({ programme, index }: Tariff, ...path: Path): Path =>
  placedIn(programme, index, { path, message: words('', '') }).path;
