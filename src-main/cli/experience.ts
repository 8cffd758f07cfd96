import { Option, type Command } from 'commander';
import { DATE_ORDERS } from '../experience/dates';
import { ROLES } from '../experience/reading';
import { EXTENSION_LAWS } from '../mortality/laws';
import { studyChoices } from '../product/study-schema';
import { parseTypedDate } from '../text/grammar';
import type { ExperienceOptions } from './experience-report';
import { badArgument, outputOf, say } from './session';

function date(text: string): string {
  const iso = /^\d{4}-|\./.test(text) ? parseTypedDate(text) : undefined;
  if (iso) return iso;
  throw badArgument('Expected a date, such as 2020-01-01.', 'Ожидается дата, например 2020-01-01.');
}

function ages(text: string): { from: number; to: number } {
  const [from = NaN, to = NaN] = /^(\d{1,3})[-–](\d{1,3})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (from < to && to <= 130) return { from, to };
  throw badArgument(
    'Expected two ages, the lower first, such as 20-80.',
    'Ожидаются два возраста по возрастанию, например 20-80.',
  );
}

const figure = (name: 'lambda' | 'confidence' | 'tolerance' | 'margin') => (text: string) => {
  const schema = studyChoices[name];
  if (text.trim() !== '' && schema.safeParse(Number(text)).success) return Number(text);
  const [least, most] = [schema.minValue, schema.maxValue];
  throw badArgument(`Expected a number from ${least} to ${most}.`, `Ожидается число от ${least} до ${most}.`);
};

function column(text: string, columns: ExperienceOptions['column'] = {}): ExperienceOptions['column'] {
  const [, role, name] = /^(\w+)=(.+)$/.exec(text) ?? [];
  if (ROLES.some((it) => it === role)) return { ...columns, [role as string]: name };
  throw badArgument(
    `Expected ROLE=COLUMN, such as birth=C. The roles are ${ROLES.join(', ')}.`,
    `Ожидается РОЛЬ=СТОЛБЕЦ, например birth=C. Роли: ${ROLES.join(', ')}.`,
  );
}

const more = (value: string, values: string[] = []): string[] => [...values, value];

export function addExperienceCommand(program: Command): void {
  const choice = (flag: string, help: string, values: readonly string[]) =>
    new Option(flag, help).choices(values);
  program
    .command('experience')
    .description(
      say(
        'make a table from an insurer’s own policies',
        'построить таблицу по собственным договорам страховщика',
      ),
    )
    .argument(
      '<file>',
      say(
        'a row for each policy, or deaths and exposures by age',
        'по строке на договор либо числа смертей и экспозиция по возрастам',
      ),
    )
    .option('--from <date>', say('the study’s first day', 'первый день периода'), date)
    .option('--to <date>', say('its last day', 'последний день периода'), date)
    .option(
      '--ages <ages>',
      say('such as 20-80; by default, all that are exposed', 'например 20-80; по умолчанию — все наблюдаемые'),
      ages,
    )
    .option(
      '--column <role=column>',
      say(
        'a column’s letter or head, or none; may be repeated',
        'буква или заголовок столбца либо none; можно повторять',
      ),
      column,
    )
    .addOption(
      choice(
        '--dates <order>',
        say('the order of day, month and year', 'порядок дня, месяца и года'),
        DATE_ORDERS,
      ),
    )
    .option('--male <value>', say('how the file writes a man', 'обозначение мужчин в файле'), more)
    .option('--female <value>', say('and a woman', 'обозначение женщин'), more)
    .option(
      '--event <outcome>',
      say(
        'an outcome that counts, in place of deaths; may be repeated',
        'причина, считаемая событием вместо смерти; можно повторять',
      ),
      more,
    )
    .option(
      '--risk',
      say(
        'the events are those of a risk, not deaths',
        'события относятся к страховому риску, а не к смертности',
      ),
    )
    .option(
      '--standard <table>',
      say(
        'a table to compare with: bundled, such as russia-2019, or a file',
        'таблица для сравнения: встроенная, например russia-2019, или файл',
      ),
    )
    .addOption(
      choice('--method <method>', say('how the table is made', 'способ построения таблицы'), [
        'graduation',
        'credibility',
      ]),
    )
    .option(
      '--lambda <number>',
      say('the smoothing; by default, estimated', 'параметр сглаживания; по умолчанию оценивается'),
      figure('lambda'),
    )
    .option(
      '--confidence <share>',
      say('of full credibility (0.9)', 'вероятность для полной достоверности (0.9)'),
      figure('confidence'),
    )
    .option(
      '--tolerance <share>',
      say('of full credibility (0.05)', 'допуск для полной достоверности (0.05)'),
      figure('tolerance'),
    )
    .option(
      '--margin <share>',
      say('added to every rate, such as 0.1', 'надбавка ко всем вероятностям, например 0.1'),
      figure('margin'),
    )
    .addOption(
      choice('--extension <how>', say('to the oldest ages', 'продление на старшие возрасты'), [
        ...EXTENSION_LAWS,
        'standard',
      ]),
    )
    .option(
      '-o, --output <file>',
      say(
        'write the tables by sex, for a product file (.json)',
        'записать таблицы по полу для файла продукта (.json)',
      ),
      outputOf(['json']),
    )
    .option(
      '--rejected <file>',
      say('write the list of rows left out (.csv)', 'записать список исключенных строк (.csv)'),
      outputOf(['csv']),
    )
    .option('--json', say('print JSON', 'вывести JSON'))
    .action(async (file: string, options: ExperienceOptions, command: Command) =>
      (await import('./experience-report')).runStudy(file, options, command),
    );
}
