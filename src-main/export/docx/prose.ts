import type { Block } from '../../document/model';
import { punctuated, type Layout } from '../../formula/layout';
import { sumOf } from '../../numeric/lists';
import { BODY_SIZE, INDENT, WIDTH } from '../pdf/page';
import { formulaLines } from './formula-lines';
import { cellXml, rowXml, TABLE_END, tableStart } from './grid';
import { formulaHeight, formulaWidth } from './measure';
import { displayMath, inlineMath } from './omml';
import { paragraph, paragraphXml, runs, TAB, textRun, type Piece } from './paragraph';

const NUMBER_ROOM = 32;
const AROUND_FORMULA = 10;

export const itemPiece = ({ marker, text }: Block & { kind: 'item' }, keepWithNext: boolean): Piece =>
  paragraph('List', text, { keepWithNext }, textRun(marker) + TAB + runs(text));

export function legendPieces(
  { opening, link, entries }: Block & { kind: 'legend' },
  keepWithNext: boolean,
): Piece[] {
  const dash = INDENT + BODY_SIZE * Math.max(...entries.map(({ symbol }) => formulaWidth(symbol))) + 8;
  const left = dash + 17;
  const last = entries.length - 1;
  return entries.map(({ symbol, meaning }, index) =>
    paragraph(
      'Legend',
      meaning,
      {
        tabs: [INDENT, dash, left],
        margins: { left, indent: -left },
        keepWithNext: index === last ? keepWithNext : index === 0 || index === last - 1,
      },
      [textRun(index === 0 ? opening : ''), inlineMath(symbol), textRun(link), runs(meaning)].join(TAB),
    ),
  );
}

/** The number has a cell of its own: beside text in one paragraph, Word would shrink the formula to inline size. */
export function formulaPiece(layout: Layout, ending: string, keepWithNext: boolean, number?: number): Piece {
  const width = WIDTH - (number === undefined ? 0 : NUMBER_ROOM);
  const [whole, room] = [punctuated(layout, ending), width / BODY_SIZE];
  const formula = paragraphXml('Formula', displayMath(whole, room), { keepWithNext });
  const height = AROUND_FORMULA + BODY_SIZE * sumOf(formulaLines(whole, room), formulaHeight);
  if (number === undefined) return { xml: formula, height, keepWithNext };
  const label = paragraphXml('FormulaNumber', textRun(`(${number})`), { keepWithNext });
  const cells = [cellXml({ width }, formula), cellXml({ width: NUMBER_ROOM }, label)];
  return {
    xml: tableStart('FormulaTable', [width, NUMBER_ROOM]) + rowXml(cells) + TABLE_END,
    height,
    keepWithNext,
  };
}
