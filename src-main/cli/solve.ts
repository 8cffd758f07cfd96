import { Option, type Command } from 'commander';
import { readBytes, writeWhole } from '../files/disk';
import { solve } from '../justification/solve';
import { offerOf } from '../pricing/offer';
import { tariffNamed } from '../pricing/quote';
import { MEASURES, UNKNOWNS, type Goal } from '../product/goal-schema';
import { LIMITS } from '../product/limits';
import { mixFrom } from '../product/mix-text';
import { BUNDLED_LIBRARY } from '../product/mortality-sources';
import { validateProduct } from '../product/validate';
import { decodeText } from '../text/decode';
import { parseTypedNumber } from '../text/numbers';
import { withEdits, withValueAt } from '../text/paths';
import { within } from '../text/problem';
import { addPolicyOptions, policyForm, positiveAmount, type PolicyOptions } from './policy-options';
import { atFlags, badArgument, language, openPricing, printJson, PRODUCT_ARGUMENT, say } from './session';

type SolveOptions = Partial<PolicyOptions & Record<Goal['measure'], number>> & {
  programme: string;
  for: Goal['unknown'];
  table?: true;
  mix?: true | string;
  output?: string;
  json?: true;
};

function share(text: string): number {
  const value = parseTypedNumber(text.replace(/%$/, ''));
  if (value !== undefined && text.endsWith('%')) return value / 100;
  if (value !== undefined && Math.abs(value) <= 1) return value;
  throw badArgument('Expected a share such as 0.12, or 12%.', 'Ожидается доля, например 0.12, или 12%.');
}

function goalOf(options: SolveOptions, command: Command): Goal {
  const wrong = (en: string, ru: string) => command.error(`${say('error', 'ошибка')}: ${say(en, ru)}`);
  const { life, term, frequency, table, mix } = options;
  const [measure, ...others] = MEASURES.filter((it) => options[it] !== undefined);
  if (!measure || others.length > 0)
    return wrong(
      'give one target: --premium, --margin or --irr',
      'укажите одну цель: --premium, --margin или --irr',
    );
  const [whole, partly] = [
    life && term && frequency,
    life ?? term ?? frequency ?? options.paying ?? options.sum,
  ];
  if ([partly, table, mix].filter(Boolean).length !== 1 || (partly && !whole))
    return wrong(
      'give one of these: a policy (--life, --term and --frequency), --table or --mix',
      'укажите что-то одно: договор (--life, --term и --frequency), --table или --mix',
    );
  return {
    unknown: options.for,
    measure,
    target: options[measure] as number,
    over: table ? 'table' : mix ? 'mix' : 'policy',
  };
}

async function run(file: string, options: SolveOptions, command: Command): Promise<void> {
  const [goal, { mix, variant, output }] = [goalOf(options, command), options];
  const pricing = await openPricing(file);
  const tariff = atFlags(() => tariffNamed(pricing, options.programme));
  const listed =
    typeof mix === 'string' &&
    within(['--mix'], () => mixFrom(decodeText(readBytes(mix, LIMITS.fileBytes)).text));
  const product = listed
    ? validateProduct(withValueAt(pricing.product, ['programmes', tariff.index, 'mix'], listed))
    : pricing.product;
  const { statement, solutions } = atFlags(() => {
    const form =
      goal.over === 'policy' && policyForm({ sum: tariff.loading.referenceSum, ...options } as PolicyOptions);
    const policy = form ? offerOf(product, tariff, form).priced.policy : undefined;
    return solve({ ...goal, product, library: BUNDLED_LIBRARY, programme: tariff.index, variant, policy });
  });
  const [only] = solutions.length === 1 ? solutions : [];
  if (only && output)
    writeWhole(output, `${JSON.stringify(validateProduct(withEdits(product, only.edits)), null, 2)}\n`);
  if (options.json)
    printJson({
      value: only?.value ?? null,
      solutions: solutions.map(({ value }) => value),
      worst: only?.worst,
      message: statement[language],
    });
  else process.stdout.write(`${statement[language]}\n`);
  if (!only && output) process.stderr.write(`${say('Nothing was written.', 'Файл не записан.')}\n`);
  if (!only) process.exitCode = 1;
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description(
      say(
        'find the loading, interest or sum insured that meets a target',
        'подобрать нагрузку, норму доходности или страховую сумму под цель',
      ),
    )
    .argument(...PRODUCT_ARGUMENT)
    .addOption(
      new Option('--for <unknown>', say('what to find', 'что подобрать'))
        .choices(UNKNOWNS)
        .makeOptionMandatory(),
    )
    .option(
      '--premium <amount>',
      say('the target: one gross instalment', 'цель: один брутто-взнос'),
      positiveAmount,
    )
    .option(
      '--margin <share>',
      say('the target: the profit margin, as 0.1 or 10%', 'цель: маржа, например 0.1 или 10%'),
      share,
    )
    .option(
      '--irr <share>',
      say('the target: the internal rate of return', 'цель: внутренняя норма доходности'),
      share,
    );
  addPolicyOptions(command, false)
    .option(
      '--sum <amount>',
      say('the sum insured (default: the reference sum)', 'страховая сумма (по умолчанию базовая)'),
      positiveAmount,
    )
    .option('--table', say('for the worst cell of the rate tables', 'по худшей ячейке таблиц ставок'))
    .option(
      '--mix [file]',
      say(
        'for the programme’s mix of policies, or that of a CSV file',
        'по структуре продаж из программы или из файла CSV',
      ),
    )
    .option(
      '-o, --output <file>',
      say('write the product with the answer applied', 'записать продукт с найденным значением'),
    )
    .option('--json', say('print unrounded JSON', 'вывести JSON без округления'))
    .action(run);
}
