import type { Command } from 'commander';
import { PAPER_FORMS } from '../export/forms';
import type { CompareOptions } from './compare-report';
import { badArgument, outputOf, PRODUCT_ARGUMENT, say } from './session';

function pair(text: string): string[] {
  const ids = text.split('=');
  if (ids.length === 2) return ids;
  throw badArgument(
    'Expected the ids of two programmes, as term=endowment.',
    'Ожидаются коды двух программ, например term=endowment.',
  );
}

export function addCompareCommands(program: Command): void {
  const json = ['--json', say('print JSON', 'вывести JSON')] as const;
  program
    .command('compare')
    .description(
      say('show what changed, and how the rates moved', 'показать, что изменилось и как сдвинулись ставки'),
    )
    .argument('<earlier>', PRODUCT_ARGUMENT[1])
    .argument('<later>', PRODUCT_ARGUMENT[1])
    .option(
      '--programmes <earlier=later>',
      say('match these two programmes alone', 'сопоставить только эти две программы'),
      pair,
    )
    .option(
      '-o, --output <file>',
      say('write a note of changes: .pdf or .docx', 'записать справку об изменениях: .pdf или .docx'),
      outputOf(PAPER_FORMS),
    )
    .option(...json)
    .action(async (earlier: string, later: string, options: CompareOptions) =>
      (await import('./compare-report')).compare(earlier, later, options),
    );
  program
    .command('rebase')
    .description(
      say(
        'show a product on another’s tables, interest, risks and loading',
        'пересчитать продукт на таблицах, доходности, рисках и нагрузке другого',
      ),
    )
    .argument(...PRODUCT_ARGUMENT)
    .requiredOption(
      '--basis <product>',
      say('the product whose basis is taken', 'продукт, базис которого берется'),
    )
    .option(
      '-o, --output <file>',
      say('write the product on that basis (.json)', 'записать продукт на этом базисе (.json)'),
      outputOf(['json']),
    )
    .option(...json)
    .action(async (file: string, options: { basis: string; output?: { file: string }; json?: true }) =>
      (await import('./compare-report')).rebase(file, options),
    );
}
