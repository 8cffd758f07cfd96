import type { Command } from 'commander';
import { readBytes } from '../files/disk';
import { LIMITS } from '../product/limits';
import { InputError } from '../text/problem';
import { language, printJson, printPairs, say } from './session';

async function verify(file: string, { json, all }: { json?: true; all?: true }): Promise<void> {
  const bytes = readBytes(file, LIMITS.pdfBytes);
  const { verifyPdf } = await import('../export/record/verify');
  const { differences, statement, ...facts } = await verifyPdf(bytes, all);
  const [passed, said] = [differences.length === 0, statement.map((it) => it[language])];
  if (json)
    printJson({ passed, ...facts, differences: differences.map((it) => it[language]), statement: said });
  else {
    printPairs([
      [say('Product', 'Продукт'), facts.product],
      [say('Written by', 'Создан версией'), `Tarifnik ${facts.version}`],
      [say('Fingerprint', 'Отпечаток'), facts.fingerprint],
      [
        say('Result', 'Результат'),
        passed ? say('no differences', 'расхождений нет') : say('DIFFERENCES FOUND', 'ЕСТЬ РАСХОЖДЕНИЯ'),
      ],
    ]);
    process.stdout.write(`\n${said.join('\n')}\n`);
  }
  if (!passed) throw new InputError(differences.map((message) => ({ path: [], message })));
}

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description(
      say('recompute a filing from the data inside its PDF', 'пересчитать документ по данным, вложенным в PDF'),
    )
    .argument('<file>', say('a PDF written by Tarifnik', 'PDF, созданный Тарифником'))
    .option(
      '--all',
      say(
        'take every cell through the literal formulas, not a spread',
        'проверить по формулам все ячейки, а не выборку',
      ),
    )
    .option('--json', say('print JSON', 'вывести JSON'))
    .action(verify);
}
