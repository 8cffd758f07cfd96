import type { Inline, Line } from '../../document/model';
import { sumOf } from '../../numeric/lists';
import { endsInShortWord } from '../../text/typography';
import { drawFormula, type Drawing } from '../drawing';
import type { Canvas, TextStyle } from './canvas';
import type { FaceName } from './faces';

export type Alignment = 'left' | 'centre' | 'right' | 'justify';

type Piece = { width: number } & ({ text: string; style: TextStyle } | { drawing: Drawing });

/** Pieces that no line break may separate, and what follows them. */
interface Word {
  pieces: Piece[];
  after: 'space' | 'break' | 'nothing';
}

export interface SetLine {
  height: number;
  width: number;
  /** From the line's top. */
  baseline: number;
  draw(left: number, top: number): void;
}

export interface Measure extends TextStyle {
  width: number;
  align: Alignment;
  /** The first line starts this much further right; negative for a hanging one. */
  indent?: number;
  leading?: number;
}

const widthOf = (pieces: readonly Piece[]): number => sumOf(pieces, ({ width }) => width);

/** Control and zero-width characters, which text pasted from elsewhere often carries, have nothing to draw. */
const printable = (text: string): string =>
  text
    .normalize('NFC')
    .replace(/\r\n?|[\u2028\u2029\v\f]/g, '\n')
    .replace(/[^\P{Cc}\n\t]|[\p{Cf}\ufe00-\ufe0f]/gu, '');

function faceOf(inline: Inline, base: FaceName): FaceName {
  if (typeof inline === 'string' || 'math' in inline) return base;
  const bold = inline.bold || base.startsWith('bold');
  return inline.italic ? (bold ? 'boldItalic' : 'italic') : bold ? 'bold' : base;
}

function wordsOf(canvas: Canvas, line: Line, { face, size }: TextStyle): Word[] {
  let word: Word = { pieces: [], after: 'nothing' };
  const words = [word];
  const end = (after: Word['after']) => {
    if (word.pieces.length === 0 && after === 'space') return;
    word.after = after;
    words.push((word = { pieces: [], after: 'nothing' }));
  };
  for (const inline of line) {
    if (typeof inline !== 'string' && 'math' in inline) {
      const drawing = drawFormula(inline.math, false);
      word.pieces.push({ drawing, width: (drawing.width * size) / 1000 });
      continue;
    }
    const style = { face: faceOf(inline, face), size };
    for (const text of printable(typeof inline === 'string' ? inline : inline.text).split(/([ \t]+|\n)/)) {
      const last = word.pieces.at(-1);
      // Headings, sources and the actuary's own text come with plain spaces only.
      if (/^[ \t]/.test(text) && last && 'text' in last && endsInShortWord(last.text))
        word.pieces.push({ text: ' ', style, width: canvas.width(' ', style) });
      else if (/^[ \t\n]/.test(text)) end(text === '\n' ? 'break' : 'space');
      else if (text !== '') word.pieces.push({ text, style, width: canvas.width(text, style) });
    }
  }
  return words.filter(({ pieces, after }) => pieces.length > 0 || after === 'break');
}

/** A word wider than the line is cut between letters, so that nothing runs off the page. */
function fitted(canvas: Canvas, word: Word, width: number): Word[] {
  if (widthOf(word.pieces) <= width + 0.01) return [word];
  const letters = word.pieces.flatMap((piece): Piece[] =>
    'text' in piece
      ? [...piece.text].map((text) => ({ ...piece, text, width: canvas.width(text, piece.style) }))
      : [piece],
  );
  return letters.map((piece, index) => ({
    pieces: [piece],
    after: index === letters.length - 1 ? word.after : 'nothing',
  }));
}

/** Neighbouring text of one style becomes one run, with real spaces in it for whoever copies the text. */
function runsOf(words: readonly Word[], space: Piece): Piece[] {
  const runs: Piece[] = [];
  const pieces = words.flatMap((word, index) =>
    word.after === 'space' && index < words.length - 1 ? [...word.pieces, space] : word.pieces,
  );
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (last && 'text' in last && 'text' in piece && last.style.face === piece.style.face) {
      runs[runs.length - 1] = { ...last, text: last.text + piece.text, width: last.width + piece.width };
    } else runs.push(piece);
  }
  return runs;
}

const spacesIn = (piece: Piece): number => ('text' in piece ? piece.text.split(/[ \u00a0]/).length - 1 : 0);

function setLine(canvas: Canvas, runs: Piece[], measure: Measure, indent: number, justified: boolean): SetLine {
  const { size, align, leading = 1.25 } = measure;
  const extent = (side: 'ascent' | 'descent', least: number) =>
    Math.max(least, ...runs.map((run) => ('drawing' in run ? (run.drawing[side] * size) / 1000 + 0.5 : 0)));
  const spare = ((leading - 1) * size) / 2;
  const [above, below] = [extent('ascent', 0.8 * size + spare), extent('descent', 0.2 * size + spare)];
  const slack = measure.width - indent - widthOf(runs);
  const spaces = sumOf(runs, spacesIn);
  const extraSpace = justified && spaces > 0 ? slack / spaces : 0;
  const offset = indent + (align === 'centre' ? slack / 2 : align === 'right' ? slack : 0);
  return {
    height: above + below,
    width: widthOf(runs),
    baseline: above,
    draw(left, top) {
      let x = left + offset;
      for (const run of runs) {
        if ('text' in run) canvas.text(run.text, x, top + above, run.style, extraSpace);
        else canvas.formula(run.drawing, x, top + above, size);
        x += run.width + extraSpace * spacesIn(run);
      }
    },
  };
}

/** Breaks text with inline formulas into lines. */
export function setLines(canvas: Canvas, text: Line, measure: Measure): SetLine[] {
  const style = { face: measure.face, size: measure.size };
  const space: Piece = { text: ' ', style, width: canvas.width(' ', style) };
  const lines: SetLine[] = [];
  let [words, used] = [[] as Word[], 0];
  const indent = () => (lines.length === 0 ? (measure.indent ?? 0) : 0);
  const endLine = (full: boolean) => {
    lines.push(setLine(canvas, runsOf(words, space), measure, indent(), full && measure.align === 'justify'));
    [words, used] = [[], 0];
  };
  const room = measure.width - Math.max(0, measure.indent ?? 0);
  for (const word of wordsOf(canvas, text, style).flatMap((it) => fitted(canvas, it, room))) {
    const width = widthOf(word.pieces);
    if (words.length > 0 && used + width > measure.width - indent() + 0.01) endLine(true);
    words.push(word);
    used += width + (word.after === 'space' ? space.width : 0);
    if (word.after === 'break') endLine(false);
  }
  if (words.length > 0 || lines.length === 0) endLine(false);
  return lines;
}

/** The widest word, and the whole text on one line: the least and most room that it can use. */
export function textExtent(canvas: Canvas, text: Line, style: TextStyle): { least: number; most: number } {
  const widths = wordsOf(canvas, text, style).map(({ pieces }) => widthOf(pieces));
  const spaces = Math.max(0, widths.length - 1) * canvas.width(' ', style);
  return { least: Math.max(0, ...widths), most: sumOf(widths, (width) => width) + spaces };
}
