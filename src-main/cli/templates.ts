import type { Command } from 'commander';
import * as z from 'zod';
import { writeWhole } from '../files/disk';
import { productSchema } from '../product/schema';
import { templateProduct, TEMPLATES } from '../product/templates';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import { language, printJson, printPairs, say } from './session';

async function templates(
  id: string | undefined,
  { output, json }: { output?: string; json?: true },
): Promise<void> {
  if (id === undefined) {
    const all = TEMPLATES.map((it) => ({ id: it.id, summary: it.summary[language] }));
    return json ? printJson(all) : printPairs(all.map((it) => [it.id, it.summary]));
  }
  const known = TEMPLATES.map((it) => it.id).join(', ');
  if (!TEMPLATES.some((it) => it.id === id))
    throw refusal(
      words(`There is no such template. There are: ${known}.`, `Такого шаблона нет. Имеются: ${known}.`),
    );
  const product = templateProduct(id, language);
  if (output) writeWhole(output, `${JSON.stringify(product, null, 2)}\n`);
  else printJson(product);
}

export function addTemplateCommands(program: Command): void {
  program
    .command('templates')
    .description(
      say(
        'list the bundled templates, or copy one out',
        'перечислить встроенные шаблоны или выгрузить один из них',
      ),
    )
    .argument('[id]', say('the template to copy', 'выгружаемый шаблон'))
    .option('-o, --output <file>', say('the product file to write', 'создаваемый файл продукта'))
    .option('--json', say('print the list as JSON', 'вывести список в JSON'))
    .action(templates);
  program
    .command('schema')
    .description(say('print the product file’s JSON Schema', 'вывести JSON Schema файла продукта'))
    .action(() => printJson(z.toJSONSchema(productSchema, { target: 'draft-7', io: 'input', reused: 'ref' })));
}
