import { Writer } from '../document/writer';
import { rateTables } from '../pricing/rate-tables';
import type { Pricing } from '../pricing/tariff';
import { rateFormatOf } from '../product/defaults';
import { writeAdjustmentFactors } from './adjustment-factors';
import { writeCommutationAppendix, writeMortalityAppendix } from './appendices/mortality';
import { writeRateAppendices } from './appendices/rates';
import { writeBasis } from './basis';
import { styleOf } from './basis/style';
import type { Filing } from './check';
import { titleOf, writeHead, writeSignature } from './head';
import { writeProgramme } from './programme';
import { writeProvisions } from './provisions';
import { writeRiders } from './riders';
import { writeStructure } from './structure';

/** A priced product as a format-free document, with what is needed to check it. */
export function composeFiling(pricing: Pricing): Filing {
  const { product, basis, tariffs } = pricing;
  const language = product.document?.language ?? 'ru';
  const [writer, style, format] = [new Writer(language), styleOf(pricing), rateFormatOf(product.document)];
  const tables = rateTables(pricing);

  writeHead(writer, product);
  writeProvisions(writer, product);
  const scopes = writeBasis(writer, pricing, style);
  const programmes = tariffs.map((tariff) => {
    const own = tables.filter(({ programme }) => programme === tariff.index);
    return writeProgramme(writer, tariff, own, { style, scopes, format });
  });
  writeStructure(writer, product.loading ?? {}, programmes);
  const claims = writeRiders(writer, product, format);
  writeAdjustmentFactors(writer, product);
  writeRateAppendices(writer, programmes, format);
  writeMortalityAppendix(writer, basis, style);
  writeCommutationAppendix(writer, basis, style);
  writeSignature(writer, product);

  const document = {
    language,
    title: titleOf(product, language).replace(/\s+/g, ' '),
    author: product.document?.company ?? '',
    date: product.document?.approval?.date,
    blocks: writer.blocks,
  };
  return { document, basis: scopes, programmes, claims };
}
