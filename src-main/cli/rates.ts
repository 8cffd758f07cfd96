import { once } from 'node:events';
import { Option, type Command } from 'commander';
import { RATES_FORMS, type RatesForm } from '../export/forms';
import { readBytes, writeWhole } from '../files/disk';
import { isPdfName } from '../files/product-file';
import { itemAt, range } from '../numeric/lists';
import { grossPart } from '../pricing/by-risk';
import { termCode } from '../pricing/policy';
import { policyAt, rateTables, type RateTable } from '../pricing/rate-tables';
import { riderRates } from '../pricing/riders';
import type { Pricing } from '../pricing/tariff';
import { LIMITS } from '../product/limits';
import { BUNDLED_LIBRARY } from '../product/mortality-sources';
import { ERROR_RULES, review } from '../review';
import { csvIn, type CsvCell } from '../text/csv';
import { printErrors, reviewedOf } from './check';
import { globalOptions, openPricing, openProduct, outputOf, PRODUCT_ARGUMENT, say } from './session';

const CELLS_AT_ONCE = 1000;
const COLUMNS = ['programme', 'lives', 'term', 'paying', 'frequency', 'net', 'gross', 'variant', 'loadedNet'];

const sold = (rate: number) => (Number.isNaN(rate) ? null : rate);

/** A cell in the words that `quote` takes, so that it can be quoted again. */
function cellOf({ tariffs }: Pricing, table: RateTable, cell: number) {
  const { lives, term, paying = 'term', frequency } = policyAt(table, cell, 1);
  return {
    programme: itemAt(tariffs, table.programme).programme.id,
    lives: lives.map(({ sex, age }) => `${sex}:${age}`),
    term: termCode(term),
    paying: paying === 'term' ? null : termCode(paying),
    frequency,
    net: sold(itemAt(table.net, cell)),
    gross: sold(itemAt(table.gross, cell)),
    variant: table.variant?.name ?? null,
    loadedNet: sold(table.loadedNet?.[cell] ?? NaN),
    parts: table.parts?.map((nets) => {
      const net = itemAt(nets, cell);
      return {
        net: sold(net),
        gross: sold(grossPart(net, itemAt(table.net, cell), itemAt(table.gross, cell))),
      };
    }),
  };
}

/** In batches, since the text of the largest tables would not fit in memory. */
function* cellsOf(pricing: Pricing, tables: readonly RateTable[]) {
  for (const table of tables) {
    for (let first = 0; first < table.net.length; first += CELLS_AT_ONCE) {
      const last = Math.min(first + CELLS_AT_ONCE, table.net.length) - 1;
      yield range(first, last).map((cell) => cellOf(pricing, table, cell));
    }
  }
}

const ridersOf = ({ product }: Pricing) =>
  (product.riders ?? []).map((rider) => ({ id: rider.id, ...riderRates(rider) }));

function* asJson(pricing: Pricing, tables: readonly RateTable[]) {
  const nested = (value: unknown) => JSON.stringify(value, null, 2).replaceAll('\n', '\n  ');
  const riders = nested(ridersOf(pricing));
  let before = '{\n  "rates": [';
  for (const cells of cellsOf(pricing, tables)) {
    yield before + nested(cells).slice(1, -1).trimEnd();
    before = ',';
  }
  yield `\n  ],\n  "riders": ${riders}\n}\n`;
}

function* asCsv(pricing: Pricing, tables: readonly RateTable[]) {
  const riders = ridersOf(pricing).map(({ id, net, gross }) => [
    id,
    null,
    1,
    null,
    'single',
    net,
    gross,
    null,
    null,
  ]);
  const parts = range(1, Math.max(...tables.map((it) => it.parts?.length ?? 0)));
  const more = (rows: CsvCell[][]) => csvIn(globalOptions.csv, rows, true);
  yield csvIn(globalOptions.csv, [[...COLUMNS, ...parts.flatMap((part) => [`net${part}`, `gross${part}`])]]);
  const ofParts = (own: { net: number | null; gross: number | null }[] = []) =>
    parts.flatMap((_, place) => [own[place]?.net ?? null, own[place]?.gross ?? null]);
  for (const cells of cellsOf(pricing, tables))
    yield more(
      cells.map(({ parts: own, ...cell }) => [
        ...Object.values({ ...cell, lives: cell.lives.join(' ') }),
        ...ofParts(own),
      ]),
    );
  yield more(riders.map((rider) => [...rider, ...ofParts()]));
}

interface RatesOptions {
  json?: true;
  parts?: true;
  output?: { file: string; form: RatesForm };
}

async function writeFiledRates(
  source: string,
  { file, form }: NonNullable<RatesOptions['output']>,
): Promise<void> {
  const { renderRates, renderIssuedRates } = await import('../files/rates-file');
  const as = form === 'csv' ? globalOptions.csv : form;
  const bytes = isPdfName(source)
    ? await renderIssuedRates(readBytes(source, LIMITS.pdfBytes), as)
    : renderRates(await openProduct(source), BUNDLED_LIBRARY, as);
  writeWhole(file, bytes);
}

export function addRatesCommand(program: Command): void {
  program
    .command('rates')
    .description(
      say(
        'print every cell of the rate tables, for a sum insured of 1',
        'вывести все ячейки таблиц ставок для страховой суммы 1',
      ),
    )
    .argument(...PRODUCT_ARGUMENT)
    .option('--json', say('print JSON instead of CSV', 'вывести JSON вместо CSV'))
    .option(
      '--parts',
      say('add the rates of each benefit, in order', 'добавить ставки по каждой выплате, по порядку'),
    )
    .addOption(
      new Option(
        '-o, --output <file>',
        say(
          'write the rates as filed, rounded, for a policy system: .xlsx or .csv',
          'записать округленные ставки из документа для учетной системы: .xlsx или .csv',
        ),
      )
        .argParser(outputOf(RATES_FORMS))
        .conflicts(['json', 'parts']),
    )
    .action(async (file: string, { json, parts, output }: RatesOptions) => {
      if (output) return writeFiledRates(file, output);
      const pricing = await openPricing(file);
      const tables = rateTables(pricing, () => parts === true);
      printErrors(review(reviewedOf(pricing), ERROR_RULES, tables));
      for (const text of (json ? asJson : asCsv)(pricing, tables))
        if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    });
}
