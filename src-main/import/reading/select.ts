import type { Finding, Series } from '../../mortality/series';
import type { SelectRates } from '../../mortality/table';
import { itemAt } from '../../numeric/lists';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import { shareOf, stepsOf } from '../finding/age-order';
import type { Candidate } from '../finding/candidates';
import type { Quantity } from '../finding/vocabulary';
import { Question, type Answers } from './answers';
import type { Figures } from './figures';

type Found = NonNullable<Candidate['select']>;

/** With `sameRows`, a row holds all the rates of one entrant, the first ultimate one too. */
type Select = Found & { sameRows: boolean };

export function settledSelect(found: Found, answers: Answers): Select {
  const ages = answers.ages ?? found.ages;
  if (ages) return { ...found, ages, sameRows: found.beside && ages === 'entry' };
  throw new Question(
    'ages',
    words(
      'The columns are the policy years of a select table. Is a row’s age the age at entry, or the age attained?',
      'Столбцы — годы страхования селективной таблицы. Какой возраст указан в строке: возраст вступления или достигнутый?',
    ),
  );
}

/** `byYear` holds the figures of each policy year's column, in the unit of the ultimate one. */
export function selectRates(
  { block, ages, sameRows }: Select,
  byYear: readonly Figures['values'][],
  ultimate: { quantity: Quantity; figures: Figures },
): SelectRates {
  // By attained age, each policy year of an entrant is one row further down.
  const slope = Number(ages === 'attained');
  const rows = block.rows.map(({ age }, row) => {
    const cells = byYear.map((values, year) => values[row + slope * year]);
    const values = cells
      .slice(0, cells.includes(undefined) ? cells.indexOf(undefined) : undefined)
      .filter((it) => it !== undefined);
    const after = (year: number) =>
      values[year + 1] ?? (sameRows || slope ? ultimate.figures.values[row + slope * (year + 1)] : undefined);
    const qx =
      ultimate.quantity === 'lx'
        ? values.flatMap((alive, year) =>
            alive > 0 && after(year) !== undefined ? [1 - (after(year) ?? 0) / alive] : [],
          )
        : values;
    return { age, qx, hole: cells.slice(values.length).some((cell) => cell !== undefined) };
  });
  // Some tables have no rates for the first years of their youngest entrants, who are then not served.
  const served = rows
    .slice(
      Math.max(
        0,
        rows.findIndex(({ qx }) => qx.length > 0),
      ),
    )
    .filter(({ qx, hole }) => qx.length > 0 || hole);
  const firstAge = served[0]?.age ?? 0;
  const broken =
    served.find(({ age, hole }, index) => hole || age !== firstAge + index) ??
    (served.length === 0 ? rows[0] : undefined);
  if (!broken) return { firstAge, qx: served.map(({ qx }) => qx) };
  throw refusal(
    words(
      `The select rates have a gap at entry age ${broken.age}.`,
      `В селективных вероятностях есть пропуск для возраста вступления ${broken.age}.`,
    ),
  );
}

/** Rates for central entry ages only, such as 12, 17, 22. */
export const skipsEntryAges = ({ block, beside }: Select): boolean =>
  !beside && shareOf(stepsOf(block.rows), (step) => step > 1) > 0.5;

export function withoutSelect(series: Series, { block }: Select): Series {
  const ages = block.rows
    .slice(-3)
    .map(({ age }) => age)
    .join(', ');
  const message = words(
    `The source has select rates only for some entry ages (…, ${ages}); they are left out, and its ultimate rates are used from entry.`,
    `Селективные вероятности в источнике даны лишь для отдельных возрастов вступления (…, ${ages}); они не используются, с начала страхования применяется предельная таблица.`,
  );
  const remark: Finding = { severity: 'warning', age: null, message };
  return { ...series, notes: [...series.notes, message], remarks: [...series.remarks, remark] };
}

export function selectRemarks(
  { block, doubt }: Select,
  { firstAge }: SelectRates,
  answers: Answers,
): Finding[] {
  const unserved = words(
    `Entry ages below ${firstAge} have no rate for the first policy year, so the table does not serve them.`,
    `Для возрастов вступления младше ${firstAge} нет вероятности на первый год страхования, поэтому таблица к ним неприменима.`,
  );
  return [
    ...(itemAt(block.rows, 0).age < firstAge
      ? [{ severity: 'note' as const, age: null, message: unserved }]
      : []),
    ...(doubt && !answers.ages ? [{ severity: 'warning' as const, age: null, message: doubt }] : []),
  ];
}
