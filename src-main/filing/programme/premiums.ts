import type { PremiumMode } from '../../benefits/benefit';
import { rich, series, type Rich } from '../../document/rich';
import { add, constant, divide, multiply, subtract, type Sym } from '../../formula/expression';
import { f } from '../../formula/symbols';
import { allExpenses } from '../../pricing/tariff';
import { usesRisks } from '../../product/risk-use';
import { words, type Words } from '../../text/language';
import type { RateKind } from '../check';
import { benefitsOf, jointIndex, type BenefitRates } from './benefits';
import type { Equivalence } from './equivalence';
import { derivePremiumExpenses } from './expenses';
import { deriveInstalmentFactor, instalmentSum } from './instalments';
import { deriveParts } from './parts';
import { instalmentFactor } from './rate-symbols';
import { deriveLoadedRate } from './safety';
import type { ProgrammeSetting } from './setting';

const afterLoading = subtract(1, f);

const deriveRefunds = (setting: ProgrammeSetting, mode: PremiumMode): Sym[] =>
  benefitsOf(setting, mode).map(({ benefit, kind, derivation }) => {
    kind.derive(benefit, derivation);
    return derivation.rate;
  });

function equivalenceOf(
  setting: ProgrammeSetting,
  mode: PremiumMode,
  benefits: BenefitRates,
  expenses: Sym | undefined,
): Equivalence {
  const { symbols } = setting;
  if (mode !== 'single') deriveInstalmentFactor(setting, mode);
  const factor = mode === 'single' ? constant(1) : instalmentFactor(mode);
  const [refunds, taken] = [deriveRefunds(setting, mode), derivePremiumExpenses(setting, mode)];
  const shared = setting.style.share ? multiply(afterLoading, factor) : factor;
  const risk = jointIndex(setting);
  const rates = { net: symbols.rate(mode, 'net', risk), gross: symbols.rate(mode, 'gross', risk) };
  return {
    mode,
    rates,
    benefits: benefits.total,
    expenses,
    factor,
    kept: taken ? subtract(shared, taken) : shared,
    refunds,
  };
}

const WHAT: Record<PremiumMode, Record<RateKind, Words>> = {
  single: {
    net: words('the net single-premium rate', 'единовременная нетто-ставка'),
    gross: words('the gross single-premium rate', 'единовременная брутто-ставка'),
  },
  instalments: {
    net: words('one net instalment', 'нетто-ставка одного взноса'),
    gross: words('one gross instalment', 'брутто-ставка одного взноса'),
  },
  continuous: {
    net: words('the net rate for a year', 'годовая нетто-ставка'),
    gross: words('the gross rate for a year', 'годовая брутто-ставка'),
  },
};

function writeNet({ writer }: ProgrammeSetting, { mode, rates, benefits, factor, refunds }: Equivalence): void {
  const what = WHAT[mode].net;
  if (refunds.length > 0) {
    writer.say(
      rich`The net rate pays for the refund as well, so ${what} is`,
      rich`Возврат взносов также обеспечивается нетто-взносами, поэтому ${what} равна`,
    );
    writer.equation(rates.net, divide(add(benefits, multiply(rates.gross, add(...refunds))), factor));
  } else if (mode !== 'single') {
    writer.say(
      rich`By the equivalence principle the net premiums are worth as much as the net single-premium rate, so ${what} is`,
      rich`По принципу эквивалентности современная стоимость нетто-взносов равна единовременной нетто-ставке. Отсюда ${what} равна`,
    );
    writer.equation(rates.net, divide(benefits, factor));
  }
}

function writeGross(
  { writer, tariff }: ProgrammeSetting,
  { mode, rates, benefits, expenses, kept, refunds }: Equivalence,
): void {
  const what = WHAT[mode].gross;
  const needs: Words<Rich>[] = [
    words(rich`the benefits`, rich`страховые выплаты`),
    ...(refunds.length > 0
      ? [
          words(
            rich`the refund, which itself depends on them`,
            rich`возврат взносов, который сам от них зависит`,
          ),
        ]
      : []),
    ...(expenses ? [words(rich`the other expenses`, rich`остальные расходы`)] : []),
  ];
  if (needs.length > 1 || allExpenses(tariff).length > 0) {
    writer.say(
      rich`What is left of the gross premiums after the loading taken from them must pay for ${series(needs, ' and ')}. From this condition, ${what} is`,
      rich`Брутто-взносы за вычетом удерживаемой из них нагрузки должны обеспечить ${series(needs, ', а также ')}. Из этого условия следует, что ${what} равна`,
    );
  } else if (mode === 'single') {
    writer.say(
      rich`The loading takes the share ${f} of the gross rate and the net rate is the rest, so ${what} is`,
      rich`Доля ${f} брутто-ставки приходится на нагрузку, остальная часть — на нетто-ставку. Поэтому ${what} равна`,
    );
  } else {
    writer.say(rich`With the loading, ${what} is`, rich`С учетом нагрузки ${what} равна`);
  }
  writer.equation(rates.gross, divide(add(benefits, expenses ?? 0), subtract(kept, ...refunds)));
}

function writeInFull(
  setting: ProgrammeSetting,
  { mode, rates }: Equivalence,
  { quotient }: BenefitRates,
): void {
  const { writer, tariff } = setting;
  if (mode !== 'instalments' || !quotient || allExpenses(tariff).length > 0 || usesRisks(tariff.programme))
    return;
  const { numerator, divisor } = quotient;
  writer.say(
    rich`Written out in full, the two rates are`,
    rich`Подставив выражения для единовременной ставки и коэффициента рассрочки, окончательно получим`,
  );
  writer.equationList([
    [rates.net, divide(numerator, multiply(divisor, instalmentSum(setting, mode)))],
    [rates.gross, divide(numerator, multiply(afterLoading, divisor, instalmentSum(setting, mode)))],
  ]);
}

function writeWithSafety(setting: ProgrammeSetting, equivalence: Equivalence): void {
  const { writer, symbols } = setting;
  const { mode, rates, benefits, expenses, factor, kept, refunds } = equivalence;
  const risk = jointIndex(setting);
  const loaded = symbols.rate(mode, 'loaded', risk);
  let pure: Record<RateKind, Sym> = rates;
  if (refunds.length > 0) {
    pure = { net: symbols.rate(mode, 'pureNet', risk), gross: symbols.rate(mode, 'pureGross', risk) };
    writer.say(
      rich`Without a safety loading the gross and net rates would be`,
      rich`Без рисковой надбавки брутто- и нетто-ставки составили бы`,
    );
    writer.equationList([
      [pure.gross, divide(add(benefits, expenses ?? 0), subtract(kept, ...refunds))],
      [pure.net, divide(add(benefits, multiply(pure.gross, add(...refunds))), factor)],
    ]);
  } else writeNet(setting, equivalence);
  deriveLoadedRate(setting, equivalence, pure, loaded);
  const what = WHAT[mode].gross;
  writer.say(rich`With the expense loading, ${what} is`, rich`С учетом нагрузки ${what} равна`);
  writer.equation(rates.gross, divide(add(multiply(loaded, factor), expenses ?? 0), kept));
  if (refunds.length > 0) writeNet(setting, equivalence);
}

export function deriveRates(
  setting: ProgrammeSetting,
  mode: PremiumMode,
  benefits: BenefitRates,
  expenses: Sym | undefined,
): Equivalence {
  const equivalence = equivalenceOf(setting, mode, benefits, expenses);
  if (setting.tariff.programme.safety) writeWithSafety(setting, equivalence);
  else {
    // With a refund the net rate follows from the gross one, so that comes first.
    for (const write of equivalence.refunds.length > 0 ? [writeGross, writeNet] : [writeNet, writeGross])
      write(setting, equivalence);
    writeInFull(setting, equivalence, benefits);
  }
  if (mode !== 'single' && setting.tariff.programme.premiumGrowth)
    setting.writer.say(
      'These are the rates of the first policy year.',
      'Эти ставки относятся к первому году страхования.',
    );
  if (setting.withParts) deriveParts(setting, equivalence);
  return equivalence;
}
