import { yearsBegun } from '../../benefits/policy-years';
import { joined, type NamedInput } from '../../document/inputs';
import type { Writer } from '../../document/writer';
import {
  add,
  at,
  byYear,
  cases,
  divide,
  multiply,
  subtract,
  symbol,
  when,
  type Expr,
  type Operand,
  type Sym,
} from '../../formula/expression';
import { f, n, p, S, t } from '../../formula/symbols';
import { NO_PRICE } from '../../justification/reserves';
import type { ProfitTest } from '../../product/justification-schema';
import { usesRisks } from '../../product/risk-use';
import type { Product } from '../../product/schema';
import { words, type Words } from '../../text/language';
import { expenseSymbols, expenseTotals } from '../basis/loading';
import { periodGrowth } from '../justification/parts';
import { EXPECTED_RISKS, PROFIT_SYMBOLS } from '../justification/profit';
import { reserveSymbols } from '../justification/reserves';
import { interestBasis, INTERESTS, mortalityBasis, type Entries, type Formula } from './model';
import { elapsed, type Years } from './years';

// The filing states the columns that its reserve and profit formulas start from. A workbook computes them.

const INSTALMENTS = words('instalments of 1', 'единичные взносы');

const definer =
  (entries: Entries, home: Formula['home']) =>
  (symbol: Sym, body: Operand): Sym => {
    entries.set(symbol.key, { kind: 'formula', symbol, body: add(body), home });
    return symbol;
  };

export function defineReserves(years: Years, entries: Entries): void {
  const { writer, tariff } = years.setting;
  const [it, define] = [reserveSymbols(writer.language), definer(entries, 'reserves')];
  const amounts = expenseSymbols(tariff.loading.expenses);
  const worth = (role: Parameters<Years['ahead']>[0]) => at(years.ahead(role, 0), t);
  const benefits = years.benefits(false);
  const owed = years.column(
    'reserves',
    words('Benefits at t, without refunds', 'Выплаты на момент t без возврата взносов'),
    0,
    () => add(years.paid(benefits, 0, true), years.ahead(benefits, 0)),
  );
  const taken = amounts.premium
    ? worth(
        years.instalments(
          words('expenses from instalments of 1', 'расходы из единичных взносов'),
          amounts.premium,
        ),
      )
    : 0;
  define(it.benefits, add(at(owed, t), multiply(worth(years.benefits(true)), it.grossPremium)));
  define(it.price, divide(at(owed, t), S));
  define(it.factor, worth(years.instalments(INSTALMENTS)));
  define(
    it.expenses,
    add(
      multiply(add(multiply(it.factor, f), taken), it.grossPremium),
      worth(years.expenses(words('other expenses', 'прочие расходы'), amounts)),
    ),
  );
  const { surrender } = tariff.programme;
  if (!surrender) return void define(it.surrender, 0);
  const share = (name: string, label: Words): NamedInput => ({
    name: `${name}_${tariff.index + 1}`,
    label,
    unit: 'share',
  });
  define(
    it.rate,
    writer.input(share('zillmer', words('Zillmer rate', 'Уровень цильмеризации')), surrender.zillmer ?? 0),
  );
  const paid = share(
    'surrender',
    words('Share of the reserve paid on surrender', 'Доля резерва в выкупной сумме'),
  );
  const bought = entries.get(it.paidUp.key) as Formula;
  entries.set(it.paidUp.key, { ...bought, body: cases([when(it.price, '≤', NO_PRICE, 0)], bought.body) });
  define(it.share, byYear(t, writer.inputsByYear(paid, surrender.shareByYear)));
}

/** The inputs of a profit test, which all programmes share. Returns the interest and mortality of its bases. */
export function writeProfitInputs(writer: Writer, test: ProfitTest, { programmes }: Product) {
  const rate = (name: string, label: Words, value: number) =>
    writer.input({ name, label, unit: 'share' }, value);
  const { earned, required, lapse } = PROFIT_SYMBOLS;
  writer.spare(
    earned,
    rate(
      'earned_interest',
      words('Interest earned, i*', 'Ожидаемая доходность инвестиций, i*'),
      test.earnedInterest,
    ),
  );
  const reserving =
    test.reserveInterest === undefined
      ? undefined
      : rate(
          'reserve_interest',
          words('Valuation rate of interest', 'Норма доходности при расчете резервов'),
          test.reserveInterest,
        );
  writer.spare(
    required,
    rate('required_return', words('Required return, ρ', 'Требуемая доходность, ρ'), test.requiredReturn),
  );
  const mortality = rate(
    'expected_mortality',
    words('Expected mortality, relative to the pricing basis', 'Ожидаемая смертность относительно тарифной'),
    test.mortalityFactor ?? 1,
  );
  const risks = programmes.some(usesRisks)
    ? rate('expected_risks', EXPECTED_RISKS, test.riskFactor ?? 1)
    : undefined;
  const lapses: NamedInput = {
    name: 'lapse',
    label: words('Lapses at the year’s end', 'Расторжения в конце года'),
    unit: 'share',
  };
  writer.spare(lapse, byYear(p, writer.inputsByYear(lapses, test.lapses ?? [])));
  const amounts = expenseSymbols(test.expenses ?? [], '*');
  for (const [base, total] of expenseTotals(writer, test.expenses ?? [], 'expected_expense'))
    writer.spare(amounts[base] as Sym, total);
  return { earned, reserving, mortality, risks };
}

/** A profit test follows every combination of events, and more of them would not fit in a formula. */
export const MOST_LIVE_EVENTS = 4;

export function defineProfit(years: Years, entries: Entries, test: ProfitTest): void {
  const { states, lives, setting } = years;
  const [it, define] = [PROFIT_SYMBOLS, definer(entries, 'profit')];
  const { grossPremium, surrender } = reserveSymbols(setting.writer.language);
  const column = (title: Words, state: number, body: () => Operand) =>
    years.column('profit', title, state, body);
  const on = (interest: (typeof INTERESTS)[number], target: Sym): Sym => {
    const other = symbol(`${target.key} ${interest}`, elapsed);
    const bases = {
      [interestBasis.key]: INTERESTS.indexOf(interest),
      [mortalityBasis.key]: Number(interest === 'earned'),
    };
    entries.set(other.key, { kind: 'elsewhere', target, at: bases });
    return other;
  };

  // Shares of the contracts issued, at t. They are read on the expected basis.
  const before = subtract(elapsed, 1);
  const arriving = (state: number): Expr =>
    add(
      ...states.map((from) => {
        const chance = years.move(from, state, before);
        return chance ? multiply(chance, at(share(from), before)) : 0;
      }),
    );
  const lapsing = () =>
    column(words('Share that lapses at t', 'Доля договоров, расторгнутых в момент t'), 0, () =>
      cases([when(elapsed, '<', n, multiply(at(it.lapse, elapsed), arriving(0)))], 0),
    );
  const share = (state: number): Sym =>
    column(words('Share of contracts at t', 'Доля договоров в момент t'), state, () =>
      cases(
        [when(elapsed, '=', 0, Number(state === 0))],
        subtract(arriving(state), state === 0 ? lapsing() : 0),
      ),
    );
  const mean = (title: Words, ofState: (state: number) => Operand): Expr => {
    const total = column(
      joined(title, words(' for a contract issued, at t', ' на один заключенный договор, на момент t')),
      0,
      () => add(...states.map((state) => multiply(ofState(state), share(state)))),
    );
    return multiply(at(on('earned', total), subtract(p, 1)), periodGrowth(it.earned, setting.broken));
  };

  const [benefits, refunds, instalments] = [
    years.benefits(false),
    years.benefits(true),
    years.instalments(INSTALMENTS),
  ];
  const amounts = expenseSymbols(test.expenses ?? [], '*');
  const taken =
    amounts.premium &&
    years.instalments(
      words('expected expenses from instalments of 1', 'ожидаемые расходы из единичных взносов'),
      amounts.premium,
    );
  const spent = years.expenses(words('other expected expenses', 'прочие ожидаемые расходы'), amounts);

  const owed = (state: number, time: Operand) =>
    add(at(years.ahead(benefits, state), time), multiply(at(years.ahead(refunds, state), time), grossPremium));
  const netPremium = column(words('Net premium', 'Нетто-взнос'), 0, () =>
    divide(owed(0, 0), at(years.ahead(instalments, 0), 0)),
  );
  const reserve = (state: number) =>
    column(words('Net reserve at t', 'Нетто-резерв на момент t'), state, () =>
      subtract(owed(state, elapsed), multiply(years.ahead(instalments, state), at(netPremium, 0))),
    );
  const held = add(
    ...states.map((state) =>
      multiply(
        at(test.reserveInterest === undefined ? reserve(state) : on('reserving', reserve(state)), p),
        at(on('earned', share(state)), p),
      ),
    ),
  );

  define(
    it.inForce,
    add(
      ...states
        .filter((state) => !lives.failed(state))
        .map((state) => at(on('earned', share(state)), subtract(p, 1))),
    ),
  );
  define(
    it.premiums,
    mean(words('Premiums', 'Взносы'), (state) => multiply(years.paid(instalments, state), grossPremium)),
  );
  define(
    it.expenses,
    mean(words('Expenses', 'Расходы'), (state) =>
      add(taken ? multiply(years.paid(taken, state), grossPremium) : 0, years.paid(spent, state)),
    ),
  );
  const last = yearsBegun(setting, it.span);
  // In the last year what was reserved for the term's end is paid out.
  define(
    it.benefits,
    add(
      mean(words('Benefits', 'Выплаты'), (state) =>
        add(years.paid(benefits, state), multiply(years.paid(refunds, state), grossPremium)),
      ),
      cases([when(p, '=', last, held)], 0),
    ),
  );
  define(it.surrenders, multiply(at(on('earned', lapsing()), p), at(surrender, p)));
  define(it.reserve, cases([when(p, '=', 0, 0), when(p, '=', last, 0)], held));
}
