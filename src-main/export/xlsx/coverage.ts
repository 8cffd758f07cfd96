import type { ProgrammeProof } from '../../filing/check';
import { sumOf } from '../../numeric/lists';
import { columnsOf } from '../../pricing/rate-layout';
import type { Tariff } from '../../pricing/tariff';
import { words, type Words } from '../../text/language';
import type { Flow } from '../../valuation/flow';
import { joined } from './basis-sheet';
import { streamsOf, type Stream } from './streams';
import { isShortcut } from './within-year';

/** Beyond this many rates in a programme, a row of workings for each makes a workbook too slow to use. */
const MOST_LIVE_RATES = 20_000;
/** Nor may all the programmes together have more than this, or building their workings would exhaust the memory. */
const MOST_IN_WORKBOOK = 40_000;

/** Why a programme's rates, or its worked policy, are values. Without a reason they are live. */
export interface Coverage {
  rates?: Words | undefined;
  policy?: Words | undefined;
}

/** Whether a flow's value depends on how deaths fall within a year. */
function looksWithinYear({ pattern, subject }: Flow, { basis: { deathPayment } }: Tariff): boolean {
  if (subject === 'certain') return false;
  if (pattern.kind === 'annuity') return pattern.perYear !== 1 && !isShortcut(pattern);
  return (
    deathPayment.at === 'death' ||
    deathPayment.perYear > 1 ||
    (pattern.kind === 'refund' && pattern.perYear !== 1)
  );
}

const hasPlainVariance = ({ role, flow }: Stream): boolean =>
  role !== 'refunds' && flow.subject === 'insured' && !isShortcut(flow.pattern);

function obstacleTo(tariff: Tariff): Words | undefined {
  const { programme, basis } = tariff;
  const streams = [...new Set(columnsOf(programme).map(({ frequency }) => frequency))].flatMap((frequency) =>
    streamsOf(tariff, { term: 1, paying: 1, lifelong: false, frequency }),
  );
  const uniform =
    basis.fractionalAges === 'uniform' &&
    [...basis.mortality.values()].every(({ origin }) => 'table' in origin);
  if (!uniform && streams.some(({ flow }) => looksWithinYear(flow, tariff)))
    return words(
      'payments fall within the year, and deaths are not spread evenly over it',
      'платежи производятся внутри года, а смерти распределены в нем неравномерно',
    );
  if (programme.benefits.some((it) => it.kind === 'annuity' && it.settlement && it.perYear !== 'continuous'))
    return words('the annuity has a settlement at death', 'рента предусматривает перерасчет на дату смерти');
  if ((programme.lives?.length ?? 0) > 2)
    return words('more than two lives are insured', 'застраховано более двух лиц');
  if (programme.safety && (programme.status || !streams.every(hasPlainVariance)))
    return words(
      'the variance behind this safety loading has no short spreadsheet form',
      'дисперсия для этой рисковой надбавки не выражается обозримыми формулами',
    );
  return undefined;
}

function coverageOf(tariff: Tariff, fits: boolean): Coverage {
  const obstacle = obstacleTo(tariff);
  if (obstacle) return { rates: obstacle, policy: obstacle };
  if (tariff.programme.status)
    return {
      rates: words(
        'each pair of ages would need its own columns',
        'для каждой пары возрастов нужны свои коммутационные числа',
      ),
    };
  if (fits) return {};
  const tooMany = words('the tables are too large', 'таблицы слишком велики');
  // The worked policy takes its safety loading from the workings of the rates.
  return { rates: tooMany, policy: tariff.programme.safety && tooMany };
}

/** Programmes are live in their order, for as long as there is room. */
export function withCoverage(
  programmes: readonly ProgrammeProof[],
): { proof: ProgrammeProof; coverage: Coverage }[] {
  let room = MOST_IN_WORKBOOK;
  return programmes.map((proof) => {
    const rates = sumOf(proof.tables, ({ gross }) => gross.length);
    const coverage = coverageOf(proof.tariff, rates <= Math.min(room, MOST_LIVE_RATES));
    if (!coverage.rates) room -= rates;
    return { proof, coverage };
  });
}

export const valuesBecause = (reason: Words): Words =>
  joined(
    words(
      'These are values computed by Tarifnik, and do not follow the inputs: ',
      'Это значения, рассчитанные в Тарифнике; при изменении исходных данных они не пересчитываются: ',
    ),
    reason,
    '.',
  );

export function statusOf({ rates, policy }: Coverage): Words {
  if (!rates)
    return words('The rates and the worked policy are formulas.', 'Ставки и пример расчета заданы формулами.');
  const opening = policy
    ? words('The rates and the worked policy are values: ', 'Ставки и пример расчета приведены значениями: ')
    : words(
        'The worked policy is formulas. The rates are values: ',
        'Пример расчета задан формулами. Ставки приведены значениями: ',
      );
  return joined(opening, rates, '.');
}
