import { Writer } from '../document/writer';
import { itemAt } from '../numeric/lists';
import { withDecimals } from '../pricing/printed-rates';
import { rateTables } from '../pricing/rate-tables';
import type { Pricing, Tariff } from '../pricing/tariff';
import { rateFormatOf } from '../product/defaults';
import { showsParts } from '../product/risk-use';
import type { SectionName } from '../product/section-names';
import { isPrinted } from '../product/sections';
import { documentSizeProblems } from '../product/size';
import { refuseIfAny } from '../text/problem';
import { writeAdjustmentFactors } from './adjustment-factors';
import { writeCommutationAppendices, writeTableAppendices } from './appendices/bases';
import { writeRateAppendices } from './appendices/rates';
import { writeSurrenderAppendices } from './appendices/surrender';
import { writeBases } from './basis';
import type { Filing, PlainClaim } from './check';
import { writeExperience } from './experience';
import { titleOf, writeHead, writeSignature } from './head';
import { writePart } from './justification';
import { PORTFOLIO_TITLE, writePortfolio } from './justification/portfolio';
import { addOwnWords, ownWordsOf } from './own-words';
import { writeProgramme } from './programme';
import { writeProvisions } from './provisions';
import { writeAccepted, writeReasons } from './reasons';
import { writeRequirements } from './requirements';
import { writeRiders } from './riders';
import { writeStructure } from './structure';

/** A priced product as a format-free document, with what is needed to check it. */
export function composeFiling(given: Pricing): Filing {
  refuseIfAny(documentSizeProblems(given.product));
  const tables = rateTables(given, (programme) => showsParts(given.product, programme));
  const pricing = { ...given, product: withDecimals(given.product, tables) };
  const { product, tariffs } = pricing;
  const language = product.document?.language ?? 'ru';
  const [writer, format] = [new Writer(language), rateFormatOf(product.document)];
  const claims: PlainClaim[] = [];
  const ownWords = ownWordsOf(product);
  const addWords = (name: SectionName, start: number) =>
    addOwnWords(
      writer.blocks,
      start,
      ownWords.filter((it) => it.section === name),
    );
  const section = (name: SectionName, write: () => unknown) => {
    if (!isPrinted(product, name)) return;
    const start = writer.blocks.length;
    write();
    addWords(name, start);
  };

  writeHead(writer, product);
  section('contents', () =>
    writer.blocks.push({ kind: 'contents', title: writer.pick('Contents', 'Содержание') }),
  );
  section('provisions', () => writeProvisions(writer, pricing));

  // Formulas that are left out of the document are still written, elsewhere, and still check its rates.
  const prover = isPrinted(product, 'derivations') ? writer : new Writer(language);
  const basisStart = writer.blocks.length;
  const bases = writeBases(prover, pricing, tables);
  if (isPrinted(product, 'basis')) {
    if (prover !== writer) writeBases(writer, pricing, tables);
    addWords('basis', basisStart);
  }
  const tablesOf = ({ index }: Tariff) => tables.filter(({ programme }) => programme === index);
  section('assumptions', () =>
    writeReasons(
      writer,
      pricing,
      tariffs.map((tariff) => ({ tariff, tables: tablesOf(tariff) })),
    ),
  );
  section('experience', () => claims.push(...writeExperience(writer, product)));
  const derivationsStart = writer.blocks.length;
  const setting = { format, withExample: isPrinted(product, 'examples') };
  const programmes = tariffs.map((tariff) =>
    writeProgramme(prover, tariff, tablesOf(tariff), { ...setting, basis: itemAt(bases, tariff.index) }),
  );

  if (prover === writer) addWords('derivations', derivationsStart);

  section('structure', () => writeStructure(writer, programmes));
  for (const part of ['reserves', 'projection', 'profit', 'sensitivity'] as const)
    section(part, () => claims.push(...writePart(writer, part, product, programmes)));
  section('portfolio', () => {
    writer.section(PORTFOLIO_TITLE);
    if (product.portfolio) claims.push(...writePortfolio(writer, product.portfolio));
  });
  section('riders', () => claims.push(...writeRiders(writer, product, format)));
  section('factors', () => writeAdjustmentFactors(writer, product));
  section('requirements', () => writeRequirements(writer, product, programmes));
  writeAccepted(writer, product);
  section('signature', () => writeSignature(writer, product));
  section('rates', () => writeRateAppendices(writer, programmes, format));
  section('surrender', () => writeSurrenderAppendices(writer, programmes, format));
  section('mortality', () => writeTableAppendices(writer, [...new Set(bases)]));
  section('commutation', () => writeCommutationAppendices(writer, [...new Set(bases)]));

  const document = {
    language,
    title: titleOf(product, language).replace(/\s+/g, ' '),
    author: product.document?.company ?? '',
    date: product.document?.approval?.date,
    watermark: product.document?.draft ? writer.pick('DRAFT', 'ПРОЕКТ') : undefined,
    blocks: writer.blocks,
  };
  return { document, product, derivations: prover.blocks, programmes, claims };
}
