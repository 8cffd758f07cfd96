import type { Block } from '../../document/model';
import { rich } from '../../document/rich';
import { Writer } from '../../document/writer';
import { testOf } from '../../justification/profit';
import { lastOf } from '../../numeric/lists';
import { variantNamed, type PricedPolicy } from '../../pricing/quote';
import { isBroken } from '../../product/months';
import { programmeName } from '../../product/names';
import type { Product } from '../../product/schema';
import { isPrinted } from '../../product/sections';
import { words, type Language } from '../../text/language';
import type { PlainClaim } from '../check';
import type { WrittenProgramme } from '../programme';
import { writeMargins } from './margins';
import { writeMix } from './mix';
import { hasBrokenTerms, policyPhrase } from './parts';
import { profitPart } from './profit';
import { projectionPart } from './projection';
import { reservesPart } from './reserves';
import { sensitivityPart } from './sensitivity';

const PARTS = {
  reserves: reservesPart,
  projection: projectionPart,
  profit: profitPart,
  sensitivity: sensitivityPart,
};
export type PartName = keyof typeof PARTS;

/** A section of the filing: the method, then each programme's worked example. */
export function writePart(
  writer: Writer,
  name: PartName,
  product: Product,
  programmes: readonly WrittenProgramme[],
): PlainClaim[] {
  const part = PARTS[name];
  const parts = (Object.keys(PARTS) as PartName[]).filter((it) => isPrinted(product, it));
  const onlyReserves = name === 'reserves' && !product.programmes.some(({ surrender }) => surrender);
  writer.section(onlyReserves ? words('Reserves', 'Резервы') : part.title);
  const { scope: formulas } = writer.scoped(() => part.explain(writer, product, hasBrokenTerms(product)));
  return programmes.flatMap(({ tariff, tables, example: priced }) => {
    if (programmes.length > 1) writer.subsection(programmeName(tariff.programme));
    const again =
      name !== lastOf(parts)
        ? words(
            ' The following sections take the same contract.',
            ' Этот же договор рассматривается и в следующих разделах.',
          )
        : '';
    if (name === parts[0]) writer.say(rich`${policyPhrase(priced)}${again}`);
    const claims = part.report({ writer, product, priced, formulas, inFull: false });
    const test = name === 'profit' && testOf(product);
    if (test) writeMargins(writer, tariff, tables, test);
    if (test && test.useMix) writeMix(writer, tariff, test);
    return claims;
  });
}

/** The same part for any policy, for the window. */
export function partFor(
  name: PartName,
  product: Product,
  priced: PricedPolicy,
  language: Language,
): Record<'method' | 'results', Block[]> {
  const [writer, part] = [new Writer(language), PARTS[name]];
  const explain = (own: Writer) => own.scoped(() => part.explain(own, product, isBroken(priced.policy.term)));
  const { scope: formulas } = explain(writer);
  // The results are shown first, so their tables come first.
  writer.numberTablesFrom(1);
  const results = writer.captured(() => {
    part.report({ writer, product, priced, formulas, inFull: true });
    const test = name === 'profit' && testOf(product);
    if (test && test.useMix) writeMix(writer, variantNamed(priced.tariff, undefined), test);
  });
  const method = new Writer(language);
  method.numberTablesFrom(writer.nextTable);
  explain(method);
  return { method: method.blocks, results: results.blocks };
}
