import { dependsOnPremium, kindOf } from '../../benefits';
import { isDeferred } from '../../benefits/annuity';
import type { Cover } from '../../benefits/benefit';
import { itemAt } from '../../numeric/lists';
import { contractOf, costsOf } from '../../pricing/contract';
import type { Tariff } from '../../pricing/tariff';
import type { Benefit } from '../../product/benefit-schema';
import { BENEFIT_NAMES } from '../../product/names';
import { words, type Words } from '../../text/language';
import { amountIn, type Flow } from '../../valuation/flow';
import { expenseName, joined, ofYearNamed } from './basis-sheet';
import { product } from './book';

export type Role = 'benefits' | 'refunds' | 'instalments' | 'perPremium' | 'perSum' | 'money';

/** One of the engine's flows, with its amount in terms of the input cells. */
export interface Stream {
  role: Role;
  label: Words;
  flow: Flow;
  scale: string;
  /** Multiplies `scale` in each policy year, unless the amount is level. */
  byYear?: ((year: number) => string) | undefined;
}

export const amountOf = ({ scale, byYear }: Stream, year: number): string =>
  product(scale, byYear?.(year) ?? '1');

function scheduleOf(benefit: Benefit, flow: Flow, { term }: Cover, rate: string): Stream['byYear'] {
  if (typeof flow.amount === 'number') return undefined;
  const kind = 'schedule' in benefit ? benefit.schedule?.kind : undefined;
  const start = isDeferred(benefit) ? term : 0;
  if (kind === 'indexed') return (year) => `(1+${rate})^${year - start}`;
  if (kind === 'decreasing') return (year) => `${term - year}/${term}`;
  if (kind !== 'loan') return (year) => String(amountIn(flow, year));
  return (year) =>
    `IF(${rate}=0,${term - year}/${term},(1-(1+${rate})^(-${term - year}))/(1-(1+${rate})^(-${term})))`;
}

function benefitStreams({ programme, basis, index }: Tariff, cover: Cover): Stream[] {
  return programme.benefits.flatMap((benefit, at) =>
    kindOf(benefit)
      .flows({ ...benefit, amount: 1 }, cover, basis)
      .map((flow): Stream => {
        const id = `${index + 1}_${at + 1}`;
        const level = typeof flow.amount === 'number' ? flow.amount : 1;
        const detail =
          flow.subject === 'certain' && benefit.kind !== 'fixed-date'
            ? words(', certain', ', безусловные выплаты')
            : level < 0
              ? words(', less while alive', ', вычет при жизни')
              : flow.pattern.kind === 'refund'
                ? words(' of the year of death', ' года смерти')
                : '';
        return {
          role: dependsOnPremium(benefit) ? 'refunds' : 'benefits',
          label: joined(BENEFIT_NAMES[benefit.kind], detail),
          flow,
          scale: level === -1 ? `-benefit_${id}` : product(String(level), `benefit_${id}`),
          byYear: scheduleOf(benefit, flow, cover, `schedule_rate_${id}`),
        };
      }),
  );
}

/** The same streams, in the same order, for every policy of a programme. */
export function streamsOf(tariff: Tariff, cover: Cover): Stream[] {
  const instalments = itemAt(contractOf(tariff, cover).instalments, 0);
  const count = String(amountIn(instalments, 0));
  const expenses = tariff.loading.expenses.map((expense, at): Stream => {
    const role = ({ premium: 'perPremium', sum: 'perSum', policy: 'money', claim: 'money' } as const)[
      expense.base
    ];
    const inYear = (year: number) => ofYearNamed(`expense_${at + 1}`, expense.byYear, year);
    const isLevel = expense.byYear.length === 1;
    return {
      role,
      label: expenseName(expense),
      flow: itemAt(costsOf(tariff, cover, [expense])[role], 0),
      scale: product(role === 'perPremium' ? count : '1', isLevel ? inYear(0) : '1'),
      byYear: isLevel ? undefined : inYear,
    };
  });
  const label = words('Instalments of 1', 'Единичные взносы');
  return [
    ...benefitStreams(tariff, cover),
    { role: 'instalments', label, flow: instalments, scale: count },
    ...expenses,
  ];
}
