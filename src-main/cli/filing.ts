import type { Command } from 'commander';
import { FORMS, type FilingForm } from '../export/forms';
import { writeWhole } from '../files/disk';
import { contentsOf } from '../product/disclosure';
import { BUNDLED_LIBRARY } from '../product/mortality-sources';
import { language, openProduct, outputOf, PRODUCT_ARGUMENT, say } from './session';

export function addFilingCommand(program: Command): void {
  program
    .command('filing')
    .description(say('write the tariff justification', 'записать расчет тарифных ставок'))
    .argument(...PRODUCT_ARGUMENT)
    .requiredOption(
      '-o, --output <file>',
      say('the file to write: .pdf, .docx or .xlsx', 'создаваемый файл: .pdf, .docx или .xlsx'),
      outputOf(FORMS),
    )
    .action(
      async (source: string, { output: { file, form } }: { output: { file: string; form: FilingForm } }) => {
        const product = await openProduct(source);
        // Loaded here, so that the other commands do not wait for the typesetter.
        const { renderFiling } = await import('../files/filing-file');
        writeWhole(file, await renderFiling(product, BUNDLED_LIBRARY, form));
        process.stdout.write(`${contentsOf(product, form)[language]}\n`);
      },
    );
}
