import { dependsOnPremium, kindOf } from '../../benefits';
import type { BenefitKind, Derivation, PremiumMode, Quotient } from '../../benefits/benefit';
import { printOrCite } from '../../benefits/phrases';
import { MONTHS_COVERED } from '../../benefits/policy-years';
import { joined } from '../../document/inputs';
import { rich } from '../../document/rich';
import { add, ceil, floor, type Expr } from '../../formula/expression';
import { horizon, n, omega, p, x } from '../../formula/symbols';
import { itemAt } from '../../numeric/lists';
import type { Benefit } from '../../product/benefit-schema';
import { dependsOnAge } from '../../product/months';
import { benefitName } from '../../product/names';
import { isDeferred } from '../../product/own-terms';
import { placeOfRisk } from '../../product/risk-use';
import { words, type Words } from '../../text/language';
import type { ProgrammeSetting } from './setting';

/** The benefits of a programme, derived. */
export interface BenefitRates {
  /** The single net rate of all benefits together, apart from refunds. */
  total: Expr;
  /** That rate written out, where the programme has one benefit. */
  quotient: Quotient | undefined;
}

/** Each benefit's index; two benefits of one kind, or on one risk, are numbered. */
export function riskIndices({ tariff, writer, exits, basis }: ProgrammeSetting): string[] {
  const { benefits } = tariff.programme;
  const names = benefits.map((benefit) =>
    benefit.kind === 'event'
      ? itemAt(exits.indices, placeOfRisk(basis.risks, benefit.risk))
      : kindOf(benefit).risk[writer.language],
  );
  const count = (name: string, among: string[]) => among.filter((other) => other === name).length;
  return names.map((name, index) => {
    const number = count(name, names.slice(0, index + 1));
    return count(name, names) === 1
      ? name
      : benefits[index]?.kind === 'event'
        ? `${name}(${number})`
        : name + number;
  });
}

const MOST_IN_INDEX = 3;

/** The index of the benefits together: of all, or of all but refunds. Too many to list are "all". */
export function jointIndex(setting: ProgrammeSetting, withRefunds = true): string {
  const { benefits } = setting.tariff.programme;
  const indices = riskIndices(setting);
  const of = (refund: boolean) =>
    indices.filter((_, place) => dependsOnPremium(itemAt(benefits, place)) === refund);
  if (of(false).length <= MOST_IN_INDEX) return (withRefunds ? indices : of(false)).join('+');
  return [setting.writer.pick('all', 'общ'), ...(withRefunds ? of(true) : [])].join('+');
}

export interface SetBenefit {
  benefit: Benefit;
  kind: BenefitKind<Benefit>;
  derivation: Derivation;
}

/** The benefits that are multiples of the sum; or, for a way of paying, those that are multiples of the premium. */
export function benefitsOf(setting: ProgrammeSetting, mode?: PremiumMode): SetBenefit[] {
  const { writer, tariff, symbols } = setting;
  const risks = riskIndices(setting);
  return tariff.programme.benefits.flatMap((benefit, index) => {
    const [kind, risk] = [kindOf(benefit), itemAt(risks, index)];
    if (!kind.perPremium !== !mode) return [];
    const named = (name: string, label: Words) => ({
      name: `${name}_${tariff.index + 1}_${index + 1}`,
      label: joined(benefitName(benefit, tariff.basis.risks), ': ', label),
    });
    const size = mode
      ? words('share of the premiums paid', 'доля уплаченных взносов')
      : words('multiple of the sum insured', 'размер в долях страховой суммы');
    const derivation: Derivation = {
      ...setting,
      risk,
      mode: mode ?? 'single',
      rate: mode ? symbols.value('Q', mode, risk) : symbols.rate('single', 'net', risk),
      amount: writer.input(named('benefit', size), benefit.amount ?? 1),
      input: (name, label, value) => writer.input({ ...named(name, label), unit: 'share' }, value),
    };
    return [{ benefit, kind, derivation }];
  });
}

function explainTerms({ writer, columns, term, horizon: years, tariff }: ProgrammeSetting): void {
  if (term !== n) {
    writer.say(
      rich`Cover is for life. Nobody survives to the limiting age ${omega}, so for an insured aged ${x} it is the same as
      cover for a term of ${term} years.`,
      rich`Страхование действует пожизненно. До предельного возраста ${omega} никто не доживает, поэтому для
      застрахованного в возрасте ${x} оно равносильно страхованию на срок ${term} лет.`,
    );
  } else if (columns.some((it) => it.term === 'life')) {
    writer.say(
      rich`Where cover is for life, the term ${n} is the number of years until every insured has reached the limiting age.`,
      rich`При пожизненном страховании срок ${n} равен числу лет до достижения предельного возраста всеми застрахованными.`,
    );
  }
  const deferred = tariff.programme.benefits.some(isDeferred);
  if (deferred) {
    writer.say(
      rich`In this programme the term ${n} is the accumulation period: the annuity starts when it ends.`,
      rich`В этой программе срок ${n} — период накопления: выплата ренты начинается по его окончании.`,
    );
  }
  if (deferred && years === horizon) {
    writer.say(
      rich`${horizon} is the number of years until every insured has reached the limiting age.`,
      rich`Через ${horizon} обозначено число лет до достижения предельного возраста всеми застрахованными.`,
    );
  }
  if (columns.some((it) => dependsOnAge(it.term) || dependsOnAge(it.paying))) {
    writer.say(
      rich`Where a term runs to a given age, its length is that age less the entry age ${x}.`,
      rich`Если срок установлен до достижения определенного возраста, он равен разности между этим возрастом и возрастом вступления ${x}.`,
    );
  }
}

function explainMonths({ writer, broken, brokenPaying }: ProgrammeSetting): void {
  if (!broken && !brokenPaying) return;
  const rounding = words(
    rich`${floor(n)} and ${ceil(n)} mean ${n} rounded down and up to a whole number.`,
    rich`Через ${floor(n)} и ${ceil(n)} обозначены результаты округления ${n} вниз и вверх до целого числа.`,
  );
  if (!broken) return writer.say(rounding);
  const lead = words(
    rich`A term may end within a policy year. ${rounding} The number of months of cover in policy year ${p} is found`,
    rich`Срок страхования может заканчиваться внутри года. ${rounding} Число месяцев действия страхования в ${p}-м году определяется`,
  );
  printOrCite(writer, lead, [MONTHS_COVERED]);
}

export function deriveBenefits(setting: ProgrammeSetting): BenefitRates {
  const { writer, tariff, symbols } = setting;
  const { benefits } = tariff.programme;
  explainTerms(setting);
  explainMonths(setting);
  const parts = benefitsOf(setting).map(({ benefit, kind, derivation }) => ({
    ...derivation,
    quotient: kind.derive(benefit, derivation),
  }));
  let total = add(...parts.map(({ rate }) => rate));
  if (parts.length > 1) {
    const together = symbols.rate('single', 'net', jointIndex(setting, false));
    writer.say(
      rich`The net single-premium rate for these benefits together${parts.length > MOST_IN_INDEX ? ' (the index “all”)' : ''} is`,
      rich`Единовременная нетто-ставка по совокупности этих рисков${parts.length > MOST_IN_INDEX ? ' (индекс «общ»)' : ''} равна`,
    );
    writer.equation(together, total);
    total = together;
  }
  return {
    total,
    quotient: benefits.length === 1 ? parts[0]?.quotient : undefined,
  };
}
