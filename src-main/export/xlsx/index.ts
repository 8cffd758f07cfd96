import { LARGEST_GAP, type Filing } from '../../filing/check';
import type { Pricing } from '../../pricing/tariff';
import { words, type Words } from '../../text/language';
import { refusal } from '../../text/problem';
import { archive } from './archive';
import { address, type Book, type Cell, type Sheet } from './book';
import { calculate } from './calculate';
import { composeBook } from './compose';
import { fitFormats } from './workings';

/** Per unit of sum insured: what a difference of commutation numbers loses to rounding. */
const ROUNDING_NOISE = 1e-12;
const SHEET_LIMITS = { rows: 1_048_576, columns: 16_384, formula: 8192 };

function refuseOversized({ name, rows }: Sheet): void {
  const fits = (cells: Sheet['rows'][number]) =>
    cells.length <= SHEET_LIMITS.columns &&
    cells.every((cell) => (cell?.formula?.length ?? 0) <= SHEET_LIMITS.formula);
  if (rows.length <= SHEET_LIMITS.rows && rows.every(fits)) return;
  throw refusal(
    words(
      `The sheet “${name}” would be larger than Excel allows. Narrow the ages, terms or benefits.`,
      `Лист «${name}» превысил бы допустимый в Excel размер. Сократите возрасты, сроки или число выплат.`,
    ),
  );
}

function isSound({ value, expected }: Cell): boolean {
  if (typeof value !== 'number' || !expected) return true;
  return (
    Math.abs(value - expected.value) <= LARGEST_GAP * Math.abs(expected.value) + ROUNDING_NOISE * expected.unit
  );
}

const IMPRECISE = words(
  'formulas in a spreadsheet would not reproduce them to nine digits',
  'формулы электронной таблицы не воспроизвели бы их с точностью до девяти знаков',
);

/**
 * The sheets whose formulas cannot be computed, or lose digits in an integral or a ratio. Any other gap from the engine
 * is a defect, and refuses the book.
 */
function impreciseSheets({ sheets }: Book): string[] {
  return sheets.flatMap(({ name, rows, approximate }) => {
    const row = rows.findIndex((cells) => cells.some((cell) => cell && !isSound(cell)));
    const column = rows[row]?.findIndex((cell) => cell && !isSound(cell)) ?? -1;
    const cell = rows[row]?.[column];
    if (!cell) return [];
    if (approximate || !Number.isFinite(cell.value)) return name;
    const place = address(row, column);
    throw refusal(
      words(
        `The workbook was not written: the formula in ${place} of “${name}” does not reproduce the calculation to nine digits.`,
        `Книга не записана: формула в ячейке ${place} листа «${name}» не воспроизводит расчет с точностью до девяти знаков.`,
      ),
    );
  });
}

/** The book with every formula's result, each held against the engine's. */
export function checkedBook(pricing: Pricing, filing: Filing, footer?: string): Book {
  const asValues = new Map<string, Words>();
  for (;;) {
    const book = composeBook(pricing, filing, footer, asValues);
    book.sheets.forEach(refuseOversized);
    calculate(book);
    const known = asValues.size;
    for (const name of impreciseSheets(book)) asValues.set(name, IMPRECISE);
    if (asValues.size === known) return book;
  }
}

/** The audit workbook. `footer` is shown on its first sheet. */
export function renderWorkbook(pricing: Pricing, filing: Filing, footer?: string): Uint8Array {
  const book = checkedBook(pricing, filing, footer);
  book.sheets.forEach(fitFormats);
  return archive(book);
}
