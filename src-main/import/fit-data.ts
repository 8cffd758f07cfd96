import type { Experience, FitData } from '../mortality/fitting';
import type { Sex } from '../mortality/table';
import { itemAt } from '../numeric/lists';
import { words, type Words } from '../text/language';
import { refusal } from '../text/problem';
import { ageLabel, bandEnd } from './age-labels';
import { isAgeHeader, sexIn, sexOfValue } from './finding/vocabulary';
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
      cells.some(isNumeral) &&
      cells.every((cell) => cell === '' || isNumeral(cell) || ageLabel(cell) || sexIn(String(cell), true)),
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

const HEADS = {
  age: isAgeHeader,
  exposure: (head: string) => /expos|population|years|экспозиц|численност|человеко|^e_?c?_?x?$/i.test(head),
  deaths: (head: string) =>
    /deaths?|died|events?|claims?|смерт[еи]|умерш|событи|случа|^d_?x?$/i.test(head) &&
    !/rate|expected|ожида|коэфф/i.test(head),
};

/** Each pair of columns of deaths and exposure. Without heads, they follow the age in that order. */
function pairsUnder(
  header: readonly string[],
): { age: number; deaths: number; exposure: number; sex: Sex | null }[] {
  const where = (fits: (head: string) => boolean) =>
    header.flatMap((head, column) => (fits(head) ? column : []));
  const exposures = where(HEADS.exposure).filter((column) => !HEADS.age(itemAt(header, column)));
  const deaths = where(HEADS.deaths).filter((column) => !exposures.includes(column));
  const [age = 0] = where(HEADS.age);
  const sexOf = (column: number) => sexIn(itemAt(header, column), true) ?? null;
  const pairs = deaths.flatMap((column) => {
    const exposure = exposures.find((it) => sexOf(it) === sexOf(column));
    return exposure === undefined ? [] : { age, deaths: column, exposure, sex: sexOf(column) };
  });
  const swapped = exposures[0] === age + 1;
  return pairs.length > 0
    ? pairs.filter(({ sex }, place) => pairs.findIndex((it) => it.sex === sex) === place)
    : [{ age, deaths: age + (swapped ? 2 : 1), exposure: age + (swapped ? 1 : 2), sex: null }];
}

/** Deaths and central exposures by age, and by sex where a column or the heads give it. */
export function experienceIn(
  sheets: readonly Sheet[],
  ages?: 'single ages',
): (Experience & { sex: Sex | null })[] {
  const { header, lines } = dataLines(sheets);
  const [read, heads] = [numberReader(lines), header.map(String)];
  const [pairs, sexColumn] = [pairsUnder(heads), heads.findIndex((head) => /^(sex|gender|пол)$/i.test(head))];
  const count = words(
    'a number that is not negative (columns: age, deaths, exposure)',
    'неотрицательное число (столбцы: возраст, число смертей, экспозиция)',
  );
  const sexOf = (line: Line) =>
    sexOfValue(String(line.cells[sexColumn] ?? '').toLowerCase()) ??
    refuseCell(line, sexColumn, words('a sex', 'пол'));
  return lines
    .filter(({ cells }) => !cells.some((cell) => /^(total|итого|всего):?$/i.test(String(cell))))
    .flatMap((line) =>
      pairs.map((pair) => {
        const cell = line.cells[pair.age] ?? '';
        const age = ageLabel(cell)?.age ?? refuseCell(line, pair.age, words('an age', 'возраст'));
        if (ages && (bandEnd(cell) ?? age) > age)
          refuseCell(line, pair.age, words('a single age, not a group', 'один возраст, а не группа'));
        const [deaths, exposure] = [
          read(line, pair.deaths, 1e15, count),
          read(line, pair.exposure, 1e15, count),
        ];
        if (ages && deaths > 0 && exposure === 0)
          refuseCell(
            line,
            pair.exposure,
            words('some exposure, since there are deaths', 'ненулевая экспозиция, так как есть смерти'),
          );
        return { age, deaths, exposure, sex: sexColumn < 0 ? pair.sex : sexOf(line) };
      }),
    );
}
