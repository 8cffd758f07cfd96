import { claimsValue } from '../../benefits/death-claims';
import { multiplierIn } from '../../benefits/schedule';
import { rich } from '../../document/rich';
import { add, at, cases, divide, multiply, subtract, symbol, when, type Expr } from '../../formula/expression';
import { S } from '../../formula/symbols';
import { survival as survivalOf } from '../../mortality/life';
import { naturalPremiums } from '../../pricing/breakdown';
import { instalmentsBefore } from '../../pricing/contract';
import type { PricedPolicy } from '../../pricing/quote';
import { stepsOf } from '../../product/benefit-schema';
import { words } from '../../text/language';
import { fixed } from '../../text/numbers';
import type { Claim } from '../check';
import { elided } from '../listing';
import { benefitsOf } from './benefits';
import type { ProgrammeSetting } from './setting';

function yearsCover(setting: ProgrammeSetting): Expr {
  const { year } = setting.survival;
  const parts = benefitsOf(setting).flatMap(({ benefit, derivation }) => {
    if (benefit.kind !== 'death') return [];
    const { deferral = 0, schedule } = benefit;
    const cover = multiply(derivation.amount, S, multiplierIn(derivation, schedule, year));
    return [cases(deferral > 0 ? [when(year, '≤', deferral, 0)] : [], cover)];
  });
  return add(...parts);
}

/** The premium that pays for one year's death cover, set beside the level one for the worked example. */
export function writeNaturalPremium(setting: ProgrammeSetting, priced: PricedPolicy): Claim[] {
  const { writer, survival } = setting;
  const { year } = survival;
  const rate = symbol({ base: 'c', lowerLeft: [year], lowerRight: survival.ages }, year);
  const start = subtract(year, 1);
  const cover = yearsCover(setting);
  const stepped = setting.tariff.programme.benefits.some((it) => it.kind === 'death' && stepsOf(it) > 1);
  const { numerator, divisor } = (
    stepped ? claimsValue(setting, 1, { amount: cover, stepped }) : claimsValue(setting, cover, {})
  ).quotient;
  writer.subsection(words('The natural premium', 'Естественная премия'));
  writer.say(
    rich`The natural premium of policy year ${year} pays for that year’s death cover alone. It is a net premium, paid at the start of the year by those then alive. It leaves no reserve at the end of the year, and equals`,
    rich`Естественная премия ${year}-го года страхования обеспечивает выплаты по случаям смерти только в этом году. Она не содержит нагрузки, уплачивается в начале года за каждого дожившего до этой даты, не образует резерва на конец года и равна`,
  );
  writer.equation(
    rate,
    divide(numerator, multiply(divisor, survival.alive(start), setting.interest.discount(start))),
  );

  const premiums = naturalPremiums(priced);
  const paidBy = (time: number) => priced.premiums.net * instalmentsBefore(priced.tariff, priced.cover, time);
  const level = (index: number) => paidBy(index + 1) - paidBy(index);
  writer.say(
    rich`Table ${writer.nextTable} compares it with the net premiums of the worked example.`,
    rich`В таблице ${writer.nextTable} она сопоставлена с нетто-взносами из примера расчета.`,
  );
  writer.table({
    caption: words('The natural premium and the net premiums, RUB', 'Естественная премия и нетто-взносы, руб.'),
    columns: [
      { heads: [words('Policy year', 'Год страхования')], align: 'centre' },
      { heads: [words('Natural premium', 'Естественная премия')] },
      { heads: [words('Net premiums for the year', 'Нетто-взносы за год')] },
    ],
    rows: elided(
      premiums.map((premium, index) => [
        String(index + 1),
        fixed(premium, 2, writer.language),
        fixed(level(index), 2, writer.language),
      ]),
    ),
  });
  // Far out, so few are left that a difference of probabilities has no digits to compare.
  return premiums
    .slice(0, 25)
    .map((value, index) => ({ priced, expr: at(rate, index + 1), value }))
    .filter((_, index) => survivalOf(priced.valuation.lives.curve('insured'), index) > 0.01);
}
