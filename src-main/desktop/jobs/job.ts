import type { TableLibrary } from '../../product/mortality-sources';
import type { Product } from '../../product/schema';

export interface Priceable {
  product: Product;
  library: TableLibrary;
}

/** Tells the window how far a job has come, from 0 to 1. */
export type Progress = (done: number) => void;
