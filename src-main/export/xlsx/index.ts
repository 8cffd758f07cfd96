import { LARGEST_GAP, type Filing } from '../../filing/check';
import type { Pricing } from '../../pricing/tariff';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import { archive } from './archive';
import { address, type Book, type Cell, type Sheet } from './book';
import { calculate } from './calculate';
import { composeBook } from './compose';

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
  if (typeof value !== 'number') return true;
  if (!expected) return Number.isFinite(value);
  return (
    Math.abs(value - expected.value) <= LARGEST_GAP * Math.abs(expected.value) + ROUNDING_NOISE * expected.unit
  );
}

/** Refuses a book in which any formula fails, or differs from the engine. */
function checkBook({ sheets }: Book): void {
  for (const { name, rows } of sheets) {
    rows.forEach((cells, row) => {
      const column = cells.findIndex((cell) => cell && !isSound(cell));
      if (column < 0) return;
      const place = address(row, column);
      throw refusal(
        words(
          `The workbook was not written: the formula in ${place} of “${name}” does not reproduce the calculation to nine digits.`,
          `Книга не записана: формула в ячейке ${place} листа «${name}» не воспроизводит расчет с точностью до девяти знаков.`,
        ),
      );
    });
  }
}

/** The audit workbook. `footer` is shown on its first sheet. */
export function renderWorkbook(pricing: Pricing, filing: Filing, footer?: string): Uint8Array {
  const book = composeBook(pricing, filing, footer);
  book.sheets.forEach(refuseOversized);
  calculate(book);
  checkBook(book);
  return archive(book);
}
