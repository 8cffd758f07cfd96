import type { FitData } from '../mortality/fitting';
import { words, type Words } from '../text/language';
import { refusal } from '../text/problem';
import { ageLabel } from './age-labels';
import { IMPORT_LIMITS } from './limits';
import { isAmbiguous, isNumeral, markShownBy, numeralValue } from './numerals';
import { placeText, type Cell, type Sheet } from './sheet';

interface Line {
  sheet: string;
  row: number;
  cells: Cell[];
}

function refuseCell({ sheet, row }: Line, column: number, expected: Words): never {
  const where = placeText(sheet, row, column);
  throw refusal(
    words(`At ${where.en}: expected ${expected.en}.`, `В ячейке (${where.ru}) ожидается ${expected.ru}.`),
  );
}

/** The lines from the first that starts with a figure, and the header just above them. */
function dataLines(sheets: readonly Sheet[]): { header: Cell[]; lines: Line[] } {
  const all = sheets.flatMap(({ name, rows }) =>
    rows.flatMap((cells, row) => (cells?.some((cell) => cell !== '') ? [{ sheet: name, row, cells }] : [])),
  );
  const start = all.findIndex(
    ({ cells }) =>
      cells.some(isNumeral) && cells.every((cell) => cell === '' || isNumeral(cell) || ageLabel(cell)),
  );
  if (start < 0) throw refusal(words('There are no figures to fit.', 'Нет чисел для подбора.'));
  return { header: all[start - 1]?.cells ?? [], lines: all.slice(start) };
}

function numberReader(lines: readonly Line[]) {
  const mark = lines
    .flatMap(({ cells }) => cells)
    .map(markShownBy)
    .find(Boolean);
  return (line: Line, column: number, most: number, expected: Words): number => {
    const cell = line.cells[column] ?? '';
    if (!mark && isAmbiguous(cell) && cell.includes(','))
      refuseCell(
        line,
        column,
        words('a number whose comma is not ambiguous', 'число без неоднозначной запятой'),
      );
    const value = numeralValue(cell, mark ?? 'point');
    return value !== undefined && value >= 0 && value <= most ? value : refuseCell(line, column, expected);
  };
}

/** Every figure is one age at death; a row may hold a couple's two. */
export function lifetimesIn(sheets: readonly Sheet[]): FitData {
  const { lines } = dataLines(sheets);
  const read = numberReader(lines);
  const expected = words(
    `an age at death from 0 to ${IMPORT_LIMITS.age}`,
    `возраст смерти от 0 до ${IMPORT_LIMITS.age}`,
  );
  return {
    lifetimes: lines.flatMap((line) =>
      line.cells.flatMap((cell, column) =>
        cell === '' ? [] : [read(line, column, IMPORT_LIMITS.age, expected)],
      ),
    ),
  };
}

/** Three columns: age, deaths, exposure; the last two may be swapped if a header says so. */
export function experienceIn(sheets: readonly Sheet[]): FitData {
  const { header, lines } = dataLines(sheets);
  const read = numberReader(lines);
  const swapped = /exposure|population|экспозиц|численност|человеко/i.test(String(header[1] ?? ''));
  const count = words(
    'a number that is not negative (columns: age, deaths, exposure)',
    'неотрицательное число (столбцы: возраст, число смертей, экспозиция)',
  );
  const experience = lines.map((line) => ({
    age: ageLabel(line.cells[0] ?? '')?.age ?? refuseCell(line, 0, words('an age', 'возраст')),
    deaths: read(line, swapped ? 2 : 1, 1e15, count),
    exposure: read(line, swapped ? 1 : 2, 1e15, count),
  }));
  return { experience };
}
