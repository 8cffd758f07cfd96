import type { Block } from '../document/model';
import { Writer } from '../document/writer';
import { itemAt } from '../numeric/lists';
import { compositionOf } from '../pricing/composition';
import type { Terms } from '../pricing/policy';
import type { PricedPolicy } from '../pricing/quote';
import { columnsOf, livesOf } from '../pricing/rate-layout';
import type { Pricing, Tariff } from '../pricing/tariff';
import { type RateFormat } from '../product/defaults';
import { showsParts } from '../product/risk-use';
import { labelIn, words, type Language } from '../text/language';
import { fixed } from '../text/numbers';
import { writeBases } from './basis';
import { pricingOfSome } from './basis/groups';
import { moneyDecimals } from './justification/parts';
import { bold } from './listing';
import { LiteralProgramme } from './literal';
import { deriveProgramme } from './programme';
import { writeExample } from './programme/example';
import { programmeSetting } from './programme/setting';

// Parts of a filing on their own, for the window. They are written by the very code that writes the document.

function derivationOf(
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

function writeSummary(writer: Writer, { product }: Pricing, priced: PricedPolicy, format: RateFormat): void {
  const [{ sum }, { gross }, { language }] = [priced.policy, priced.premiums, writer];
  const figures = (amount: number) => [
    fixed((format.per * amount) / sum, format.decimals, language),
    fixed(amount, moneyDecimals(sum), language),
    fixed(gross > 0 ? (100 * amount) / gross : 0, 1, language),
  ];
  writer.table({
    caption: words('What the gross rate pays for', 'Из чего складывается брутто-ставка'),
    columns: [
      { heads: [words('Part', 'Составляющая')], align: 'left' },
      ...[words('Rate', 'Ставка'), words('Premium, ₽', 'Взнос, ₽'), words('Share, %', 'Доля, %')].map((it) => ({
        heads: [it],
      })),
    ],
    rows: [
      ...compositionOf(priced, product).map(({ name, amount }) => [
        labelIn(name, language),
        ...figures(amount),
      ]),
      [writer.pick('Gross', 'Брутто'), ...figures(gross)].map(bold),
    ],
  });
}

/** One policy's rate: its parts, its formulas with the numbers put in, and the years that add up to it. */
export function explainPolicy(
  pricing: Pricing,
  priced: PricedPolicy,
  format: RateFormat,
  language: Language,
): Block[] {
  const { tariff, policy } = priced;
  const { writer, setting, scopes, scope, equivalence } = derivationOf(
    pricing,
    tariff,
    [policy],
    policy.lives.length,
    language,
  );
  const literal = new LiteralProgramme(writer.blocks, scopes, scope);
  return writer.captured(() => {
    writer.numberTablesFrom(1);
    writeSummary(writer, pricing, priced, format);
    writeExample(setting, literal, priced, equivalence(policy.frequency).rates, format, true);
  }).blocks;
}
