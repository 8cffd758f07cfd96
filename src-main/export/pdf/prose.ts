import type { Block, Line } from '../../document/model';
import { punctuated, type Layout } from '../../formula/layout';
import { drawFormula } from '../drawing';
import type { Canvas, TextStyle } from './canvas';
import { setLines, textExtent, type Measure } from './lines';
import { BODY_SIZE, BOTTOM, INDENT, keptWithNext, LEFT, RIGHT, spaced, TOP, WIDTH, type Strip } from './page';
import type { Tag } from './tags';

export const BODY: TextStyle = { face: 'regular', size: BODY_SIZE };

/** Text as strips. Neither its first line nor its last is left alone on a page. */
export function textStrips(canvas: Canvas, text: Line, measure: Partial<Measure> = {}, left = LEFT): Strip[] {
  const lines = setLines(canvas, text, { ...BODY, width: RIGHT - left, align: 'justify', ...measure });
  return lines.map((line, index) => ({
    height: line.height,
    keepWithNext: index < lines.length - 1 && (index === 0 || index === lines.length - 2),
    draw: (top) => line.draw(left, top),
  }));
}

const leadingOn = (strips: Strip[], leadsOn: boolean): Strip[] =>
  leadsOn ? [...strips.slice(0, -1), ...keptWithNext(strips.slice(-1))] : strips;

/** Text at `left` with something beside its first line, on the same baseline. */
export function hanging(
  canvas: Canvas,
  beside: { text: Line; left: number }[],
  text: Line,
  left: number,
): Strip[] {
  const measure: Measure = { ...BODY, width: RIGHT - left, align: 'justify' };
  const [opening] = setLines(canvas, text, measure);
  const marks = beside.flatMap((mark) =>
    setLines(canvas, mark.text, { ...measure, width: WIDTH, align: 'left' }).map((line) => ({
      line,
      left: mark.left,
    })),
  );
  const baseline = Math.max(opening?.baseline ?? 0, ...marks.map(({ line }) => line.baseline));
  return textStrips(canvas, text, {}, left).map((strip, index) => {
    if (index > 0) return strip;
    const drop = baseline - (opening?.baseline ?? 0);
    return {
      ...strip,
      height: Math.max(strip.height + drop, ...marks.map(({ line }) => baseline - line.baseline + line.height)),
      draw(top) {
        for (const mark of marks) mark.line.draw(mark.left, top + baseline - mark.line.baseline);
        strip.draw(top + drop);
      },
    };
  });
}

export function legendStrips(canvas: Canvas, { opening, link, entries }: Block & { kind: 'legend' }): Strip[] {
  const symbolWidth = Math.max(
    ...entries.map(({ symbol }) => textExtent(canvas, [{ math: symbol }], BODY).most),
  );
  const dash = LEFT + INDENT + symbolWidth + 5;
  return entries.flatMap(({ symbol, meaning }, index) => {
    const beside = [
      { text: [index === 0 ? opening : ''], left: LEFT },
      { text: [{ math: symbol }], left: LEFT + INDENT },
      { text: [link], left: dash },
    ];
    return leadingOn(
      hanging(canvas, beside, meaning, dash + 5 + canvas.width(link, BODY)),
      index < entries.length - 1 && (index === 0 || index === entries.length - 2),
    );
  });
}

const NUMBER_ROOM = 30;
const AROUND_FORMULA = 6;

/** A displayed formula, centred, with its number at the right margin. */
export function formulaStrips(canvas: Canvas, layout: Layout, ending: string, number?: number): Strip[] {
  const room = WIDTH - (number === undefined ? 0 : NUMBER_ROOM);
  const drawing = drawFormula(punctuated(layout, ending), true, room / BODY_SIZE);
  // What cannot break, such as one long fraction, is set smaller.
  const size = Math.min(
    BODY_SIZE,
    (room * 1000) / drawing.width,
    ((BOTTOM - TOP) * 800) / (drawing.ascent + drawing.descent),
  );
  const [width, ascent, descent] = [drawing.width, drawing.ascent, drawing.descent].map(
    (it) => (it * size) / 1000,
  ) as [number, number, number];
  const strip: Strip = {
    height: ascent + descent + 2 * AROUND_FORMULA,
    draw(top) {
      const baseline = top + AROUND_FORMULA + ascent;
      canvas.formula(drawing, LEFT + Math.min((WIDTH - width) / 2, room - width), baseline, size);
      if (number === undefined) return;
      const label = `(${number})`;
      const level = descent > 2 * ascent ? baseline + (descent - ascent) / 2 + 3 : baseline;
      canvas.text(label, RIGHT - canvas.width(label, BODY), level, BODY);
    },
  };
  return [strip];
}

export const paragraphStrips = (canvas: Canvas, block: Block & { kind: 'paragraph' }): Strip[] =>
  spaced(
    block.indented ? 2 : 0,
    leadingOn(textStrips(canvas, block.text, { indent: block.indented ? INDENT : 0 }), block.leadsOn),
  );

export const itemStrips = (canvas: Canvas, { marker, text, leadsOn }: Block & { kind: 'item' }): Strip[] =>
  spaced(
    1,
    leadingOn(hanging(canvas, [{ text: [marker], left: LEFT + INDENT }], text, LEFT + INDENT + 18), leadsOn),
  );

export const tagged = (canvas: Canvas, tag: Tag | undefined, strips: readonly Strip[]): Strip[] =>
  strips.map((strip) => ({ ...strip, draw: (top) => canvas.marked(tag, () => strip.draw(top)) }));
