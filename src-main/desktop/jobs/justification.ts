import { calculate as answer } from '../../calculator';
import type { Question } from '../../calculator/questions';
import { Writer } from '../../document/writer';
import { viewOf } from '../../export/view';
import { partFor, type PartName } from '../../filing/justification';
import { writePortfolio } from '../../filing/justification/portfolio';
import { reserveAt } from '../../justification/interim-reserve';
import { isLoss } from '../../justification/margin-shades';
import { testOf } from '../../justification/profit';
import { marginsOf, profitOf } from '../../justification/profit-measures';
import { Reserving } from '../../justification/reserves';
import { solve } from '../../justification/solve';
import { itemAt } from '../../numeric/lists';
import { rateTables } from '../../pricing/rate-tables';
import { preparePricing } from '../../pricing/tariff';
import { changesBetween } from '../../product/changes';
import type { Goal } from '../../product/goal-schema';
import type { TableLibrary } from '../../product/mortality-sources';
import type { Language } from '../../text/language';
import { withEdits } from '../../text/paths';
import { pricedPolicy, type PolicyRequest, type ProgrammeRequest } from './views';

export function justification(request: PolicyRequest & { part: PartName; at?: number | undefined }) {
  const { product, part, at, language } = request;
  const { priced } = pricedPolicy(request);
  const { method, results } = partFor(part, product, priced, language);
  const test = testOf(product);
  const profit = part === 'profit' && test ? profitOf(priced, test) : undefined;
  return {
    method: viewOf(method, language),
    results: viewOf(results, language),
    profit: profit && { ...profit, loss: isLoss(profit.margin) },
    reserve: at === undefined ? undefined : reserveAt(new Reserving(priced), at),
  };
}

export function margins({ product, library, programme }: ProgrammeRequest) {
  const [pricing, test] = [preparePricing(product, library), testOf(product)];
  if (!test) return [];
  return rateTables(pricing)
    .filter((table) => table.programme === programme)
    .map((table) => ({ table, margins: marginsOf(itemAt(pricing.tariffs, programme), table, test) }));
}

export function portfolio({ product, language }: ProgrammeRequest) {
  const writer = new Writer(language);
  if (product.portfolio) writePortfolio(writer, product.portfolio);
  return viewOf(writer.blocks, language);
}

export function calculate({
  question,
  library,
  language,
}: {
  question: Question;
  library: TableLibrary;
  language: Language;
}) {
  const sheet = answer(question, library, language);
  return { ...sheet, blocks: viewOf(sheet.blocks, language) };
}

/** The answer, and for each solution what applying it would change. */
export function solveFor(request: PolicyRequest & { goal: Goal }) {
  const { product, goal, policy: form } = request;
  const policy = goal.over === 'policy' ? pricedPolicy(request).priced.policy : undefined;
  const { statement, solutions } = solve({ ...request, ...goal, variant: form.variant, policy });
  return {
    statement,
    solutions: solutions.map((it) => ({
      ...it,
      changes: changesBetween(product, withEdits(product, it.edits)),
    })),
  };
}
