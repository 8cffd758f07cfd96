import type { Finding } from '../../mortality/series';
import { lastOf } from '../../numeric/lists';
import { words } from '../../text/language';
import { cellAt, type Block } from '../finding/block';
import { numeralValue } from '../numerals';
import type { Cell } from '../sheet';

/** Above this age a column may really collapse from one row to the next. */
const OLD_AGE = 90;

/** «8» under «84120», or «0.0» under «0.0105». */
function isStump(cell: Cell, above: Cell): boolean {
  const ratio = (numeralValue(cell, 'point') ?? NaN) / (numeralValue(above, 'point') ?? NaN);
  return cell !== '0' && String(cell).length < String(above).length - 1 && ratio < 0.15;
}

function stopsMidRow(block: Block): boolean {
  const { view, rows, columns } = block;
  const lines = view.sheet.rows;
  const [last, before] = [lastOf(rows), rows.at(-2)];
  if (!view.sheet.endsAbruptly || view.turned || !before) return false;
  const line = lastOf(lines) ?? [];
  // Only the first digits of the next age are left.
  if (last.row === lines.length - 2)
    return line.length === 1 && line[0] !== '' && String(last.age + 1).startsWith(String(line[0]));
  if (last.row !== lines.length - 1) return false;
  const lost = columns.filter(
    ({ index }) => cellAt(block, last, index) === '' && cellAt(block, before, index) !== '',
  );
  const ragged = line.length < (lines[last.row - 1]?.length ?? 0);
  if (lost.length === columns.length || (ragged && lost.length > 0)) return true;
  return last.age < OLD_AGE && isStump(lastOf(line), view.at(before.row, line.length - 1));
}

/** A file that stops in the middle of a row, or short of the last age that it declares. */
export function cutOff(block: Block): Finding[] {
  const { row, age } = lastOf(block.rows);
  if (!stopsMidRow(block) && !(age < (block.declared?.lastAge ?? 0))) return [];
  const message = words(
    `The file seems to be cut off at row ${row + 1}, age ${age}.`,
    `Похоже, файл оборван на строке ${row + 1}, возраст ${age}.`,
  );
  return [{ severity: 'error', age: null, message }];
}
