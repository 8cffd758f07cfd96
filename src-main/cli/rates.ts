import type { Command } from 'commander';
import { itemAt } from '../numeric/lists';
import { policyAt, rateTables } from '../pricing/rate-tables';
import { riderRates } from '../pricing/riders';
import type { Pricing } from '../pricing/tariff';
import type { PayingTerm, Term } from '../product/schema';
import { toCsv } from '../text/csv';
import { openPricing, printJson, PRODUCT_ARGUMENT, say } from './session';

/** Each cell in the words that `quote` takes, so that any of them can be quoted again. */
function cellsOf(pricing: Pricing) {
  const written = (term: Term | PayingTerm) => (typeof term === 'object' ? `to:${term.toAge}` : term);
  const sold = (rate: number) => (Number.isNaN(rate) ? null : rate);
  return rateTables(pricing).flatMap((table) =>
    Array.from(table.net, (net, cell) => {
      const { lives, term, paying = 'term', frequency } = policyAt(table, cell, 1);
      return {
        programme: itemAt(pricing.tariffs, table.programme).programme.id,
        lives: lives.map(({ sex, age }) => `${sex}:${age}`),
        term: written(term),
        paying: paying === 'term' ? null : written(paying),
        frequency,
        net: sold(net),
        gross: sold(itemAt(table.gross, cell)),
        variant: table.variant?.name ?? null,
        loadedNet: sold(table.loadedNet?.[cell] ?? NaN),
      };
    }),
  );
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
    .action(async (file: string, { json }: { json?: true }) => {
      const pricing = await openPricing(file);
      const rates = cellsOf(pricing);
      const riders = (pricing.product.riders ?? []).map((rider) => ({ id: rider.id, ...riderRates(rider) }));
      if (json) return printJson({ rates, riders });
      const rows = rates.map((cell) => Object.values({ ...cell, lives: cell.lives.join(' ') }));
      const riderRows = riders.map(({ id, net, gross }) => [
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
      process.stdout.write(toCsv([Object.keys(itemAt(rates, 0)), ...rows, ...riderRows]));
    });
}
