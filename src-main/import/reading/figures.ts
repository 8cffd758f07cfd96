import type { Finding, Rounding } from '../../mortality/series';
import { itemAt, lastOf } from '../../numeric/lists';
import { words } from '../../text/language';
import { ageLabel } from '../age-labels';
import { isColumnNumbering } from '../finding/age-runs';
import { cellAt, type Block, type BlockColumn } from '../finding/block';
import { isAgeHeader } from '../finding/vocabulary';
import {
  hasOwnUnit,
  isAmbiguous,
  isBlank,
  markShownBy,
  numeralValue,
  roundingOf,
  type DecimalMark,
} from '../numerals';
import { placeText, type Cell } from '../sheet';
import { Question } from './answers';

/** A column's numbers, one for each of its block's rows. */
export interface Figures {
  values: (number | undefined)[];
  rounding: Rounding;
  /** The cells carry their own per cent or per mille sign, which is already applied. */
  signed: boolean;
}

const marks = new WeakMap<Block, DecimalMark | null>();

function markOfBlock(block: Block): DecimalMark | null {
  if (!marks.has(block)) {
    const shown = new Set(
      block.columns.flatMap(({ index }) =>
        block.rows.flatMap((row) => markShownBy(cellAt(block, row, index)) ?? []),
      ),
    );
    marks.set(block, shown.size === 1 ? itemAt([...shown], 0) : null);
  }
  return marks.get(block) ?? null;
}

function markOf(block: Block, cells: readonly Cell[]): DecimalMark {
  const doubtful = cells.filter(isAmbiguous);
  const [sample] = doubtful;
  if (sample === undefined) return 'point';
  const [own, other] = sample.includes('.') ? (['point', 'comma'] as const) : (['comma', 'point'] as const);
  const shown = cells.map(markShownBy).find((mark) => mark !== undefined) ?? markOfBlock(block);
  if (shown) return shown;
  // Figures that start at 100,000, or pass between 998 and 1,387, have separators in their thousands.
  const beside = [cells[cells.indexOf(sample) - 1], cells[cells.indexOf(lastOf(doubtful)) + 1]];
  if (/^100[.,]000$/.test(sample) || beside.some((cell) => /^\d{3}$/.test(String(cell)))) return other;
  if (own === 'point') return own;
  throw new Question(
    'decimal',
    words(
      `Is the comma in “${sample}” a decimal mark, or does it part the thousands?`,
      `Запятая в числе «${sample}» отделяет дробную часть или разряды?`,
    ),
  );
}

export function figuresOf(block: Block, { index }: BlockColumn, answer: DecimalMark | undefined): Figures {
  const cells = block.rows.map((row) => cellAt(block, row, index));
  const mark = answer ?? markOf(block, cells);
  return {
    values: cells.map((cell) => numeralValue(cell, mark)),
    rounding: roundingOf(cells, mark),
    signed: cells.some(hasOwnUnit),
  };
}

export const given = ({ values }: Pick<Figures, 'values'>): number[] =>
  values.filter((value) => value !== undefined);

/** Cells of a column that should hold a number and do not. A column may simply start later or end sooner than its ages. */
export function unreadableCells(block: Block, { index }: BlockColumn, { values }: Figures): Finding[] {
  const [first, last] = [
    values.findIndex((it) => it !== undefined),
    values.findLastIndex((it) => it !== undefined),
  ];
  return block.rows.flatMap((row, place) => {
    const cell = cellAt(block, row, index);
    if (values[place] !== undefined || (isBlank(cell) && (place < first || place > last))) return [];
    const where = placeText(block.view.sheet.name, ...block.view.origin(row.row, index + row.shift));
    const shown = String(cell).slice(0, 30);
    const cause = isBlank(cell)
      ? words('has no value', 'нет значения')
      : words(`holds “${shown}”, which is not a number`, `«${shown}» — не число`);
    return [
      {
        severity: 'error',
        age: row.age,
        message: words(
          `Age ${row.age} (${where.en}) ${cause.en}.`,
          `Возраст ${row.age} (${where.ru}): ${cause.ru}.`,
        ),
      },
    ];
  });
}

/** Ages at the top that have no figure. Where the file declares its grid, such a corner is as it should be. */
export function lateStart(block: Block, { index }: BlockColumn, { values }: Figures): Finding[] {
  const [start, first] = [block.rows[values.findIndex((it) => it !== undefined)], itemAt(block.rows, 0)];
  if (!start || start === first || !isBlank(cellAt(block, first, index))) return [];
  const where = placeText(block.view.sheet.name, ...block.view.origin(first.row, index + first.shift));
  const [en, ru] = block.declared ? ['', ''] : [` (${where.en})`, ` (${where.ru})`];
  const message = words(
    `There is no value from age ${first.age}${en}, so the table starts at age ${start.age}.`,
    `Начиная с возраста ${first.age}${ru} значений нет, поэтому таблица начинается с возраста ${start.age}.`,
  );
  return [{ severity: block.declared ? 'note' : 'warning', age: null, message }];
}

/** A row just outside the table whose figure would fit it, but whose age cannot be read. */
export function strayRows(block: Block, { index }: BlockColumn, { values }: Figures): Finding[] {
  const { view, rows, ageColumn } = block;
  if (view.sheet.declaration) return [];
  const edges = [
    [0, -1, 'error'],
    [rows.length - 1, 1, 'warning'],
  ] as const;
  return edges.flatMap(([place, step, severity]) => {
    const { row: edge, shift, age: edgeAge } = itemAt(rows, place);
    // Above age 0 stand only the first year's weeks and months.
    if (edgeAge + step < 0) return [];
    const [row, neighbour] = [edge + step, values[place]];
    const [age, figure] = [view.at(row, ageColumn + shift), view.at(row, index + shift)];
    const ratio = (numeralValue(figure, 'point') ?? NaN) / (neighbour ?? NaN);
    const isHeader =
      isAgeHeader(String(age)) ||
      isColumnNumbering(view, row, ageColumn + shift) ||
      /^(\d{1,2}|(18|19|20)\d\d)$/.test(String(figure)) ||
      (view.turned && step < 0);
    if (
      row < view.area.top ||
      row > view.area.bottom ||
      ageLabel(age) ||
      isHeader ||
      !(ratio > 0.1 && ratio < 30)
    )
      return [];
    const where = placeText(view.sheet.name, ...view.origin(row, ageColumn + shift));
    const shown = String(age).slice(0, 30);
    const message = words(
      `“${shown}” (${where.en}) is not an age, so its row was not read. Correct it, or give a range without it.`,
      `«${shown}» (${where.ru}) — не возраст, поэтому строка не прочитана. Исправьте ее или укажите диапазон без нее.`,
    );
    return [{ severity, age: null, message }];
  });
}
