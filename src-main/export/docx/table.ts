import { captionOf, continuationOf } from '../../document/captions';
import { tintColour } from '../../document/chart';
import type { Table } from '../../document/model';
import { headerCells } from '../../document/table-header';
import { itemAt, sumOf } from '../../numeric/lists';
import type { Language } from '../../text/language';
import { BOTTOM, TOP } from '../pdf/page';
import { bandOf, SHADE } from '../pdf/table';
import { columnParts, lineOfCell, lookOf, type PlacedColumn } from '../pdf/table-columns';
import { cellProperties, cellXml, rowXml, TABLE_END, tableStart } from './grid';
import { RULER } from './measure';
import { paragraph, paragraphHeight, paragraphProperties, paragraphXml, runs, type Piece } from './paragraph';

const RULE = 0.4;
/** Room for a figure to be wider than its estimate. */
const SLACK = 2;

function header(table: Table, columns: readonly PlacedColumn[]): Piece {
  const style = table.dense ? 'TableFiguresHead' : 'TableHead';
  const levels = headerCells(columns);
  const cells = levels.flat().map((cell) => ({
    ...cell,
    width: sumOf(columns.slice(cell.column, cell.column + cell.columns), ({ width }) => width),
  }));
  const margins = 2 * lookOf(table).padding.across;
  const rows = levels.map((_, level) =>
    cells
      .filter((cell) => cell.level <= level && level < cell.level + cell.levels)
      .toSorted((one, other) => one.column - other.column),
  );
  const xml = rows.map((row, level) =>
    rowXml(
      row.map((cell) => {
        const opens = cell.level === level;
        const merge = cell.levels === 1 ? undefined : opens ? 'restart' : 'continue';
        const content = paragraphXml(style, opens ? runs(cell.text) : '', { keepWithNext: true });
        return cellXml({ ...cell, merge, shade: SHADE }, content);
      }),
      true,
    ),
  );
  return {
    xml:
      tableStart(
        table.dense ? 'FiguresTable' : 'TextTable',
        columns.map(({ width }) => width),
      ) + xml.join(''),
    height: sumOf(rows, (row) =>
      Math.max(
        ...row.map(({ text, width, levels }) => paragraphHeight(style, text, {}, width - margins) / levels),
      ),
    ),
    keepWithNext: true,
  };
}

function body(table: Table, columns: readonly PlacedColumn[], heightAbove: number): Piece[] {
  const look = lookOf(table);
  const style = table.dense ? 'TableFigures' : 'TableText';
  const single = paragraphHeight(style, []);
  const heights = table.rows.map(
    (row) =>
      RULE +
      (table.dense
        ? single
        : Math.max(
            ...columns.map(({ index, width }) =>
              paragraphHeight(style, lineOfCell(itemAt(row, index)), {}, width - 2 * look.padding.across),
            ),
          )),
  );
  // A table that fits one page, with room for an appendix's heading, is not split.
  const whole = heightAbove + sumOf(heights, (it) => it) <= BOTTOM - TOP - 35;
  // A long table has a great many cells, so their properties are written once for each column.
  const prepared = columns.map((column) => {
    const right = Math.max(0, bandOf(column, look).offset - look.padding.across - SLACK);
    const format =
      column.align === 'right'
        ? ({ align: 'right', margins: { right } } as const)
        : ({ align: column.align === 'centre' ? 'center' : 'left' } as const);
    return {
      ...column,
      plain: cellProperties({ width: column.width }),
      free: paragraphProperties(style, format),
      kept: paragraphProperties(style, { ...format, keepWithNext: true }),
    };
  });
  const last = table.rows.length - 1;
  return table.rows.map((row, place) => {
    const keepWithNext = place < last && (whole || place < 2 || place >= last - 2);
    const cells = prepared.map(({ index, width, plain, free, kept }) => {
      const tint = table.tints?.[place]?.[index];
      const properties = tint ? cellProperties({ width, shade: tintColour(tint) }) : plain;
      return `<w:tc>${properties}<w:p>${keepWithNext ? kept : free}${runs(lineOfCell(itemAt(row, index)))}</w:p></w:tc>`;
    });
    return { xml: rowXml(cells), height: itemAt(heights, place), keepWithNext };
  });
}

export function tablePieces(table: Table, language: Language): Piece[] {
  return columnParts(RULER, table).flatMap((columns, part) => {
    const opening = [
      paragraph('Caption', part === 0 ? captionOf(table, language) : [continuationOf(table, language)]),
      ...(part === 0 && table.note ? [paragraph('TableNote', table.note)] : []),
      header(table, columns),
    ];
    return [
      ...opening,
      ...body(
        table,
        columns,
        sumOf(opening, ({ height }) => height),
      ),
      { xml: TABLE_END, height: 0 },
    ];
  });
}
