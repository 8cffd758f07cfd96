import { Argument, type Command } from 'commander';
import { BUNDLED_LIBRARY } from '../product/mortality-sources';
import { checkShape } from '../product/shape-problems';
import { significant } from '../text/numbers';
import { withValueAt } from '../text/paths';
import { badArgument, language, printJson, printPairs, say } from './session';

const EXAMPLES = `
  tarifnik calculate interest rate=0.2 perYear=12
  tarifnik calculate annuity interest=0.08 years=20 deferral=5 timing=advance payment=1000 step=200
  tarifnik calculate payments interest=0.1 payments.0.time=0 payments.0.amount=-100 payments.1.time=2 payments.1.amount=130
  tarifnik calculate survival mortality.table=russia-2019-male age=40.5 years=10
  tarifnik calculate life interest=0.05 term=20 lives.0.mortality.table=sult lives.0.age=40`;

/** A value is JSON where it reads as JSON, and text otherwise. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Fields numbered from 0 become a list. */
function withLists(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([key, inner]) => [key, withLists(inner)] as const);
  return entries.every(([key], index) => key === String(index))
    ? entries.map(([, inner]) => inner)
    : Object.fromEntries(entries);
}

function addField(text: string, fields: object = {}): object {
  const [, name, value = ''] = /^([\w.]+)=(.*)$/s.exec(text) ?? [];
  if (name) return withValueAt(fields, name.split('.'), parsed(value));
  throw badArgument('Expected NAME=VALUE.', 'Ожидается ИМЯ=ЗНАЧЕНИЕ.');
}

export function addCalculateCommand(program: Command): void {
  program
    .command('calculate')
    .description(say('answer a side question', 'ответить на вспомогательный вопрос'))
    .addArgument(
      new Argument('<topic>', say('the kind of question', 'вид расчета')).choices([
        'interest',
        'annuity',
        'payments',
        'survival',
        'life',
      ]),
    )
    .argument(
      '<fields...>',
      say('NAME=VALUE; rates are fractions', 'ИМЯ=ЗНАЧЕНИЕ; ставки — в долях единицы'),
      addField,
    )
    .option('--json', say('print unrounded JSON', 'вывести JSON без округления'))
    .addHelpText('after', `\n${say('Examples', 'Примеры')}:${EXAMPLES}`)
    .action(async (topic: string, fields: object, { json }: { json?: true }) => {
      const [{ calculate }, { questionSchema }] = await Promise.all([
        import('../calculator'),
        import('../calculator/questions'),
      ]);
      const { answers, remarks } = calculate(
        checkShape(questionSchema, withLists({ ...fields, topic })),
        BUNDLED_LIBRARY,
        language,
      );
      const said = remarks.map((remark) => remark[language]);
      if (json)
        return printJson({
          ...Object.fromEntries(answers.map(({ key, value }) => [key, value])),
          remarks: said,
        });
      printPairs(answers.map(({ name, value }) => [name[language], significant(value, language, 10)]));
      for (const remark of said) process.stdout.write(`${remark}\n`);
    });
}
