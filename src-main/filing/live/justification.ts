import { yearsBegun } from '../../benefits/policy-years';
import { joined, type NamedInput } from '../../document/inputs';
import type { Writer } from '../../document/writer';
import {
  add,
  at,
  byYear,
  cases,
  ceil,
  divide,
  max,
  min,
  multiply,
  power,
  subtract,
  sum,
  symbol,
  when,
  type Case,
  type Expr,
  type Operand,
  type Sym,
} from '../../formula/expression';
import { f, g, k, n, p, S, t } from '../../formula/symbols';
import type { Test } from '../../justification/profit';
import { NO_PRICE } from '../../justification/reserves';
import { itemAt } from '../../numeric/lists';
import { allExpenses, type Tariff } from '../../pricing/tariff';
import { coversLoan } from '../../product/own-terms';
import { usesRisks } from '../../product/risk-use';
import type { Product } from '../../product/schema';
import { words, type Words } from '../../text/language';
import { mortalityScale } from '../basis/adjustments';
import { byVariant, expenseSymbols, expenseTotals, type ExpenseSymbols } from '../basis/loading';
import { riskScale } from '../basis/risks';
import { periodGrowth } from '../justification/parts';
import { EXPECTED_RISKS, PROFIT_SYMBOLS } from '../justification/profit-symbols';
import { REPAYMENT } from '../justification/repayment';
import { reserveSymbols } from '../justification/reserve-symbols';
import type { ProgrammeSetting } from '../programme/setting';
import { interestBasis, INTERESTS, mortalityBasis, type Entries, type Formula } from './model';
import { elapsed, type Years } from './years';

// The filing states the columns that its reserve and profit formulas start from. A workbook computes them.

const participation = symbol('participation');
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
  const amounts = expenseSymbols(allExpenses(tariff));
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
  const time = divide(itemAt(REPAYMENT.paid.parameters, 0), 12);
  const paidIn = multiply(years.setting.growth(k), years.instalmentsIn(k, min(time, g)));
  define(REPAYMENT.paid, multiply(sum(k, 0, subtract(ceil(min(time, g)), 1), paidIn), it.grossPremium));
  define(it.paid, at(REPAYMENT.paid, multiply(12, t)));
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
  const floor = share(
    'surrender_floor',
    words(
      'Least surrender value, a share of the premiums paid',
      'Наименьшая выкупная сумма в долях уплаченных взносов',
    ),
  );
  define(it.floor, byYear(t, writer.inputsByYear(floor, surrender.floorByYear ?? [])));
}

/** The inputs of a profit test, which all programmes share. Returns the interest of each basis but the pricing one. */
export function writeProfitInputs(writer: Writer, test: Test | undefined, { programmes }: Product): Case[] {
  const scale = (name: Sym, ...factors: (Expr | undefined)[]) =>
    writer.spare(
      name,
      cases(
        factors.flatMap((it, place) => (it ? when(mortalityBasis, '=', place + 1, it) : [])),
        1,
      ),
    );
  if (!test) {
    for (const name of [mortalityScale, riskScale]) scale(name);
    return [];
  }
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
  const prudent = words(
    'Mortality in reserves, relative to the pricing basis',
    'Смертность при расчете резервов относительно тарифной',
  );
  scale(
    mortalityScale,
    mortality,
    test.reserveMortality === undefined ? undefined : rate('reserve_mortality', prudent, test.reserveMortality),
  );
  scale(riskScale, risks);
  const bonus = words(
    'Policyholder’s share of the excess interest',
    'Доля страхователя в дополнительном инвестиционном доходе',
  );
  if (test.participation) writer.spare(participation, rate('participation', bonus, test.participation));
  return [earned, reserving, required].flatMap((it, place) =>
    it ? when(interestBasis, '=', place + 1, it) : [],
  );
}

/** A profit test follows every combination of events, and more of them would not fit in a formula. */
const MOST_LIVE_EVENTS = 4;

export function whyProfitIsValues({ use, programme }: Tariff, test: Test): Words | undefined {
  if (test.earlyRepayment && coversLoan(programme))
    return words('early repayment is followed month by month', 'досрочное погашение учитывается помесячно');
  return use.events.length > MOST_LIVE_EVENTS
    ? words('there are too many combinations of events', 'сочетаний страховых случаев слишком много')
    : undefined;
}

/** What the test charges on each base: its own expenses, or those that were filed. */
function chargedSymbols({ writer, tariff }: ProgrammeSetting, entries: Entries, test: Test): ExpenseSymbols {
  if (test.expenses) return expenseSymbols(test.expenses, '*');
  const filed = expenseSymbols(allExpenses(tariff));
  const profits = tariff.loadings.map(({ name, structure }, place) => {
    const label = joined(
      words('Profit in the loading’s structure', 'Прибыль в структуре нагрузки'),
      name === undefined ? '' : `, ${name}`,
    );
    return structure?.profit
      ? writer.input(
          { name: `filed_profit_${tariff.index + 1}_${place}`, label, unit: 'share' },
          structure.profit,
        )
      : 0;
  });
  const { premium } = expenseSymbols([{ base: 'premium', byYear: [] }], '*');
  const charged = add(filed.premium ?? 0, max(0, subtract(f, byVariant(profits))));
  return { ...filed, premium: definer(entries, 'programme')(premium as Sym, charged) };
}

export function defineProfit(years: Years, entries: Entries, test: Test): void {
  const { states, lives, setting } = years;
  const [it, define] = [PROFIT_SYMBOLS, definer(entries, 'profit')];
  const { grossPremium, surrender } = reserveSymbols(setting.writer.language);
  const column = (title: Words, state: number, body: () => Operand) =>
    years.column('profit', title, state, body);
  const on = (basis: (typeof INTERESTS)[number], target: Sym): Sym => {
    const other = symbol(`${target.key} ${basis}`, elapsed);
    const reserving = basis === 'reserving';
    const bases = {
      [interestBasis.key]: reserving && test.reserveInterest === undefined ? 0 : INTERESTS.indexOf(basis),
      [mortalityBasis.key]: !reserving ? 1 : test.reserveMortality === undefined ? 0 : 2,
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
  const total = (title: Words, ofState: (state: number) => Operand): Sym =>
    column(
      joined(title, words(' for a contract issued, at t', ' на один заключенный договор, на момент t')),
      0,
      () => add(...states.map((state) => multiply(ofState(state), share(state)))),
    );
  const [start, growth] = [subtract(p, 1), periodGrowth(it.earned, setting.broken)];
  const mean = (...of: Parameters<typeof total>): Expr =>
    multiply(at(on('earned', total(...of)), start), growth);

  const [benefits, refunds, instalments] = [
    years.benefits(false),
    years.benefits(true),
    years.instalments(INSTALMENTS),
  ];
  const amounts = chargedSymbols(setting, entries, test);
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
      multiply(at(on('reserving', reserve(state)), p), at(on('earned', share(state)), p)),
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
  const income = total(words('Premiums', 'Взносы'), (state) =>
    multiply(years.paid(instalments, state), grossPremium),
  );
  define(it.premiums, multiply(at(on('earned', income), start), growth));
  define(it.present, divide(at(on('required', income), start), power(add(1, it.required), start)));
  const invested = (state: number) =>
    column(words('Reserve with the net instalment due at t', 'Резерв с нетто-взносом на момент t'), state, () =>
      max(0, add(reserve(state), multiply(years.instalmentDue(state), at(netPremium, 0)))),
    );
  const pricingRate = subtract(divide(years.discount(start), years.discount(p)), 1);
  const bonuses = () =>
    multiply(
      participation,
      max(0, subtract(growth, periodGrowth(pricingRate, setting.broken))),
      add(
        ...states
          .filter((state) => !lives.failed(state))
          .map((state) =>
            multiply(at(on('reserving', invested(state)), start), at(on('earned', share(state)), start)),
          ),
      ),
    );
  define(it.bonuses, test.participation ? bonuses() : 0);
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
