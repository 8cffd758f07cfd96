import { basename } from 'node:path';
import type { PaperForm } from '../export/forms';
import { writeWhole } from '../files/disk';
import { fullTableTitle } from '../pricing/column-heads';
import { comparisonOf, type Comparison } from '../pricing/movements';
import { tariffNamed } from '../pricing/quote';
import { spanOfMoves, spanText } from '../pricing/side-by-side';
import { preparePricing, type Pricing } from '../pricing/tariff';
import { BUNDLED_LIBRARY, withTablesInside } from '../product/mortality-sources';
import { followingBasis } from '../product/named-basis';
import type { Product } from '../product/schema';
import { validateProduct } from '../product/validate';
import { inBoth, labelIn, words } from '../text/language';
import { InputError, problemText } from '../text/problem';
import { language, openProduct, printJson, printPairs, say } from './session';

export interface CompareOptions {
  programmes?: string[];
  output?: { file: string; form: PaperForm };
  json?: true;
}

/** These commands read two files, so each problem names its own. */
async function inFile<T>(file: string, step: () => Promise<T> | T): Promise<T> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((it) => ({ path: [], message: inBoth((own) => `${file}: ${problemText(it, own)}`) })),
    );
  }
}

const pricingOf = (product: Product): Pricing =>
  preparePricing(withTablesInside(product, BUNDLED_LIBRARY), BUNDLED_LIBRARY);

function report({ changes, movements, riders, span, added, withdrawn }: Comparison, json?: true): void {
  const inputs = changes.map(({ field, before, after }) => ({
    field: field[language],
    before: before[language],
    after: after[language],
  }));
  const tables = [
    ...movements.map(({ programme, table, moves }) => ({
      name: `${programme}: ${fullTableTitle(table)[language]}`,
      ...spanOfMoves(moves),
    })),
    ...riders.map(({ name, move }) => ({ name: labelIn(name, language), ...spanOfMoves([move]) })),
  ];
  if (json) return printJson({ changes: inputs, tables, all: span, added, withdrawn });
  process.stdout.write(
    `${inputs.map((it) => `${it.field}: ${it.before} → ${it.after}`).join('\n') || say('No input differs.', 'Исходные данные совпадают.')}\n\n`,
  );
  printPairs([
    ...tables.map((it) => [it.name, spanText(it)[language]] as const),
    [say('All gross rates', 'Все брутто-ставки'), spanText(span)[language]],
    [say('Added; withdrawn', 'Добавлено; исключено'), `${added}; ${withdrawn}`],
  ]);
}

export async function compare(
  earlier: string,
  later: string,
  { programmes = [], output, json }: CompareOptions,
): Promise<void> {
  const open = (file: string, id: string | undefined) =>
    inFile(file, async () => {
      const pricing = pricingOf(await openProduct(file));
      const name = words(`the file ${basename(file)}`, `файл ${basename(file)}`);
      return { ...pricing, ...(id !== undefined && { tariffs: [tariffNamed(pricing, id)] }), name };
    });
  const [before, after] = [await open(earlier, programmes[0]), await open(later, programmes[1])];
  const comparison = comparisonOf(before, after);
  if (output) {
    const { renderChangeNote } = await import('../files/filing-file');
    writeWhole(output.file, await renderChangeNote(before, after, comparison, output.form));
  }
  report(comparison, json);
}

export async function rebase(
  file: string,
  { basis, output, json }: { basis: string; output?: { file: string }; json?: true },
): Promise<void> {
  const source = await inFile(basis, () => openProduct(basis));
  await inFile(file, async () => {
    const original = await openProduct(file);
    const product = validateProduct(followingBasis(original, source).product);
    report(comparisonOf(pricingOf(original), pricingOf(product)), json);
    if (output) writeWhole(output.file, `${JSON.stringify(product, null, 2)}\n`);
  });
}
