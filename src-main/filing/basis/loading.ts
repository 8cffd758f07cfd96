import { joined } from '../../document/inputs';
import { rich, series } from '../../document/rich';
import type { Meaning, Scope, Writer } from '../../document/writer';
import {
  add,
  byYear,
  cases,
  constant,
  symbol,
  when,
  type Expr,
  type Operand,
  type Sym,
} from '../../formula/expression';
import { f, p, S } from '../../formula/symbols';
import { itemAt, ofYear, range } from '../../numeric/lists';
import { allExpenses, hasMoneyExpenses, tariffLoadings, type TariffLoading } from '../../pricing/tariff';
import { EXPENSE_BASES, type Expense, type Loading } from '../../product/loading-schema';
import { EXPENSE_BASE_NAMES, expenseName } from '../../product/names';
import { inBoth, words, type Words } from '../../text/language';
import { numberInBoth, percentInBoth } from '../../text/numbers';
import { variant } from '../live/model';
import { money } from '../money';

const LETTERS = { premium: 'α', sum: 'β', policy: 'γ', claim: 'η' };

/** All the expenses on each base, in policy year p. */
export type ExpenseSymbols = Partial<Record<Expense['base'], Sym>>;

const expenseSymbol = (base: Expense['base'], mark?: string): Sym =>
  symbol({ base: LETTERS[base], lowerRight: [p], ...(mark && { upperRight: [mark] }) }, p);

/** `mark` tells other expenses from the filed ones. */
export const expenseSymbols = (expenses: readonly Expense[], mark?: string): ExpenseSymbols =>
  Object.fromEntries(expenses.map(({ base }) => [base, expenseSymbol(base, mark)]));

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
  whose?: string,
): [Expense['base'], Expr][] {
  const lists = expenses.map((expense, index) => {
    const { base, byYear: values } = expense;
    const label = joined(
      whose ? `${whose}: ` : '',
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

function listExpenses(writer: Writer, { name, expenses }: TariffLoading, source: Loading | undefined): void {
  const whose = name === undefined ? '' : words(rich`, variant “${name}”`, rich`, вариант «${name}»`);
  writer.table({
    caption: rich`${words('Expenses by policy year', 'Расходы по годам страхования')}${whose}`,
    columns: [
      words('Expense', 'Вид расходов'),
      words('Base', 'База начисления'),
      words('Amount', 'Размер'),
    ].map((head) => ({ heads: [head], align: 'left' })),
    rows: expenses.map((expense, index) =>
      [expenseName(expense, index, source), EXPENSE_BASE_NAMES[expense.base], valuesText(expense)].map((cell) =>
        writer.line(cell),
      ),
    ),
  });
}

function introduceExpenses(writer: Writer, { name, share, expenses }: TariffLoading, alone: boolean): void {
  const variant =
    name !== undefined
      ? words(rich` of the variant “${name}”`, rich` варианта «${name}»`)
      : alone
        ? ''
        : words(
            ' of the main variant, and of any that has no expenses of its own,',
            ' основного варианта и вариантов без собственных расходов',
          );
  if (expenses.length === 0)
    return writer.say(
      rich`The gross rates${variant} have no itemised expenses.`,
      rich`В брутто-ставках${variant} расходы по статьям не выделяются.`,
    );
  const besides =
    share > 0
      ? words(
          rich` They are in addition to the loading ${f}.`,
          rich` Они учитываются сверх доли нагрузки ${f}.`,
        )
      : '';
  writer.say(
    rich`The gross rates${variant} allow for the expenses in Table ${writer.nextTable}, which are incurred during the term while the contract is in force.${besides}`,
    rich`В брутто-ставках${variant} учтены расходы, приведенные в таблице ${writer.nextTable}; страховщик несет их в течение срока страхования, пока договор действует.${besides}`,
  );
}

/** Every base that some variant has gets a formula in each, so that one derivation serves them all. */
function writeExpenses(
  writer: Writer,
  loadings: readonly TariffLoading[],
  place: number,
  source?: Loading,
): Expr[] {
  const [loading, main] = [itemAt(loadings, place), itemAt(loadings, 0)];
  introduceExpenses(
    writer,
    loading,
    loadings.every(({ expenses }) => expenses === main.expenses),
  );
  if (loading.expenses.length > 0) listExpenses(writer, loading, source);
  const totals = new Map(
    expenseTotals(
      writer,
      loading.expenses,
      place > 0 ? `variant${place}_expense` : 'expense',
      source,
      loading.name,
    ),
  );
  const bases = basesOfExpenses(loadings);
  const lacking = bases.filter((base) => !totals.has(base)).map((base) => expenseSymbol(base));
  if (totals.size > 0) {
    writer.say(
      rich`Grouped by base, the expenses of policy year ${p} are`,
      rich`Расходы ${p}-го года страхования, сгруппированные по базам начисления, составляют`,
    );
    const fresh = [...totals.keys()].filter((base) => !writer.saidIn(`expenses ${base}`));
    writer.equationList(
      [...totals].map(([base, total]) => [expenseSymbol(base), total]),
      ...fresh.map((base): Meaning => [expenseSymbol(base), MEANINGS[base].en, MEANINGS[base].ru]),
    );
  }
  for (const it of lacking) writer.given(it, 0);
  if (lacking.length > 0)
    writer.say(
      rich`For this variant ${series(lacking, ' = ')} = 0.`,
      rich`Для этого варианта ${series(lacking, ' = ')} = 0.`,
    );
  return bases.map((base) => totals.get(base) ?? constant(0));
}

const basesOfExpenses = (loadings: readonly TariffLoading[]): Expense['base'][] =>
  EXPENSE_BASES.filter((base) => loadings.some(({ expenses }) => expenses.some((it) => it.base === base)));

/** In a workbook: one value for each filed loading. */
export const byVariant = ([main = 0, ...others]: readonly Operand[]): Expr =>
  cases(
    others.flatMap((it, index) => (it === main ? [] : when(variant, '=', index + 1, it))),
    main,
  );

/** What a document takes from the policy or states in its table of assumptions. */
function nameInputs(writer: Writer, loadings: readonly TariffLoading[]): void {
  const shares = loadings.map(({ name, share }, place) => {
    const label =
      name === undefined
        ? words('Loading, a share of the gross premium, f', 'Доля нагрузки в брутто-взносе, f')
        : words(`Loading, variant “${name}”`, `Доля нагрузки, вариант «${name}»`);
    return writer.input({ name: place > 0 ? `loading_${place}` : 'loading', label, unit: 'share' }, share);
  });
  writer.spare(f, byVariant(shares));
  const label = words(
    'Sum insured, S, for which the workings are made',
    'Страховая сумма S, на которую ведется расчет',
  );
  writer.spare(
    S,
    writer.input({ name: 'sum_insured', label, unit: 'money' }, itemAt(loadings, 0).referenceSum),
  );
}

/** Returns the scope of each filed loading, the main one first. */
export function writeLoading(writer: Writer, source: Loading | undefined): Scope[] {
  const loadings = tariffLoadings(source);
  const [main, expenses] = [itemAt(loadings, 0), allExpenses({ loadings })];
  nameInputs(writer, loadings);
  if (expenses.length === 0) return [];
  writer.subsection(words('Expenses', 'Расходы'));
  const first = writer.scoped(() => writeExpenses(writer, loadings, 0, source));
  const written = loadings.map((it, place) =>
    it.expenses === main.expenses ? first : writer.scoped(() => writeExpenses(writer, loadings, place, source)),
  );
  basesOfExpenses(loadings).forEach((base, index) =>
    writer.spare(expenseSymbol(base), byVariant(written.map(({ result }) => itemAt(result, index)))),
  );
  if (hasMoneyExpenses({ expenses })) {
    const sum = money(main.referenceSum, 0);
    writer.say(
      rich`Expenses fixed in roubles make the rate depend on the sum insured. The rate tables are calculated for a reference sum of ${sum}.`,
      rich`Поскольку есть расходы, заданные в рублях, ставка зависит от страховой суммы. Таблицы ставок рассчитаны для базовой страховой суммы ${sum}`,
    );
  }
  return written.map(({ scope }) => scope);
}
