import type { Inline, Line } from '../../document/model';
import { BODY_SIZE, WIDTH } from '../pdf/page';
import { LINE_HEIGHT, lineCount } from './measure';
import { inlineMath } from './omml';
import { indentation, STYLES, type Style, type StyleId } from './styles';
import { element, escaped, setting, twips, wrap } from './xml';

/** A part of the body, with what is needed to guess its page. */
export interface Piece {
  xml: string;
  height: number;
  keepWithNext?: boolean | undefined;
  startsPage?: boolean | undefined;
}

/** Departures from the paragraph's style. */
export interface Format {
  keepWithNext?: boolean;
  startsPage?: boolean;
  tabs?: number[];
  before?: number;
  margins?: Pick<Style, 'left' | 'right' | 'indent'>;
  align?: 'left' | 'center' | 'right';
}

export const TAB = wrap('w:r', wrap('w:tab'));

export const textRun = (text: string, properties = ''): string =>
  text &&
  `<w:r>${properties && wrap('w:rPr', properties)}<w:t xml:space="preserve">${escaped(text)}</w:t></w:r>`;

function inlineXml(inline: Inline): string {
  if (typeof inline === 'string') return textRun(inline);
  if ('math' in inline) return inlineMath(inline.math);
  return textRun(inline.text, (inline.bold ? wrap('w:b') : '') + (inline.italic ? wrap('w:i') : ''));
}

export function runs(text: Line): string {
  // Word would display and centre a formula that is alone in its paragraph.
  const onlyMath = text.length > 0 && text.every((inline) => typeof inline !== 'string' && 'math' in inline);
  return text.map(inlineXml).join('') + (onlyMath ? textRun('\u200b') : '');
}

/** In the order that the schema demands. */
export const paragraphProperties = (style: StyleId, format: Format = {}): string =>
  wrap(
    'w:pPr',
    setting('w:pStyle', style),
    format.keepWithNext ? wrap('w:keepNext') : '',
    format.startsPage ? wrap('w:pageBreakBefore') : '',
    format.tabs
      ? wrap('w:tabs', ...format.tabs.map((at) => element('w:tab', { 'w:val': 'left', 'w:pos': twips(at) })))
      : '',
    format.before === undefined ? '' : element('w:spacing', { 'w:before': twips(format.before) }),
    format.margins ? indentation(format.margins) : '',
    format.align ? setting('w:jc', format.align) : '',
  );

export const paragraphXml = (style: StyleId, content: string, format?: Format): string =>
  wrap('w:p', paragraphProperties(style, format), content);

export function paragraphHeight(id: StyleId, text: Line, format: Format = {}, width = WIDTH): number {
  const style = { ...STYLES[id], ...format.margins };
  const { size = BODY_SIZE, leading = 1, left = 0, right = 0, indent = 0 } = style;
  const lines = lineCount(
    text,
    { face: style.bold ? 'bold' : 'regular', size },
    width - left - right,
    Math.max(0, indent),
  );
  return (format.before ?? style.before ?? 0) + lines * size * LINE_HEIGHT * leading + (style.after ?? 0);
}

/** `content` is given when the markup holds more than the text: tabs, fields or bookmarks. */
export const paragraph = (style: StyleId, text: Line, format: Format = {}, content = runs(text)): Piece => ({
  xml: paragraphXml(style, content, format),
  height: paragraphHeight(style, text, format),
  keepWithNext: format.keepWithNext || STYLES[style].keepWithNext,
  startsPage: format.startsPage,
});
