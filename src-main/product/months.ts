// Terms that are not whole years, and sums that step within a year.

import { words, type Words } from '../text/language';
import { problemIf, type Problem } from '../text/problem';
import type { Basis } from './basis';
import { stepsOf, type Benefit } from './benefit-schema';
import { DEFAULT_LAYOUT } from './defaults';
import type { Frequency, PayingTerm, Product, Programme, Term } from './schema';

/** A term's length in years, unless that depends on the age. */
export const lengthOf = (term: Term | PayingTerm | undefined): number | undefined =>
  typeof term === 'number' ? term : typeof term === 'object' && 'months' in term ? term.months / 12 : undefined;

export const isBroken = (term: Term | PayingTerm | undefined): boolean =>
  !Number.isInteger(lengthOf(term) ?? 0);

export const dependsOnAge = (term: Term | PayingTerm | undefined): term is { toAge: number } =>
  typeof term === 'object' && 'toAge' in term;

export const paysMonthly = ({ deathPayment }: Pick<Basis, 'deathPayment'>): boolean =>
  deathPayment.at === 'death' || deathPayment.perYear % 12 === 0;

const needsMonthlyClaims = (what: Words): Words =>
  words(
    `${what.en} needs claims that are paid at least monthly. In the basis, pay them at the moment of death or by a multiple of 12 periods a year (deathPayment).`,
    `${what.ru} требует, чтобы выплаты по смерти производились не реже раза в месяц. Задайте в базисе выплату в момент смерти или число периодов в году, кратное 12 (deathPayment).`,
  );

const WOOLHOUSE = words(
  'Woolhouse’s formula is for whole years of payments. In the basis, value each payment exactly (instalmentMethod), or give whole years.',
  'Формула Вулхауза применима только к целому числу лет. Выберите в базисе точный расчет платежей (instalmentMethod) или задайте срок в годах.',
);

function benefitAgainst(benefit: Benefit, months: number, { woolhouse }: Timing): Words | undefined {
  if ('schedule' in benefit && (benefit.schedule?.kind === 'loan' || benefit.schedule?.kind === 'decreasing')) {
    const step = 12 / stepsOf(benefit);
    if (months % step === 0) return undefined;
    return words(
      `The sum steps down every ${step} months, and ${months} months is not a whole number of steps. Change the term, or let the sum fall monthly (perYear).`,
      `Страховая сумма уменьшается раз в ${step} мес., а срок ${months} мес. не составляет целого числа таких шагов. Измените срок или выберите ежемесячное уменьшение суммы (perYear).`,
    );
  }
  if (benefit.kind !== 'annuity') return undefined;
  if (benefit.start === 'term-end' || benefit.settlement)
    return words(
      'A deferred annuity, or one with a settlement at death, needs a term in whole years.',
      'Для отложенной ренты и ренты с перерасчетом при смерти срок задается целым числом лет.',
    );
  return woolhouse && typeof benefit.perYear === 'number' && benefit.perYear > 1 ? WOOLHOUSE : undefined;
}

type Timing = Pick<Basis, 'deathPayment' | 'woolhouse'>;

/** Why these terms cannot be priced in months, at the field `term` or `paying`. */
export function monthProblem(
  { benefits }: Programme,
  basis: Timing,
  { term, paying = 'term', frequency }: { term: Term; paying?: PayingTerm | undefined; frequency: Frequency },
): Problem | undefined {
  if (isBroken(term)) {
    const months = Math.round(12 * (lengthOf(term) as number));
    const message = paysMonthly(basis)
      ? benefits.map((benefit) => benefitAgainst(benefit, months, basis)).find(Boolean)
      : needsMonthlyClaims(words(`A term of ${months} months`, `Срок ${months} мес.`));
    if (message) return { path: ['term'], message };
  }
  const inParts = typeof frequency === 'number' && frequency > 1;
  if (!basis.woolhouse || !inParts || !isBroken(paying === 'term' ? term : paying)) return undefined;
  return { path: [paying === 'term' ? 'term' : 'paying'], message: WOOLHOUSE };
}

/** The same for a programme's tables and schedules, once for each cause. Paths are relative to the programme. */
export function monthProblems(
  programme: Programme,
  { deathPayment, instalmentMethod }: Product['basis'],
): Problem[] {
  const {
    terms = DEFAULT_LAYOUT.terms,
    payingTerms = ['term'],
    frequencies = DEFAULT_LAYOUT.frequencies,
  } = programme;
  const basis = { deathPayment, woolhouse: instalmentMethod === 'woolhouse' };
  const frequency = frequencies.find((it) => typeof it === 'number' && it > 1) ?? 'single';
  const first = (field: 'terms' | 'payingTerms', problems: (Problem | undefined)[]): Problem[] => {
    const index = problems.findIndex(Boolean);
    return problems[index] ? [{ path: [field, index], message: problems[index].message }] : [];
  };
  const paying = payingTerms.includes('term') ? 'term' : 1;
  return [
    ...programme.benefits.flatMap((benefit, index) =>
      problemIf(
        stepsOf(benefit) > 1 && !paysMonthly(basis),
        ['benefits', index, 'schedule', 'perYear'],
        needsMonthlyClaims(words('A sum that steps down within a year', 'Сумма, убывающая внутри года,')),
      ),
    ),
    ...first(
      'terms',
      terms.map((term) => monthProblem(programme, basis, { term, paying, frequency })),
    ),
    ...first(
      'payingTerms',
      payingTerms.map((it) => monthProblem(programme, basis, { term: 'life', paying: it, frequency })),
    ),
  ];
}
