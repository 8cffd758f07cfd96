import type { Command } from 'commander';
import { FORMS, type FilingForm } from '../export/forms';
import { writeWhole } from '../files/disk';
import { BUNDLED_LIBRARY } from '../product/mortality-sources';
import { badArgument, openProduct, PRODUCT_ARGUMENT, say } from './session';

function output(file: string): { file: string; form: FilingForm } {
  const form = FORMS.find((it) => file.toLowerCase().endsWith(`.${it}`));
  if (form) return { file, form };
  throw badArgument(
    'The name must end in .pdf, .docx or .xlsx.',
    'Имя файла должно оканчиваться на .pdf, .docx или .xlsx.',
  );
}

export function addFilingCommand(program: Command): void {
  program
    .command('filing')
    .description(say('write the tariff justification', 'записать расчет тарифных ставок'))
    .argument(...PRODUCT_ARGUMENT)
    .requiredOption(
      '-o, --output <file>',
      say('the file to write: .pdf, .docx or .xlsx', 'создаваемый файл: .pdf, .docx или .xlsx'),
      output,
    )
    .action(async (source: string, { output: { file, form } }: { output: ReturnType<typeof output> }) => {
      const product = await openProduct(source);
      // Loaded here, so that the other commands do not wait for the typesetter.
      const { renderFiling } = await import('../files/filing-file');
      writeWhole(file, await renderFiling(product, BUNDLED_LIBRARY, form));
    });
}
