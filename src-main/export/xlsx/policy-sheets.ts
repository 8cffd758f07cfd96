import { joined } from '../../document/inputs';
import { profitPart } from '../../filing/justification/profit';
import { PROFIT_COLUMNS, PROFIT_SYMBOLS } from '../../filing/justification/profit-symbols';
import { reserveSymbols } from '../../filing/justification/reserve-symbols';
import { coordinatesOf } from '../../filing/live';
import { whyProfitIsValues } from '../../filing/live/justification';
import type { Coordinates } from '../../filing/live/model';
import type { Sym } from '../../formula/expression';
import { profitValue, profitYears, type Test } from '../../justification/profit';
import { reservesOf, Reserving } from '../../justification/reserves';
import { lastOf, range } from '../../numeric/lists';
import type { PricedPolicy } from '../../pricing/quote';
import { FREQUENCY_NAMES, personName, termName } from '../../product/names';
import { duration, years } from '../../text/grammar';
import { capitalised, inBoth, words, type Words } from '../../text/language';
import { FORMATS, type Sheet } from './book';
import { figure, programmeSheet, type Context } from './context';
import { headCell } from './heads';
import type { Slot } from './slots';
import { Unwritable } from './terms';

// The filing's worked policy year by year: its reserves, and its profit test.

/** A symbol with the engine's values: one for a line above the table, or one a year for a column. */
interface Result {
  symbol: Sym;
  title: Words;
  values: readonly (number | undefined)[];
  format?: string;
  name?: string;
}

const LABEL_COLUMNS = 3;

function describe({ policy, cover }: PricedPolicy): Words {
  const lives = inBoth((language) =>
    policy.lives.map(({ sex, age }) => `${personName(sex, age)[language]}, ${years(age)[language]}`).join('; '),
  );
  const [term, often] = [
    cover.lifelong ? termName('life') : duration(cover.term),
    FREQUENCY_NAMES[cover.frequency],
  ];
  const paying = cover.frequency === 'single' ? '' : joined(', ', duration(cover.paying));
  return joined(
    words(
      `${capitalised(lives.en)}. Term: ${term.en}. Premiums: ${often.en}`,
      `${capitalised(lives.ru)}. Срок страхования: ${term.ru.replace(/\.$/, '')}. Уплата взносов: ${often.ru}`,
    ),
    paying,
    words('.', Number.isInteger(cover.paying) ? '.' : ''),
  );
}

function writeResults(
  context: Context,
  sheet: Sheet,
  priced: PricedPolicy,
  at: Coordinates,
  {
    lines,
    columns,
    first,
    whyValues,
  }: { lines: Result[]; columns: Result[]; first: number; whyValues?: Words | undefined },
): void {
  const { book, compiler } = context;
  const compiled = context.compiled(sheet, () => {
    if (whyValues) throw new Unwritable(whyValues);
    return {
      columns: columns.map(({ symbol, values }) =>
        values.map((value, row) => (value === undefined ? value : compiler.cell(symbol, at, first + row))),
      ),
      lines: lines.map(({ symbol }) => compiler.cell(symbol, at)),
    };
  });
  // A reserve is a difference of two values, each as large as the benefits.
  const unit = 1000 * Math.max(priced.policy.sum, priced.premiums.gross * priced.premiums.instalmentFactor);
  const put = (
    row: number,
    column: number,
    { format = FORMATS.money }: Result,
    value?: number,
    slot?: Slot,
  ) => {
    const cell =
      value === undefined
        ? sheet.text('—', 'plain')
        : figure(value, format === FORMATS.money ? unit : 1000, format, slot?.term);
    if (slot) compiler.workspace.slots.put(slot, sheet, row, column, cell);
    else sheet.set(row, column, cell);
  };
  const headOf = ({ symbol, title }: Result, look?: 'label') => {
    const entry = compiler.model.entries.get(symbol.key);
    return headCell(
      { title, expr: symbol, number: entry?.kind === 'formula' ? entry.number : undefined },
      book.language,
      look,
    );
  };
  lines.forEach((line, place) => {
    const row = sheet.add(
      undefined,
      headOf(line, 'label'),
      ...range(2, LABEL_COLUMNS).map(() => sheet.text('')),
    );
    sheet.merges.push([row, 1, LABEL_COLUMNS]);
    put(row, LABEL_COLUMNS + 1, line, line.values[0], compiled?.lines[place]);
    if (line.name) book.named(line.name, () => sheet.at(row, LABEL_COLUMNS + 1));
  });
  sheet.add();
  sheet.widths.push(6, ...columns.map(() => 18));
  const top = 1 + sheet.add(sheet.text(first === 0 ? 't' : 'p', 'head'), ...columns.map((it) => headOf(it)));
  sheet.freeze(1);
  columns.forEach((result, column) =>
    result.values.forEach((value, row) => {
      sheet.set(top + row, 0, { value: first + row, format: 'General' });
      put(top + row, column + 1, result, value, compiled?.columns[column]?.[row]);
    }),
  );
}

const RESERVES = [
  ['benefits', 'benefits', words('Benefits to come', 'Предстоящие выплаты')],
  ['factor', 'instalmentFactor', words('Instalments of 1 to come', 'Предстоящие единичные взносы')],
  ['expenses', 'expenses', words('Loading and expenses to come', 'Предстоящие нагрузка и расходы')],
  ['net', 'net', words('Net reserve', 'Нетто-резерв')],
  ['gross', 'gross', words('Gross reserve', 'Брутто-резерв')],
  ['zillmer', 'zillmer', words('Zillmer reserve', 'Резерв по Цильмеру')],
  ['surrender', 'surrender', words('Surrender value', 'Выкупная сумма')],
  ['paidUp', 'paidUp', words('Paid-up sum', 'Редуцированная сумма')],
] as const;

export function writePolicy(context: Context, priced: PricedPolicy): void {
  const sheet = programmeSheet(
    context,
    'policy',
    words('Policy', 'Пример'),
    words('Worked policy', 'Пример расчета'),
  );
  sheet.say(describe(priced), 'caption');
  sheet.say(
    words(
      'Reserves are on the tariff basis, at each anniversary t, before anything that falls due at it, with everyone insured alive. Amounts are for the sum insured of the first sheet.',
      'Резервы рассчитаны на тарифном базисе на годовщину t до причитающихся в этот день платежей, при условии, что все застрахованные живы. Суммы даны на страховую сумму, заданную на первом листе.',
    ),
    'note',
  );
  const [symbols, reserves] = [
    reserveSymbols(context.book.language),
    reservesOf(new Reserving(priced)).filter(({ time }) => Number.isInteger(time)),
  ];
  const premium = (kind: 'gross' | 'net', title: Words): Result => ({
    symbol: symbols[`${kind}Premium`],
    title,
    values: [priced.premiums[kind]],
    name: `${kind}_premium_${context.tariff.index + 1}`,
  });
  writeResults(context, sheet, priced, coordinatesOf(priced), {
    lines: [
      premium('gross', words('Gross premium, one instalment', 'Брутто-взнос')),
      premium('net', words('Net premium, one instalment', 'Нетто-взнос')),
    ],
    columns: RESERVES.map(([name, key, title]) => ({
      symbol: symbols[name],
      title,
      values: reserves.map((reserve) => reserve[key]),
      ...(name === 'factor' && { format: FORMATS.factor }),
    })).filter(({ values }) => values.some((value) => value !== undefined)),
    first: 0,
  });
}

const TINY_PREMIUMS = 1e-5;

export function writeProfit(context: Context, priced: PricedPolicy, test: Test): void {
  const sheet = programmeSheet(context, 'profit', words('Profit', 'Прибыль'), profitPart.title);
  sheet.say(describe(priced), 'caption');
  sheet.say(
    words(
      'Amounts are for one contract issued, and are accumulated to the end of policy year p at the earned rate.',
      'Суммы даны в расчете на один заключенный договор, с процентами по ожидаемой доходности до конца p-го года страхования.',
    ),
    'note',
  );
  const [it, results] = [PROFIT_SYMBOLS, profitYears(priced, test)];
  const { npv, margin } = profitValue(results, test);
  const column = (symbol: Sym, key: keyof (typeof results)[number], en: string, ru: string): Result => ({
    symbol,
    title: words(en, ru),
    values: results.map((year) => year[key]),
  });
  writeResults(
    context,
    sheet,
    priced,
    { ...coordinatesOf(priced), [it.span.key]: lastOf(results).time },
    {
      lines: [
        {
          symbol: it.value,
          title: words('Present value of profit', 'Современная стоимость прибыли'),
          values: [npv],
        },
        { symbol: it.margin, title: words('Margin', 'Маржа'), values: [margin], format: FORMATS.share },
      ].slice(0, priced.premiums.gross > 0 ? 2 : 1),
      columns: [
        {
          ...column(it.inForce, 'inForce', 'In force at the start', 'Доля договоров на начало года'),
          format: FORMATS.factor,
        },
        ...PROFIT_COLUMNS.filter(([, key]) => key !== 'bonuses' || test.participation).map(
          ([symbol, key, en, ru]) => column(symbol, key, en, ru),
        ),
        column(it.profit, 'profit', 'Profit', 'Прибыль'),
      ],
      first: 1,
      whyValues: whyProfitIsValues(context.tariff, test),
    },
  );
  // The margin is divided by the premiums, so the rounding in very small ones shows in it.
  sheet.approximate ||=
    priced.premiums.gross * priced.premiums.instalmentFactor < TINY_PREMIUMS * priced.policy.sum;
}
