import type { Line } from '../../document/model';
import type { Layout } from '../../formula/layout';
import { sumOf } from '../../numeric/lists';
import type { TextStyle } from '../pdf/canvas';
import type { Ruler } from '../pdf/table-columns';

// Word sets the text itself with the reader's fonts, so sizes here are estimates that err on the wide side.

/** A line of Times New Roman, in ems. */
export const LINE_HEIGHT = 1.15;
const SCRIPT = 0.73;

const CHARACTER_WIDTHS: [RegExp, number][] = [
  [/[\s.,]/, 0.25],
  [/[\d–]/, 0.5],
  [/[-:;()/fijlrt]/, 0.32],
  [/[—‰№ЖМФШЩЫЮMW]/, 1],
  [/[жмфшщыюmw]/, 0.71],
  [/\p{Ll}/u, 0.49],
];

function ems(text: string): number {
  let total = 0;
  for (const character of text)
    total += CHARACTER_WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 0.72;
  return total;
}

/** In ems. Operators have no space around them in an index. */
export function formulaWidth(layout: Layout, small = false): number {
  const width = (part: Layout) => formulaWidth(part, small);
  const scripts = (...parts: (Layout | undefined)[]) =>
    SCRIPT * Math.max(...parts.map((part) => (part ? formulaWidth(part, true) + 0.06 : 0)));
  switch (layout.kind) {
    case 'letter':
      return ems(layout.text) + 0.12;
    case 'number':
    case 'word':
      return 1.11 * ems(layout.text);
    case 'operator':
      return (/[·,.;:]/.test(layout.text) ? 0.3 : 0.75) + (small ? 0 : 0.45);
    case 'row':
      return sumOf(layout.items, width);
    case 'fraction':
      return Math.max(width(layout.top), width(layout.bottom)) + 0.3;
    case 'scripts':
      return (
        scripts(layout.upperLeft, layout.lowerLeft) +
        width(layout.base) +
        scripts(layout.upperRight, layout.lowerRight)
      );
    case 'large':
      return Math.max(1.5, scripts(layout.from, layout.to)) + 0.2 + width(layout.body);
    case 'brackets':
    case 'root':
      return width(layout.body) + 0.9;
    case 'cases':
      return (
        1.7 +
        Math.max(...layout.rows.map(({ value }) => width(value))) +
        Math.max(...layout.rows.map(({ condition }) => width(condition)))
      );
    default:
      return width(layout.body) + 0.1;
  }
}

/** In ems, as displayed. */
export function formulaHeight(layout: Layout): number {
  if (layout.kind === 'row') return Math.max(0, ...layout.items.map(formulaHeight));
  if (layout.kind === 'fraction') return formulaHeight(layout.top) + formulaHeight(layout.bottom) + 0.2;
  if (layout.kind === 'large') return Math.max(3, formulaHeight(layout.body));
  if (layout.kind === 'cases') return sumOf(layout.rows, ({ value }) => formulaHeight(value) + 0.2);
  if (layout.kind === 'scripts') return formulaHeight(layout.base) + 0.25;
  return 'body' in layout ? formulaHeight(layout.body) : LINE_HEIGHT;
}

const textWidth = (text: string, { face, size }: TextStyle): number =>
  ems(text) * size * (face === 'bold' ? 1.1 : 1.01);

function wordWidths(text: Line, style: TextStyle): number[] {
  return text.flatMap((inline) =>
    typeof inline !== 'string' && 'math' in inline
      ? [formulaWidth(inline.math) * style.size]
      : (typeof inline === 'string' ? inline : inline.text)
          .split(/(?<=[ -])/)
          .map((word) => textWidth(word, style)),
  );
}

export const RULER: Ruler = {
  width: textWidth,
  extent(text, style) {
    const widths = wordWidths(text, style);
    return { least: widths.reduce((one, other) => Math.max(one, other), 0), most: sumOf(widths, (it) => it) };
  },
};

export function lineCount(text: Line, style: TextStyle, room: number, indent = 0): number {
  let [count, used] = [1, indent];
  for (const width of wordWidths(text, style)) {
    if (used > 0 && used + width > room + style.size) [count, used] = [count + 1, 0];
    used += width;
  }
  return count;
}
