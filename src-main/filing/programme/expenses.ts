import { firstClaimYear } from '../../benefits';
import type { PremiumMode } from '../../benefits/benefit';
import { claimsMeanings, claimsValue } from '../../benefits/death-claims';
import { overYears, yearsBegun } from '../../benefits/policy-years';
import { cited, rich, type Rich } from '../../document/rich';
import type { Meaning } from '../../document/writer';
import {
  add,
  at,
  divide,
  multiply,
  subtract,
  type Expr,
  type Operand,
  type Sym,
} from '../../formula/expression';
import { k, S } from '../../formula/symbols';
import { allExpenses } from '../../pricing/tariff';
import { words, type Words } from '../../text/language';
import { expenseSymbols, type ExpenseSymbols } from '../basis/loading';
import { instalmentSum } from './instalments';
import type { ProgrammeSetting } from './setting';

function define(
  { writer }: ProgrammeSetting,
  symbol: Sym,
  body: Expr,
  lead: Words<Rich>,
  meanings: Meaning[] = [],
): Sym {
  const printed = writer.reuse(symbol, body);
  if (printed)
    writer.say(
      rich`${lead} is given by formula${cited(printed)}.`,
      rich`${lead} определяется по формуле${cited(printed)}.`,
    );
  else {
    writer.say(rich`${lead} is`, rich`${lead} равна`);
    writer.equation(symbol, body, ...meanings);
  }
  return symbol;
}

function indexMeanings(setting: ProgrammeSetting, yearly: boolean, onClaims: boolean): Meaning[] {
  const ofClaims = onClaims ? claimsMeanings(setting) : [];
  if (!yearly) return ofClaims;
  const elapsed = words(
    'the number of whole years since the contract began',
    'число полных лет с начала страхования',
  );
  // With probabilities the year of death is k too.
  if (!onClaims || setting.survival.year !== k) return [[k, elapsed.en, elapsed.ru], ...ofClaims];
  return [
    [
      k,
      rich`${elapsed} in the first term, and the policy year of death in the second`,
      rich`в первом слагаемом ${elapsed}, во втором — номер года страхования, в котором наступила смерть`,
    ],
    ...ofClaims.slice(1),
  ];
}

/** The present values of the yearly expenses and of those on claims. Prints nothing. */
export function fixedExpenses(
  setting: ProgrammeSetting,
  amounts: ExpenseSymbols,
): Record<'yearly' | 'onClaims', Expr[]> {
  const { tariff, survival, term } = setting;
  const nextYear = (amount: Sym | undefined, base: Operand) =>
    amount ? [multiply(at(amount, add(k, 1)), base)] : [];
  const spent = [...nextYear(amounts.sum, S), ...nextYear(amounts.policy, 1)];
  const ofYear = multiply(
    add(...spent),
    divide(survival.alive(k), survival.radix),
    setting.interest.discount(k),
  );
  const first = firstClaimYear(tariff.programme.benefits) + 1;
  const amount = amounts.claim && at(amounts.claim, survival.year);
  return {
    yearly: spent.length > 0 ? [overYears(setting, k, 0, subtract(yearsBegun(setting, term), 1), ofYear)] : [],
    onClaims:
      amount && first < Infinity ? [claimsValue(setting, 1, { years: [first, term], amount }).whole] : [],
  };
}

/** The present value of the expenses that do not depend on the premium, if there are any. */
export function deriveFixedExpenses(setting: ProgrammeSetting): Sym | undefined {
  const { tariff, symbols } = setting;
  const { yearly, onClaims } = fixedExpenses(setting, expenseSymbols(allExpenses(tariff)));
  const parts = [...yearly, ...onClaims];
  if (parts.length === 0) return undefined;
  const lead = words(
    rich`The present value of the expenses that do not depend on the premium`,
    rich`Современная стоимость расходов, не зависящих от размера взноса,`,
  );
  return define(
    setting,
    symbols.value('X', 'single'),
    add(...parts),
    lead,
    indexMeanings(setting, yearly.length > 0, onClaims.length > 0),
  );
}

/** The present value of the expenses that are a share of the premiums, for premiums of 1. */
export function derivePremiumExpenses(setting: ProgrammeSetting, mode: PremiumMode): Expr | undefined {
  const share = expenseSymbols(allExpenses(setting.tariff)).premium;
  if (!share) return undefined;
  if (mode === 'single') return at(share, 1);
  const body = divide(instalmentSum(setting, mode, at(share, add(k, 1))), setting.payer.radix);
  const lead = words(
    rich`For premiums of 1, the present value of the expenses taken from them`,
    rich`При единичных взносах современная стоимость удерживаемых из них расходов`,
  );
  return define(setting, setting.symbols.value('Y', mode), body, lead);
}
