// What the risks of a basis, and a programme's use of them, must satisfy.

import { words, type Words } from '../text/language';
import { problemIf, under, type Path, type Problem } from '../text/problem';
import type { Benefit } from './benefit-schema';
import { LIMITS } from './limits';
import { riskName } from './names';
import { repeats } from './programme-rules';
import type { RiskEntry } from './risk-schema';
import { placeOfRisk, riskUseOf, usesRisks, type RiskUse } from './risk-use';
import type { Programme } from './schema';

function ratesProblems({ kind, rates }: RiskEntry): Problem[] {
  const sources = Object.entries(rates);
  const aboveOne = words(
    'This is a probability, so it cannot be above 1 (100%). A number of claims a year needs the kind "repeated".',
    'Это вероятность, она не может быть больше 1 (100 %). Для числа случаев в год выберите вид риска «повторяющиеся случаи» ("repeated").',
  );
  const checked = (rate: number, path: Path) => problemIf(kind !== 'repeated' && rate > 1, path, aboveOne);
  return [
    ...problemIf(
      sources.length === 0,
      ['rates'],
      words(
        'Give the rates for men, for women or for both sexes together (male, female, unisex).',
        'Задайте частоты для мужчин, женщин или единые для обоих полов (male, female, unisex).',
      ),
    ),
    ...sources.flatMap(([sex, source]) => {
      const at = (...path: Path) => ['rates', sex, ...path];
      if ('rate' in source) return checked(source.rate, at('rate'));
      if ('qx' in source) return checked(Math.max(...source.qx), at('qx'));
      if (!('bands' in source)) return [];
      return source.bands.flatMap(({ from, rate }, band) => [
        ...checked(rate, at('bands', band, 'rate')),
        ...problemIf(
          from <= (source.bands[band - 1]?.from ?? -1),
          at('bands', band, 'from'),
          words(
            'Each band must start at a higher age than the one before.',
            'Каждая возрастная группа должна начинаться с большего возраста, чем предыдущая.',
          ),
        ),
      ]);
    }),
  ];
}

/** Paths are relative to the list of risks. */
export const riskProblems = (risks: readonly RiskEntry[]): Problem[] => [
  ...repeats(
    risks.map(({ id }) => id),
    (index) => [index, 'id'],
  ),
  ...risks.flatMap((risk, index) => under([index], ratesProblems(risk))),
];

function unknownRisk(id: string, risks: readonly RiskEntry[]): Words {
  const known = risks.map((it) => `"${it.id}"`).join(', ');
  return known
    ? words(
        `The basis has no risk "${id}". Choose one of ${known}, or add it to basis.risks.`,
        `В базисе нет риска «${id}». Выберите один из имеющихся (${known}) или добавьте его в basis.risks.`,
      )
    : words(
        `The basis has no risk "${id}". Add it to basis.risks.`,
        `В базисе нет риска «${id}». Добавьте его в basis.risks.`,
      );
}

const NOT_FIRST = {
  cause: words(
    'is a cause of death, and death ends the policy anyway',
    'описывает причину смерти, а со смертью договор прекращается в любом случае',
  ),
  repeated: words('can occur many times', 'может наступать неоднократно'),
};

/** `field` names a risk, or ends the policy on one. */
function referenceProblems(
  id: string,
  field: 'risk' | 'endsPolicy' | 'after' | 'waiver',
  risks: readonly RiskEntry[],
  ending: readonly number[],
): Problem[] {
  const place = placeOfRisk(risks, id);
  const risk = risks[place];
  if (!risk) return problemIf(field !== 'endsPolicy', [field], unknownRisk(id, risks));
  if (field === 'risk') return [];
  const name = riskName(risk);
  if (risk.kind !== 'first') {
    const message = words(
      `“${name}” ${NOT_FIRST[risk.kind].en}. Remove "${field}", or choose a risk of the kind "first".`,
      `Риск «${name}» ${NOT_FIRST[risk.kind].ru}. Уберите "${field}" или выберите риск вида "first" (первое наступление).`,
    );
    return [{ path: [field], message }];
  }
  return problemIf(
    field !== 'endsPolicy' && ending.includes(place),
    [field],
    words(
      `“${name}” ends the policy, so nothing can follow it. Remove "${field}" here, or "endsPolicy" from its benefit.`,
      `При наступлении риска «${name}» договор прекращается, и после него ничего не выплачивается и не уплачивается. Уберите "${field}" здесь или "endsPolicy" у выплаты по этому риску.`,
    ),
  );
}

function benefitProblems(benefit: Benefit, risks: readonly RiskEntry[], { ending }: RiskUse): Problem[] {
  if (benefit.kind === 'event') {
    const fields = benefit.endsPolicy ? (['risk', 'endsPolicy'] as const) : (['risk'] as const);
    return fields.flatMap((field) => referenceProblems(benefit.risk, field, risks, ending));
  }
  const outlastsCover =
    benefit.kind === 'family-income' || (benefit.kind === 'annuity' && benefit.start === 'term-end');
  const withEnding = problemIf(
    outlastsCover && ending.length > 0,
    ['kind'],
    words(
      'A family income or a deferred annuity cannot be combined with a risk that ends the policy. Remove "endsPolicy", or file them as separate programmes.',
      'Семейный доход и отложенную ренту нельзя сочетать с риском, прекращающим договор. Уберите "endsPolicy" или разнесите их по разным программам.',
    ),
  );
  if (benefit.kind !== 'annuity' || benefit.after === undefined) return withEnding;
  const unfit = {
    start: benefit.start === 'term-end',
    guarantee: !!benefit.guarantee,
    settlement: !!benefit.settlement,
  };
  return [
    ...referenceProblems(benefit.after, 'after', risks, ending),
    ...Object.entries(unfit).flatMap(([field, given]) =>
      problemIf(
        given,
        [field],
        words(
          `An annuity after an event is paid at its dates within the term, and has no "${field}". Remove it.`,
          `Рента после страхового случая выплачивается в установленные даты в пределах срока страхования; поле "${field}" к ней не применяется. Уберите его.`,
        ),
      ),
    ),
  ];
}

/** Paths are relative to the programme. */
export function riskUseProblems(programme: Programme, risks: readonly RiskEntry[] = []): Problem[] {
  if (!usesRisks(programme)) return [];
  const { status, waiver, benefits, safety } = programme;
  const use = riskUseOf(programme, risks);
  return [
    ...benefits.flatMap((benefit, index) => under(['benefits', index], benefitProblems(benefit, risks, use))),
    // A payer's disability is not the insured's.
    ...(waiver === undefined
      ? []
      : referenceProblems(waiver, 'waiver', risks, status === 'payer' ? [] : use.ending)),
    ...problemIf(
      status !== undefined && status !== 'payer',
      ['status'],
      words(
        'Risks and a waiver concern one insured, so they cannot be combined with cover to the first or last death. Insure one life, or use the status "payer".',
        'Риски и освобождение от взносов относятся к одному застрахованному и не сочетаются со страхованием до первой или последней смерти. Оставьте одно лицо или выберите статус "payer".',
      ),
    ),
    ...problemIf(
      use.events.length > LIMITS.events,
      ['benefits'],
      words(
        `At most ${LIMITS.events} first events may leave the policy in force. Divide the programme.`,
        `Однократных рисков, не прекращающих договор, может быть не больше ${LIMITS.events}. Разделите программу.`,
      ),
    ),
    ...problemIf(
      safety !== undefined && use.events.length > 0,
      ['safety'],
      words(
        'The safety loading cannot be combined with a waiver, an annuity after an event, or a first event that leaves the policy in force: the basis does not say how the event and a later death fall together. Remove it, and put a margin into the risks’ "factor".',
        'Рисковую надбавку нельзя сочетать с освобождением от взносов, рентой после страхового случая и однократным риском, не прекращающим договор: базис не задает совместного распределения этого случая и последующей смерти. Уберите надбавку и заложите запас в множитель "factor" частот.',
      ),
    ),
    ...problemIf(
      safety !== undefined && use.ending.length > 0 && benefits.some(({ kind }) => kind === 'premium-refund'),
      ['safety'],
      words(
        'The safety loading cannot be combined with both a refund of premiums and a risk that ends the policy. Remove one of the three.',
        'Рисковую надбавку нельзя сочетать одновременно с возвратом взносов и риском, прекращающим договор. Уберите что-то одно.',
      ),
    ),
  ];
}
