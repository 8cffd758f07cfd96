import { joined } from '../../document/inputs';
import { rich, series } from '../../document/rich';
import type { Meaning, Writer } from '../../document/writer';
import { add, byYear, symbol, type Expr, type Sym } from '../../formula/expression';
import { f, p } from '../../formula/symbols';
import { ofYear, range } from '../../numeric/lists';
import { hasMoneyExpenses, type TariffLoading } from '../../pricing/tariff';
import { EXPENSE_BASES, type Expense, type Loading } from '../../product/loading-schema';
import { EXPENSE_BASE_NAMES } from '../../product/names';
import { inBoth, words, type Words } from '../../text/language';
import { numberInBoth, percentInBoth } from '../../text/numbers';
import { money } from '../money';

const LETTERS = { premium: 'α', sum: 'β', policy: 'γ', claim: 'η' };

/** All the expenses on each base, in policy year p. */
export type ExpenseSymbols = Partial<Record<Expense['base'], Sym>>;

const expenseSymbol = (base: Expense['base'], mark?: string): Sym =>
  symbol({ base: LETTERS[base], lowerRight: [p], ...(mark && { upperRight: [mark] }) }, p);

/** `mark` tells other expenses from the filed ones. */
export const expenseSymbols = (expenses: readonly Expense[], mark?: string): ExpenseSymbols =>
  Object.fromEntries(expenses.map(({ base }) => [base, expenseSymbol(base, mark)]));

export const expenseName = ({ name }: Expense, index: number, loading: Loading | undefined): Words | string =>
  name?.trim() ||
  (index === 0 && loading?.shareByYear
    ? words('Loading', 'Нагрузка')
    : words(`Expense ${index + 1}`, `Расходы ${index + 1}`));

export function valuesText({ base, byYear: values }: Expense) {
  const shown = (value: number) =>
    base === 'premium' || base === 'sum' ? percentInBoth(value) : numberInBoth(value);
  const phrases = values.map((value, index) => {
    if (values.length === 1)
      return words(rich`${shown(value)} in every year`, rich`${shown(value)} в каждом году`);
    const last = index === values.length - 1;
    return words(
      rich`${last ? 'from ' : ''}year ${index + 1}: ${shown(value)}`,
      last
        ? rich`${index === 1 ? 'со' : 'с'} ${index + 1}-го года — ${shown(value)}`
        : rich`${index + 1}-й год — ${shown(value)}`,
    );
  });
  return series(phrases, '; ');
}

/** The formula of each base that has expenses. As inputs, they are name_1_1, name_1_2 and so on. */
export function expenseTotals(
  writer: Writer,
  expenses: readonly Expense[],
  name: string,
  source?: Loading,
): [Expense['base'], Expr][] {
  const lists = expenses.map((expense, index) => {
    const { base, byYear: values } = expense;
    const label = joined(
      expenseName(expense, index, source),
      inBoth((language) => ` (${EXPENSE_BASE_NAMES[base][language].toLowerCase()})`),
    );
    const unit = base === 'policy' || base === 'claim' ? 'money' : 'share';
    return { base, values: writer.inputsByYear({ name: `${name}_${index + 1}`, label, unit }, values) };
  });
  return EXPENSE_BASES.flatMap((base) => {
    const onBase = lists.filter((it) => it.base === base).map(({ values }) => values);
    const years = range(0, Math.max(...onBase.map(({ length }) => length)) - 1);
    const totals = years.map((year) => add(...onBase.map((values) => ofYear(values, year))));
    return onBase.length > 0 ? [[base, byYear(p, totals)]] : [];
  });
}

const MEANINGS: Record<Expense['base'], Words> = {
  premium: words(
    'the share of each of that year’s premiums that goes on expenses',
    'доля расходов в каждом взносе, уплачиваемом в этом году',
  ),
  sum: words(
    'the share of the sum insured spent at the start of the year',
    'доля страховой суммы, расходуемая в начале года',
  ),
  policy: words(
    'the amount spent on a contract at the start of the year, RUB',
    'расходы на один договор в начале года, в рублях',
  ),
  claim: words(
    'the amount spent on settling a death claim, RUB',
    'расходы на урегулирование одного случая смерти, в рублях',
  ),
};

export function writeExpenses(writer: Writer, loading: TariffLoading, source: Loading | undefined): void {
  if (loading.expenses.length === 0) return;
  writer.subsection(words('Expenses', 'Расходы'));
  const besides =
    loading.share > 0
      ? words(
          rich` They are in addition to the loading ${f}.`,
          rich` Они учитываются сверх доли нагрузки ${f}.`,
        )
      : '';
  writer.say(
    rich`The gross rates allow for the expenses in Table ${writer.nextTable}, which are incurred during the term while the contract is in force.${besides}`,
    rich`В брутто-ставках учтены расходы, приведенные в таблице ${writer.nextTable}; страховщик несет их в течение срока страхования, пока договор действует.${besides}`,
  );
  writer.table({
    caption: words('Expenses by policy year', 'Расходы по годам страхования'),
    columns: [
      words('Expense', 'Вид расходов'),
      words('Base', 'База начисления'),
      words('Amount', 'Размер'),
    ].map((head) => ({ heads: [head], align: 'left' })),
    rows: loading.expenses.map((expense, index) =>
      [expenseName(expense, index, source), EXPENSE_BASE_NAMES[expense.base], valuesText(expense)].map((cell) =>
        writer.line(cell),
      ),
    ),
  });
  const totals = expenseTotals(writer, loading.expenses, 'expense', source);
  writer.say(
    rich`Grouped by base, the expenses of policy year ${p} are`,
    rich`Расходы ${p}-го года страхования, сгруппированные по базам начисления, составляют`,
  );
  writer.equationList(
    totals.map(([base, total]) => [expenseSymbol(base), total]),
    ...totals.map(([base]): Meaning => [expenseSymbol(base), MEANINGS[base].en, MEANINGS[base].ru]),
  );
  if (!hasMoneyExpenses(loading)) return;
  const sum = money(loading.referenceSum, 0);
  writer.say(
    rich`Expenses fixed in roubles make the rate depend on the sum insured. The rate tables are calculated for a reference sum of ${sum}.`,
    rich`Поскольку есть расходы, заданные в рублях, ставка зависит от страховой суммы. Таблицы ставок рассчитаны для базовой страховой суммы ${sum}`,
  );
}
