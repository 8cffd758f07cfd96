import { readProductFile, withFilesRead } from '../../files/product-file';
import { ownWordsOf, reasonBlocks } from '../../filing/own-words';
import { itemAt } from '../../numeric/lists';
import { timelineOf } from '../../pricing/breakdown';
import { byRisk } from '../../pricing/by-risk';
import { examplePolicy } from '../../pricing/example-policy';
import { loadingRange, withDecimals } from '../../pricing/printed-rates';
import { pricePolicy } from '../../pricing/quote';
import { rateTables } from '../../pricing/rate-tables';
import { riderRates } from '../../pricing/riders';
import { preparePricing } from '../../pricing/tariff';
import { rateFormatOf } from '../../product/defaults';
import { REASONS } from '../../product/document-schema';
import { showsParts } from '../../product/risk-use';
import type { Product } from '../../product/schema';
import type { Priceable, Progress } from './job';

/** A job from a module that is loaded when first needed. */
const lazily =
  <Module, Input, Result>(
    load: () => Promise<Module>,
    pick: (module: Module) => (input: Input, progress: Progress) => Result,
  ) =>
  async (input: Input, progress: Progress): Promise<Awaited<Result>> =>
    await pick(await load())(input, progress);

const views = () => import('./views');
const justifying = () => import('./justification');
const writing = () => import('./writing');
const reviewing = () => import('./review');
const studying = () => import('./experience');
const importing = () => import('./importing');

/** Everything that runs off the main thread. Heavy modules load when first needed. */
export const jobs = {
  rates(input: Priceable) {
    const pricing = preparePricing(input.product, input.library);
    // Read here for its problems, which then show beside the text as it is typed.
    ownWordsOf(input.product);
    for (const reason of REASONS) reasonBlocks(input.product, reason);
    const limits = [...pricing.basis.mortality].map(([sex, { firstAge, omega }]) => ({ sex, firstAge, omega }));
    const tables = rateTables(pricing, (programme) => showsParts(input.product, programme));
    const detailed = tables.map(
      (table) => table.parts && byRisk(itemAt(pricing.tariffs, table.programme), table),
    );
    const examples = pricing.tariffs.map((tariff) => {
      const policy = examplePolicy(
        tables.filter(({ programme }) => programme === tariff.index),
        tariff.loading.referenceSum,
      );
      const loading = loadingRange(
        tables.filter(({ programme, variant }) => programme === tariff.index && !variant),
      );
      return { policy, loading, timeline: timelineOf(pricePolicy(tariff, policy)) };
    });
    const format = rateFormatOf(withDecimals(input.product, tables).document);
    const riders = (input.product.riders ?? []).map(riderRates);
    return { tables, detailed, format, limits, examples, riders };
  },

  filing: lazily(writing, (it) => it.filing),
  issue: lazily(writing, (it) => it.issue),
  quotation: lazily(writing, (it) => it.quotation),
  changeNote: lazily(writing, (it) => it.changeNote),
  filedRates: lazily(
    () => import('./filed-rates'),
    (it) => it.filedRates,
  ),
  async verify(bytes: Uint8Array) {
    return (await import('../../export/record/verify')).verifyPdf(bytes);
  },

  readProduct: (file: string) => readProductFile(file),

  readNamedFiles: ({ product, file }: { product: Product; file: string }) => withFilesRead(product, file),

  formulas: lazily(views, (it) => it.formulas),
  sections: lazily(views, (it) => it.sections),
  typedText: lazily(views, (it) => it.typedText),
  quote: lazily(views, (it) => it.quote),
  justification: lazily(justifying, (it) => it.justification),
  solve: lazily(justifying, (it) => it.solveFor),
  margins: lazily(justifying, (it) => it.margins),
  portfolio: lazily(justifying, (it) => it.portfolio),
  calculate: lazily(justifying, (it) => it.calculate),

  compare: lazily(reviewing, (it) => it.compare),
  effects: lazily(reviewing, (it) => it.effects),
  findings: lazily(reviewing, (it) => it.findings),

  readPolicies: lazily(studying, (it) => it.readPolicies),
  studyTables: lazily(studying, (it) => it.studyTables),
  storedStudy: lazily(studying, (it) => it.storedStudy),

  findTables: lazily(importing, (it) => it.findTables),
  readTables: lazily(importing, (it) => it.readTables),
  readScales: lazily(importing, (it) => it.readScales),
  fit: lazily(importing, (it) => it.fit),
};

export type Jobs = typeof jobs;
export type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;
