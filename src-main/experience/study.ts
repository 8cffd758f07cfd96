// From one sex's totals and the actuary's choices to a study, its cautions and its table.

import { roundedRate } from '../mortality/extension';
import { heaviness, isUsualWeight } from '../mortality/plausibility';
import type { Study, Totals } from '../mortality/study';
import type { MortalityTable, Sex } from '../mortality/table';
import { lastOf, range, sumOf } from '../numeric/lists';
import { inBoth, words, type Words } from '../text/language';
import { numberInBoth, percentInBoth } from '../text/numbers';
import { InputError, refusal, type Problem } from '../text/problem';
import { bestLambda, boundReached } from './graduation';
import { agesIn, ratesOf, type StudyRates } from './rates';
import type { SexTotals } from './reading';
import { testsOfFit } from './statistics';

export interface StudyChoices extends Pick<Study, 'margin' | 'extension'> {
  ages?: { from?: number | undefined; to?: number | undefined } | undefined;
  method?: Study['method']['kind'] | undefined;
  lambda?: number | undefined;
  confidence?: number | undefined;
  tolerance?: number | undefined;
  /** The events are those of a risk, so the table is one of incidence. */
  risk?: boolean | undefined;
}

/** The classical standard of 1,082 events. */
const FULL_CREDIBILITY = { confidence: 0.9, tolerance: 0.05 };

function withinAges(totals: Totals, ages: StudyChoices['ages']): Totals {
  const { from = totals.firstAge, to = lastOf(agesIn(totals)) } = ages ?? {};
  const part = (values: readonly number[]) => range(from, to).map((age) => values[age - totals.firstAge] ?? 0);
  const exposure = part(totals.exposure);
  if (exposure.some(Boolean)) return { firstAge: from, exposure, events: part(totals.events) };
  throw refusal(
    words(`Nobody is exposed at ages ${from} to ${to}.`, `В возрастах от ${from} до ${to} нет экспозиции.`),
    ['ages'],
  );
}

type Facts = Pick<Study, 'period' | 'records' | 'standard'>;

function studyOf(totals: Totals & Facts, choices: StudyChoices): Study {
  const {
    lambda,
    margin,
    extension,
    risk,
    confidence = FULL_CREDIBILITY.confidence,
    tolerance = FULL_CREDIBILITY.tolerance,
  } = choices;
  if (choices.method === 'credibility')
    return { ...totals, method: { kind: 'credibility', confidence, tolerance }, margin };
  if (risk && extension && extension !== 'standard')
    throw refusal(
      words(
        'A law of mortality does not extend the rates of a risk.',
        'Частоты риска по закону смертности не продлеваются.',
      ),
      ['extension'],
    );
  const method = {
    kind: 'graduation',
    lambda: lambda ?? bestLambda(totals),
    estimated: lambda === undefined,
  } as const;
  return { ...totals, method, margin, extension };
}

const THIN = 300;

/** What a second actuary would say before the table is used. */
function cautionsOn(study: Study, rates: StudyRates, risk = false): Words[] {
  const { method, firstAge, events, exposure } = study;
  const [ages, total, tests] = [agesIn(study), sumOf(events, (it) => it), testsOfFit(study, rates)];
  const graduated = method.kind === 'graduation';
  const [first, last] = [firstAge + events.findIndex(Boolean), firstAge + events.findLastIndex(Boolean)];
  const beyond = first - firstAge > 10 || lastOf(ages) - last > 10 || !exposure[0] || !exposure.at(-1);
  const [count, worst] = [
    numberInBoth(total),
    percentInBoth(Math.min(tests?.chiSquare.p ?? 1, tests?.signs.p ?? 1, tests?.runs.p ?? 1), 2),
  ];
  const fails = tests && Math.min(tests.chiSquare.p, tests.signs.p, tests.runs.p) < 0.01;
  const weight = heaviness(ages, ages.map(rates.force));
  const cautions: [unknown, Words][] = [
    [
      graduated && total < THIN,
      words(
        `The data is thin (events: ${count.en}). A credibility-weighted multiple of a standard table is safer than a graduation.`,
        `Данных мало (событий: ${count.ru}). Поправка к стандартной таблице с учетом достоверности надежнее сглаживания.`,
      ),
    ],
    [
      graduated && beyond,
      words(
        `Events were seen only at ages ${first} to ${last}; outside them the rates are extrapolated. Consider narrower ages.`,
        `События наблюдались только в возрастах от ${first} до ${last}; за их пределами частоты экстраполированы. Стоит сузить диапазон возрастов.`,
      ),
    ],
    [
      fails,
      words(
        `The rates fail a test of fit (p = ${worst.en}): they do not follow the data’s level or shape.`,
        `Частоты не проходят проверку согласия (p = ${worst.ru}): они не передают уровень или форму данных.`,
      ),
    ],
    [
      !risk && !isUsualWeight(weight ?? 1),
      words(
        'This is over twelve times heavier or lighter than usual mortality. Check the period and which outcomes count.',
        'Результат отличается от обычной смертности более чем в 12 раз. Проверьте период и то, какие причины считаются событием.',
      ),
    ],
    [
      !risk && lastOf(rates.qx) < 0.2,
      words(
        `The table stops at age ${rates.lastAge}. Extend it, or it will serve only cover that ends by then.`,
        `Таблица заканчивается на возрасте ${rates.lastAge}. Продлите ее, иначе она годится только для страхования до этого возраста.`,
      ),
    ],
  ];
  return [boundReached(study) ?? [], cautions.flatMap(([applies, caution]) => (applies ? caution : []))].flat();
}

const WHO: Record<Sex, Words> = {
  male: words(', men', ', мужчины'),
  female: words(', women', ', женщины'),
  unisex: words('', ''),
};

function tableOfStudy(
  study: Study,
  { firstAge, qx }: StudyRates,
  sex: Sex | null,
  risk = false,
): MortalityTable {
  const { period, method, margin } = study;
  const [from, to] = [period?.from.slice(0, 4), period?.to.slice(0, 4)];
  const years = period ? `, ${from === to ? from : `${from}–${to}`}` : '';
  const what = risk
    ? words('Own experience of a risk', 'Частоты риска по собственным данным')
    : words('Own experience', 'Собственная статистика');
  const how =
    method.kind === 'graduation'
      ? words('graduated by the Whittaker–Henderson method', 'сглаживание методом Уиттекера — Хендерсона')
      : words(
          'as a credibility-weighted multiple of a standard table',
          'поправка к стандартной таблице с учетом достоверности',
        );
  const share = percentInBoth(margin ?? 0);
  const loaded = margin ? words(`, with a margin of ${share.en}`, `, надбавка ${share.ru}`) : words('', '');
  const data = period
    ? words('the insurer’s own policies', 'данные о договорах страховщика')
    : words('events and exposures by age', 'числа событий и экспозиция по возрастам');
  const closing = risk ? -1 : qx.indexOf(1);
  return {
    ...(risk && { incidence: true }),
    name: inBoth((it) => what[it] + years + WHO[sex ?? 'unisex'][it]),
    origin: words(`${data.en}, ${how.en}${loaded.en}`, `${data.ru}; ${how.ru}${loaded.ru}`),
    firstAge,
    qx: (closing < 0 ? qx : qx.slice(0, closing + 1)).map(roundedRate),
    study,
  };
}

export interface Outcome {
  sex: Sex | null;
  /** The totals within the chosen ages, which stand even where no table can be made of them. */
  observed: Omit<Study, 'method'>;
  made?: { study: Study; rates: StudyRates; table: MortalityTable; cautions: Words[] };
  problems: readonly Problem[];
}

/** One sex's study. What the data cannot give is returned as a problem, so that the other sex is still seen. */
export function outcomeFor({ sex, ...totals }: SexTotals, choices: StudyChoices, facts: Facts): Outcome {
  let observed = { ...facts, ...totals };
  try {
    observed = { ...facts, ...withinAges(totals, choices.ages) };
    const study = studyOf(observed, choices);
    const rates = ratesOf(study);
    const [table, cautions] = [
      tableOfStudy(study, rates, sex, choices.risk),
      cautionsOn(study, rates, choices.risk),
    ];
    return { sex, observed: study, made: { study, rates, table, cautions }, problems: [] };
  } catch (error) {
    if (error instanceof InputError) return { sex, observed, problems: error.problems };
    throw error;
  }
}
