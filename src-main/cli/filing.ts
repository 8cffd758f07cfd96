import type { Command } from 'commander';
import { writeWhole } from '../files/disk';
import { badArgument, openPricing, PRODUCT_ARGUMENT, say } from './session';

function outputFile(file: string): string {
  if (/\.pdf$/i.test(file)) return file;
  throw badArgument('The name must end in .pdf.', 'Имя файла должно оканчиваться на .pdf.');
}

export function addFilingCommand(program: Command): void {
  program
    .command('filing')
    .description(say('write the tariff justification', 'записать расчет тарифных ставок'))
    .argument(...PRODUCT_ARGUMENT)
    .requiredOption('-o, --output <file>', say('the PDF to write', 'создаваемый файл PDF'), outputFile)
    .action(async (file: string, { output }: { output: string }) => {
      const pricing = await openPricing(file);
      // Loaded here, so that the other commands do not wait for the typesetter.
      const { renderFiling } = await import('../files/filing-file');
      writeWhole(output, await renderFiling(pricing));
    });
}
