import type { SelectRates } from '../../mortality/table';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';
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
