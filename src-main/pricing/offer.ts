// A policy as it is offered to a client: ages from dates, adjustment factors, and what about it was never filed.

import type { Cover } from '../benefits/benefit';
import { itemAt, lastOf } from '../numeric/lists';
import { ageOn } from '../product/age-rules';
import { FREQUENCY_NAMES, termName } from '../product/names';
import type { PolicyForm } from '../product/policy-schema';
import type { Product } from '../product/schema';
import { duration } from '../text/grammar';
import { words, type Words } from '../text/language';
import { numberInBoth, withoutNoise } from '../text/numbers';
import { refusal } from '../text/problem';
import { coverOf, isProblem, type Insured } from './policy';
import { pricePolicy, variantNamed, type PricedPolicy } from './quote';
import { columnsOf, rateLayouts } from './rate-layout';
import { hasMoneyExpenses, type Tariff } from './tariff';

export interface Adjustment {
  factors: { name: string; factor: number }[];
  /** Their product, and that within the filed cap. */
  product: number;
  applied: number;
  gross: number;
}

export interface OfferedPolicy {
  priced: PricedPolicy;
  form: PolicyForm;
  adjustment: Adjustment | undefined;
  warnings: Words[];
}

function insuredOf({ basis }: Tariff, { lives, start }: PolicyForm): Insured[] {
  return lives.map(({ sex, age, born }, life) => {
    const path = ['lives', life, born === undefined ? 'age' : 'born'];
    if (born === undefined) {
      if (age !== undefined) return { sex, age };
      throw refusal(words('Give the age or the date of birth.', 'Укажите возраст или дату рождения.'), path);
    }
    if (start === undefined)
      throw refusal(
        words(
          'A date of birth needs the date on which cover starts.',
          'Для расчета по дате рождения нужна дата начала страхования.',
        ),
        ['start'],
      );
    if (born > start)
      throw refusal(
        words('The birth is after the start of cover.', 'Дата рождения позже даты начала страхования.'),
        path,
      );
    return { sex, age: ageOn(born, start, basis.ageRule) };
  });
}

function factorsOf(
  { adjustmentFactors: filed = [] }: Product,
  { adjustments = [] }: PolicyForm,
): Adjustment['factors'] {
  return adjustments.flatMap(({ name, factor }, place) => {
    if (factor === undefined) return [];
    const [range, path] = [filed.find((it) => it.name === name), ['adjustments', place, 'factor']];
    if (!range) {
      const known = filed.map((it) => `"${it.name}"`).join(', ') || '—';
      throw refusal(
        words(
          `The product files no factor "${name}"; it has ${known}.`,
          `В продукте нет коэффициента «${name}»; есть: ${known}.`,
        ),
        path,
      );
    }
    if (adjustments.findIndex((it) => it.name === name) < place)
      throw refusal(
        words(`The factor "${name}" is given twice.`, `Коэффициент «${name}» указан дважды.`),
        path,
      );
    if (factor >= range.from && factor <= range.to) return { name, factor };
    const [from, to] = [numberInBoth(range.from), numberInBoth(range.to)];
    throw refusal(
      words(
        `The factor "${name}" is filed from ${from.en} to ${to.en}.`,
        `Коэффициент «${name}» допускается в пределах от ${from.ru} до ${to.ru}.`,
      ),
      path,
    );
  });
}

function ageWarnings({ tariff, policy }: PricedPolicy): Words[] {
  const rows = rateLayouts(tariff).flatMap((it) => it.rows);
  return policy.lives.flatMap(({ age }, life) => {
    const filed = rows.map((ages) => ages[life] ?? lastOf(ages));
    const own = life === 0 ? tariff.programme.ages : tariff.programme.secondAges;
    const [from, to] = [
      filed.reduce((a, b) => Math.min(a, b)),
      own?.to ?? filed.reduce((a, b) => Math.max(a, b)),
    ];
    if (age >= from && age <= to) return [];
    return words(
      `Age ${age} is outside the filed ages, ${from} to ${to}.`,
      `Возраст ${age} выходит за пределы утвержденных: от ${from} до ${to}.`,
    );
  });
}

function termWarnings({ tariff, policy, cover, valuation }: PricedPolicy): Words[] {
  const filed = columnsOf(tariff.programme)
    .map((terms) =>
      coverOf(terms, itemAt(policy.lives, 0).age, cover.lifelong ? cover.term : valuation.lives.horizon),
    )
    .filter((it): it is Cover => !isProblem(it));
  const sameTerm = filed.filter(({ term, lifelong }) => term === cover.term && lifelong === cover.lifelong);
  const [term, often, paying] = [
    termName(policy.term),
    FREQUENCY_NAMES[cover.frequency],
    duration(cover.paying),
  ];
  const hasFrequency = columnsOf(tariff.programme).some(({ frequency }) => frequency === cover.frequency);
  const hasPaying = sameTerm.some((it) => it.frequency === cover.frequency && it.paying === cover.paying);
  return [
    sameTerm.length === 0 &&
      words(
        `The term (${term.en}) is not among the filed terms.`,
        `Срок страхования (${term.ru}) не входит в число утвержденных.`,
      ),
    !hasFrequency &&
      words(
        `The frequency (${often.en}) is not among the filed ones.`,
        `Периодичность взносов (${often.ru}) не входит в число утвержденных.`,
      ),
    sameTerm.length > 0 &&
      hasFrequency &&
      !hasPaying &&
      words(
        `The paying term (${paying.en}) is not among the filed ones.`,
        `Срок уплаты взносов (${paying.ru}) не входит в число утвержденных.`,
      ),
  ].filter((it) => it !== false);
}

/** Under this share of the reference sum, expenses in roubles weigh a hundred times what the tables allow for. */
const TINY_SUM = 0.01;

/** What was priced although the filed tables do not offer it. */
export function warningsOf(priced: PricedPolicy): Words[] {
  const {
    tariff: { programme, loading },
    policy,
    cover,
  } = priced;
  const { maxEndAge = Infinity, status } = programme;
  const endAge =
    cover.term + Math.max(...policy.lives.slice(0, status === 'payer' ? 1 : undefined).map(({ age }) => age));
  const [ends, sum, reference] = [
    numberInBoth(endAge, 4),
    numberInBoth(policy.sum),
    numberInBoth(loading.referenceSum),
  ];
  return [
    ...ageWarnings(priced),
    ...termWarnings(priced),
    !cover.lifelong &&
      endAge > maxEndAge &&
      words(
        `The policy ends at age ${ends.en}, above the filed limit of ${maxEndAge} (maxEndAge).`,
        `Договор заканчивается в возрасте ${ends.ru}, а утвержденный предел — ${maxEndAge}.`,
      ),
    hasMoneyExpenses(loading) &&
      policy.sum < TINY_SUM * loading.referenceSum &&
      words(
        `Some expenses are in roubles, so the premium for a sum insured of ${sum.en} is no rate: the filed rates are for a sum of ${reference.en}. Give the real sum.`,
        `Часть расходов задана в рублях, поэтому взнос при страховой сумме ${sum.ru} не является ставкой: утвержденные ставки рассчитаны для суммы ${reference.ru}. Укажите фактическую сумму.`,
      ),
  ].filter((it) => it !== false);
}

export function offerOf(product: Product, main: Tariff, form: PolicyForm): OfferedPolicy {
  const { term, paying, frequency, sum, variant } = form;
  const [lives, factors] = [insuredOf(main, form), factorsOf(product, form)];
  const priced = pricePolicy(variantNamed(main, variant), { lives, term, paying, frequency, sum });
  const warnings = warningsOf(priced);
  if (factors.length === 0) return { priced, form, adjustment: undefined, warnings };
  const { from = 0, to = Infinity } = product.adjustmentCap ?? {};
  const whole = withoutNoise(factors.reduce((all, { factor }) => all * factor, 1));
  const applied = Math.min(to, Math.max(from, whole));
  const [given, capped] = [numberInBoth(whole, 6), numberInBoth(applied)];
  if (applied !== whole)
    warnings.push(
      words(
        `The factors come to ${given.en}, beyond the filed cap, so ${capped.en} is applied.`,
        `Произведение коэффициентов равно ${given.ru} и выходит за утвержденный предел, поэтому применен коэффициент ${capped.ru}.`,
      ),
    );
  return {
    priced,
    form,
    warnings,
    adjustment: { factors, product: whole, applied, gross: applied * priced.premiums.gross },
  };
}
