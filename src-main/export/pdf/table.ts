import { captionOf, continuationOf } from '../../document/captions';
import { tintColour } from '../../document/chart';
import type { Cell, Line, Table } from '../../document/model';
import { headerCells } from '../../document/table-header';
import { itemAt, range, sumOf } from '../../numeric/lists';
import type { Language } from '../../text/language';
import type { Canvas } from './canvas';
import { setLines, textExtent, type SetLine } from './lines';
import { BOTTOM, heightOf, keptWithNext, LEFT, RIGHT, spaced, TOP, type Strip } from './page';
import { tagged, textStrips } from './prose';
import {
  columnParts,
  lineOfCell,
  lookOf,
  type PlacedColumn,
  type Ruler,
  type TableLook,
} from './table-columns';
import { tagIn, type Tag } from './tags';

const RULE = 0.5;
export const SHADE = '#f2f2f2';

const heightOfLines = (lines: readonly SetLine[]): number => sumOf(lines, ({ height }) => height);

function drawCentred(lines: readonly SetLine[], left: number, top: number, height: number): void {
  let y = top + (height - heightOfLines(lines)) / 2;
  for (const line of lines) {
    line.draw(left, y);
    y += line.height;
  }
}

const edgesOf = (columns: readonly PlacedColumn[]): number[] =>
  range(0, columns.length).map((count) => LEFT + sumOf(columns.slice(0, count), ({ width }) => width));

function headerStrip(canvas: Canvas, columns: readonly PlacedColumn[], look: TableLook, tag?: Tag): Strip {
  const edges = edgesOf(columns);
  const levels = headerCells(columns);
  const depth = levels.length;
  const cells = levels.flat().map(({ text, level, levels: height, column, columns: width }) => {
    const [left, right] = [itemAt(edges, column), itemAt(edges, column + width)];
    const measure = {
      ...look,
      face: 'bold',
      width: right - left - 2 * look.padding.across,
      align: 'centre',
    } as const;
    return {
      level,
      lastLevel: level + height - 1,
      left,
      right,
      spans: [height, width],
      lines: setLines(canvas, text, measure),
    };
  });
  // Each level ends as low as its tallest cell needs, counting cells that began on a level above.
  const tops = [0];
  for (let level = 0; level < depth; level++) {
    const ending = cells.filter(({ lastLevel }) => lastLevel === level);
    tops.push(
      Math.max(
        itemAt(tops, level),
        ...ending.map((cell) => itemAt(tops, cell.level) + heightOfLines(cell.lines) + 4),
      ),
    );
  }
  return {
    height: itemAt(tops, depth),
    spaceBefore: 3,
    keepWithNext: true,
    draw(top) {
      const placed = cells.map((cell) => ({
        ...cell,
        upper: top + itemAt(tops, cell.level),
        lower: top + itemAt(tops, cell.lastLevel + 1),
      }));
      canvas.marked(undefined, () => {
        canvas.box(LEFT, top, RIGHT - LEFT, itemAt(tops, depth), SHADE);
        canvas.line(LEFT, top, RIGHT, top, RULE);
        canvas.line(RIGHT, top, RIGHT, top + itemAt(tops, depth), RULE);
        for (const { left, right, upper, lower } of placed) {
          canvas.line(left, upper, left, lower, RULE);
          canvas.line(left, lower, right, lower, RULE);
        }
      });
      const rows = levels.map(() => tag && tagIn(tag, 'TR'));
      for (const { level, left, upper, lower, lines, spans } of placed)
        canvas.marked(rows[level] && Object.assign(tagIn(rows[level], 'TH'), { spans }), () =>
          drawCentred(lines, left + look.padding.across, upper, lower - upper),
        );
    },
  };
}

/** Where a column's text may go. Figures keep to a band in its middle, so they stand under their header. */
export function bandOf(
  { width, align, content }: PlacedColumn,
  look: TableLook,
): { offset: number; width: number } {
  const inner = width - 2 * look.padding.across;
  const band = align === 'right' ? Math.min(inner, content + 0.02) : inner;
  return { offset: (width - band) / 2, width: band };
}

function rowStrips(
  canvas: Canvas,
  table: Table,
  columns: readonly PlacedColumn[],
  tag: Tag,
  byCell: boolean,
): Strip[] {
  const look = lookOf(table);
  const edges = edgesOf(columns);
  const bands = columns.map((column, place) => {
    const { offset, width } = bandOf(column, look);
    return { left: itemAt(edges, place) + offset, width, align: column.align, index: column.index };
  });
  const rules = (top: number, height: number, below: number) => {
    canvas.rules(edges, top, top + height, RULE);
    canvas.marked(undefined, () => canvas.line(LEFT, top + height, RIGHT, top + height, below));
  };
  const figures = (row: readonly string[], below: number, tints?: readonly number[]): Strip => {
    const height = look.size * look.leading + 2 * look.padding.down;
    const draw = (top: number) => {
      if (tints)
        canvas.marked(undefined, () =>
          columns.forEach(({ index, width }, place) =>
            canvas.box(itemAt(edges, place), top + RULE / 2, width, height, tintColour(itemAt(tints, index))),
          ),
        );
      const cells = bands.map(({ left, width, align, index }) => {
        const text = itemAt(row, index);
        const slack = width - canvas.width(text, look);
        return { text, left: left + (align === 'left' ? 0 : align === 'right' ? slack : slack / 2) };
      });
      const line = tagIn(tag, 'TR');
      for (const run of byCell ? cells.map((cell) => [cell]) : [cells])
        canvas.marked(tagIn(line, 'TD'), () => canvas.row(run, top + height / 2 + 0.33 * look.size, look));
      rules(top, height, below);
    };
    return { height, draw };
  };
  const wrapped = (row: readonly Cell[]): Strip => {
    const cells = bands.map(({ left, width, align, index }) => ({
      left,
      lines: setLines(canvas, lineOfCell(itemAt(row, index)), { ...look, width, align }),
    }));
    const height = Math.max(...cells.map(({ lines }) => heightOfLines(lines))) + 2 * look.padding.down;
    const draw = (top: number) => {
      const line = tagIn(tag, 'TR');
      for (const { left, lines } of cells)
        canvas.marked(tagIn(line, 'TD'), () => drawCentred(lines, left, top, height));
      rules(top, height, RULE);
    };
    return { height, draw };
  };
  return table.rows.map((row, index) =>
    table.dense && row.every((cell) => typeof cell === 'string')
      ? figures(row, index === table.rows.length - 1 ? RULE : 0.1, table.tints?.[index])
      : wrapped(row),
  );
}

export function tableStrips(
  canvas: Canvas,
  table: Table,
  language: Language,
  parent: Tag,
  byCell: boolean,
): Strip[] {
  const caption = (text: Line, size = 11) =>
    keptWithNext(textStrips(canvas, text, { size, align: 'left', leading: 1.15 }));
  const title = [...caption(captionOf(table, language)), ...(table.note ? caption(table.note, 9) : [])];
  const continued = tagged(canvas, undefined, caption([continuationOf(table, language)]));
  const ruler: Ruler = {
    width: (text, style) => canvas.width(text, style),
    extent: (text, style) => textExtent(canvas, text, style),
  };
  return columnParts(ruler, table).flatMap((columns, part) => {
    const tag = tagIn(parent, 'Table');
    const opening = [
      ...spaced(8, part === 0 ? tagged(canvas, tagIn(tag, 'Caption'), title) : continued),
      headerStrip(canvas, columns, lookOf(table), tag),
    ];
    const rows = rowStrips(canvas, table, columns, tag, byCell);
    // A table that fits one page, with room for an appendix's heading, is split only to save a page from standing empty.
    const whole = heightOf(opening) + heightOf(rows) <= BOTTOM - TOP - 35;
    let repeated: Strip[] | undefined;
    const continuation = () => (repeated ??= [...continued, headerStrip(canvas, columns, lookOf(table))]);
    return [
      ...opening,
      ...rows.map((strip, index): Strip => {
        const [atEdge, isLast] = [index < 2 || index >= rows.length - 3, index === rows.length - 1];
        return { ...strip, continuation, keepWithNext: !isLast && (whole || atEdge), yields: !atEdge };
      }),
    ];
  });
}
