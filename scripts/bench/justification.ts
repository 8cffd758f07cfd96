import { portfolioRisk } from '../../src-main/justification/portfolio';
import { marginsOf } from '../../src-main/justification/profit-measures';
import { itemAt, range } from '../../src-main/numeric/lists';
import { rateTables } from '../../src-main/pricing/rate-tables';
import { preparePricing } from '../../src-main/pricing/tariff';
import { BUNDLED_LIBRARY } from '../../src-main/product/mortality-sources';
import { templateProduct } from '../../src-main/product/templates';
import { timed, type Result } from './measure';

export async function justification(): Promise<Result> {
  const template = templateProduct('endowment', 'ru');
  const { id, benefits, surrender } = itemAt(template.programmes, 0);
  const product = {
    ...template,
    programmes: [
      { id, benefits, surrender, ages: { from: 18, to: 70 }, terms: range(1, 30), frequencies: [1 as const] },
    ],
  };
  const tablesOf = () => {
    const pricing = preparePricing(product, BUNDLED_LIBRARY);
    return { tariff: itemAt(pricing.tariffs, 0), tables: rateTables(pricing) };
  };
  const profitTest = () => {
    const { tariff, tables } = tablesOf();
    for (const table of tables) if (product.profitTest) marginsOf(tariff, table, product.profitTest);
  };
  const groups = range(1, 10).map((group) => ({
    policies: 10_000,
    causes: [
      { sum: 70_000 * group + 1000, probability: 0.001 * group },
      { sum: 140_000 * group, probability: 0.0005 },
    ],
  }));
  const exact = () => {
    if (!portfolioRisk({ groups, confidence: 0.95 }).distribution)
      throw new Error('The distribution was not computed');
  };
  return {
    figures: [
      {
        name: 'Profit test, 53 ages × 30 terms × 2 sexes',
        value: await timed(profitTest, 3),
        unit: 'ms',
        atMost: 150,
        baseline: `their rates alone: ${Math.round(await timed(tablesOf, 3))} ms`,
      },
      {
        name: 'Exact distribution, 100,000 policies in ten groups',
        value: await timed(exact, 3),
        unit: 'ms',
        atMost: 2000,
      },
    ],
  };
}
