import { itemAt, lastOf, range } from '../numeric/lists';
import { words } from '../text/language';
import { numberInBoth } from '../text/numbers';
import { implausibilities } from './plausibility';
import {
  agesOf,
  pricingRates,
  roundingError,
  type Finding,
  type Series,
  type SeriesColumn,
  type SeriesRow,
} from './series';
import { probabilityFaults, survivorFaults, tableFaults, type Fault } from './table';

const as =
  (severity: Finding['severity']) =>
  (fault: Fault): Finding => ({ severity, ...fault });

function ageFaults(ages: readonly number[]): Fault[] {
  const seen = new Set(ages);
  const missing = range(Math.min(...ages), Math.max(...ages)).filter(
    (age) => !seen.has(age) && seen.has(age - 1),
  );
  const disordered = ages.flatMap((age, row): Fault[] => {
    if (ages.indexOf(age) < row)
      return [{ age, message: words(`Age ${age} is repeated.`, `Возраст ${age} повторяется.`) }];
    const before = ages[row - 1] ?? -1;
    return age > before
      ? []
      : [
          {
            age,
            message: words(
              `Age ${age} comes after age ${before}.`,
              `Возраст ${age} стоит после возраста ${before}.`,
            ),
          },
        ];
  });
  const gaps = missing.map((age) => {
    const to = Math.min(...ages.filter((other) => other > age)) - 1;
    const message =
      to > age
        ? words(`Ages ${age} to ${to} are missing.`, `Пропущены возрасты с ${age} по ${to}.`)
        : words(`Age ${age} is missing.`, `Пропущен возраст ${age}.`);
    return { age, message };
  });
  return [...gaps, ...disordered];
}

function valueFaults({ rows, select }: Series): Fault[] {
  const column = (name: SeriesColumn) => {
    const given = rows.filter((row) => row[name] !== undefined);
    return [given.map(({ age }) => age), given.map((row) => row[name] ?? 0)] as const;
  };
  return [
    ...survivorFaults(...column('lx')),
    ...probabilityFaults(...column('qx')),
    ...(select ? tableFaults({ firstAge: 0, select }) : []),
  ];
}

/** What double precision and a spreadsheet's own arithmetic may add to rounding. */
const ARITHMETIC_NOISE = 1e-7;

function disagreement({ rounding }: Series, row: SeriesRow, next: SeriesRow | undefined): Finding | undefined {
  const error = (column: SeriesColumn, value: number) =>
    roundingError(value, rounding[column]) + ARITHMETIC_NOISE * Math.abs(value);
  const differ = (name: string, given: number, source: string, implied: number) => {
    // A count so small that the ratio overflows has a finding of its own.
    if (!Number.isFinite(implied)) return undefined;
    const [found, expected] = [numberInBoth(given, 8), numberInBoth(implied, 6)];
    const message = words(
      `At age ${row.age} ${name} is ${found.en}, but ${source} gives ${expected.en}: more than rounding explains.`,
      `В возрасте ${row.age} значение ${name} равно ${found.ru}, а по ${source} получается ${expected.ru}: округлением это не объясняется.`,
    );
    // Where lx and qx bear each other out, a third column's misprint cannot reach a rate.
    const outvoted = name !== 'qx' && row.lx !== undefined && row.qx !== undefined;
    return { severity: outvoted ? 'warning' : 'error', age: row.age, message } as const;
  };
  const { lx, qx, px, dx } = row;
  if (lx !== undefined && lx > 0 && next?.lx !== undefined && next.age === row.age + 1) {
    const [deaths, slack] = [lx - next.lx, error('lx', lx) + error('lx', next.lx)];
    if (qx !== undefined && Math.abs(deaths - lx * qx) > slack + lx * error('qx', qx))
      return differ('qx', qx, 'lx', deaths / lx);
    if (dx !== undefined && Math.abs(deaths - dx) > slack + error('dx', dx))
      return differ('dx', dx, 'lx', deaths);
    if (px !== undefined && Math.abs(next.lx - lx * px) > slack + lx * error('px', px))
      return differ('px', px, 'lx', next.lx / lx);
  }
  const apart =
    qx !== undefined && px !== undefined && Math.abs(qx + px - 1) > error('qx', qx) + error('px', px);
  return apart ? differ('px', px, 'qx', 1 - qx) : undefined;
}

/** Real tables are rough in childhood and old age, where few people die or are left. */
const spikeRatio = (age: number): number => (age >= 25 && age <= 90 ? 1.6 : 2.5);

function spikes(series: Series): Fault[] {
  const { rows, pricedBy, rounding } = series;
  const rates = pricingRates(series);
  return rates.flatMap((q, index) => {
    const { age, lx = 1 } = itemAt(rows, index);
    const [before = -1, after = before] = [rates[index - 1], rates[index + 1]];
    if (age < 2 || Math.min(q, before, after) < 0 || Math.max(q, before, after) >= 1) return [];
    const noise = 4 * (pricedBy === 'lx' ? roundingError(lx, rounding.lx) / lx : roundingError(q, rounding.qx));
    const high = q - noise > spikeRatio(age) * (Math.max(before, after) + noise);
    if (!high && spikeRatio(age) * (q + noise) >= Math.min(before, after) - noise) return [];
    const [shown, left, right] = [numberInBoth(q, 3), numberInBoth(before, 3), numberInBoth(after, 3)];
    const message = words(
      `q at age ${age} is ${shown.en}, far ${high ? 'above' : 'below'} its neighbours (${left.en} and ${right.en}). Check for a misprint.`,
      `q в возрасте ${age} равно ${shown.ru} — намного ${high ? 'выше' : 'ниже'} соседних значений (${left.ru} и ${right.ru}). Проверьте, нет ли опечатки.`,
    );
    return [{ age, message }];
  });
}

function openEnd({ rows, pricedBy }: Series): Finding[] {
  const { age, lx, qx } = lastOf(rows);
  if (qx === 1 || (pricedBy === 'qx' && rows.some((row) => row.qx === 1)) || (pricedBy === 'lx' && lx === 0))
    return [];
  const message = words(
    `The table is open at its last age, ${age}. Pricing closes it there with q = 1, so ω = ${age + 1}.`,
    `Таблица не замкнута на последнем возрасте ${age}. При расчете для него принимается q = 1, то есть ω = ${age + 1}.`,
  );
  return [{ severity: 'note', age, message }];
}

const negativeRates = ({ rows }: Series): Fault[] =>
  rows
    .filter(({ qx = 0 }) => qx < 0)
    .map(({ age }) => ({
      age,
      message: words(`The rate at age ${age} is negative.`, `Частота в возрасте ${age} отрицательна.`),
    }));

function incidenceRemarks({ rows, open }: Series): Finding[] {
  const [above, { age }] = [rows.find(({ qx = 0 }) => qx > 1), lastOf(rows)];
  const many = words(
    'Some rates are above 1, which suits only a number of repeated claims. Check the unit.',
    'Есть частоты больше 1, что возможно только для числа повторяющихся случаев. Проверьте единицы.',
  );
  const end = open
    ? words(
        `These are the rates of a risk. The last holds from age ${age} on.`,
        `Это частоты страхового риска. Последняя действует с возраста ${age} и далее.`,
      )
    : words(
        `These are the rates of a risk. They end at age ${age}, and are never extended.`,
        `Это частоты страхового риска. Они заканчиваются на возрасте ${age} и дальше не продлеваются.`,
      );
  return [
    ...(above ? [as('warning')({ age: above.age, message: many })] : []),
    { severity: 'note', age, message: end },
  ];
}

const SEVERITY_ORDER = { error: 0, warning: 1, note: 2 };

export function checkSeries(series: Series): Finding[] {
  const ages = agesOf(series);
  const remarks = series.remarks.filter(
    ({ severity, age }) => severity !== 'error' || age === null || !ages.includes(age),
  );
  const explained = new Set(remarks.filter(({ severity }) => severity === 'error').map(({ age }) => age));
  const errors = [
    ...[
      ...ageFaults(ages).filter(({ age }) => !explained.has(age)),
      ...(series.incidence ? negativeRates : valueFaults)(series),
    ].map(as('error')),
    ...series.rows.flatMap((row, index) => disagreement(series, row, series.rows[index + 1]) ?? []),
  ];
  const besideError = ({ age }: Fault) =>
    [...explained, ...errors.map((it) => it.age)].some((other) => other !== null && Math.abs(other - age) <= 1);
  return [
    ...remarks,
    ...errors,
    ...spikes(series)
      .filter((spike) => !besideError(spike))
      .map(as('warning')),
    ...(series.incidence ? incidenceRemarks(series) : [...implausibilities(series), ...openEnd(series)]),
  ].sort(
    (one, other) =>
      SEVERITY_ORDER[one.severity] - SEVERITY_ORDER[other.severity] || (one.age ?? -1) - (other.age ?? -1),
  );
}

export const hasErrors = (findings: readonly Finding[]): boolean =>
  findings.some(({ severity }) => severity === 'error');
