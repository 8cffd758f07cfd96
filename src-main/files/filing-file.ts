import { exportFiling } from '../export';
import { composeFiling } from '../filing';
import type { Pricing } from '../pricing/tariff';
import { readFonts } from './fonts';

/** The bytes of a product's filing. The window's preview, its Export and the command line all call this. */
export const renderFiling = (pricing: Pricing): Promise<Uint8Array> =>
  exportFiling(composeFiling(pricing), readFonts());
