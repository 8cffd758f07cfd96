import type { Block } from '../document/model';
import { Writer } from '../document/writer';
import { itemAt } from '../numeric/lists';
import type { Terms } from '../pricing/policy';
import type { PricedPolicy } from '../pricing/quote';
import { columnsOf, livesOf } from '../pricing/rate-layout';
import type { Pricing, Tariff } from '../pricing/tariff';
import { rateFormatOf } from '../product/defaults';
import { showsParts } from '../product/risk-use';
import type { Language } from '../text/language';
import { writeBases } from './basis';
import { pricingOfSome } from './basis/groups';
import { LiteralProgramme } from './literal';
import { deriveProgramme } from './programme';
import { writeExample } from './programme/example';
import { programmeSetting } from './programme/setting';

// Parts of a filing on their own, for the window. They are written by the very code that writes the document.

export function derivationOf(
  pricing: Pricing,
  tariff: Tariff,
  columns: readonly Terms[],
  lives: number,
  language: Language,
) {
  const writer = new Writer(language);
  // A quote is not confined to the tables, and its terms may need more of the basis than theirs do.
  const programme = { ...tariff.programme, terms: columns.map(({ term }) => term) };
  const scopes = itemAt(writeBases(writer, pricingOfSome(pricing, [tariff, { ...tariff, programme }])), 0);
  const { style } = scopes;
  const setting = programmeSetting(
    writer,
    tariff,
    columns,
    lives,
    style,
    showsParts(pricing.product, programme),
  );
  const derived = writer.captured(() => writer.scoped(() => deriveProgramme(setting)));
  const { scope, result: equivalence } = derived.result;
  return { writer, setting, scopes, scope, equivalence, blocks: derived.blocks };
}

/** A programme's derivation, for the terms of its tables. */
export const programmeFormulas = (pricing: Pricing, tariff: Tariff, language: Language): Block[] =>
  derivationOf(
    pricing,
    tariff,
    columnsOf(tariff.programme),
    tariff.programme.status ? livesOf(tariff).length : 1,
    language,
  ).blocks;

/** One policy's rate with the numbers put in, and the years that add up to it. */
export function explainPolicy(pricing: Pricing, priced: PricedPolicy, language: Language): Block[] {
  const { tariff, policy } = priced;
  const { writer, setting, scopes, scope, equivalence } = derivationOf(
    pricing,
    tariff,
    [policy],
    policy.lives.length,
    language,
  );
  const literal = new LiteralProgramme(writer.blocks, scopes, scope);
  const format = rateFormatOf(pricing.product.document);
  return writer.captured(() =>
    writeExample(setting, literal, priced, equivalence(policy.frequency).rates, format, true),
  ).blocks;
}
