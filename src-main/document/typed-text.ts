import { typedFormula } from '../formula/typed';
import type { Block, Inline, Line } from './model';

/** An escaped sign, a formula, or emphasis. A mark must touch its text, so «2 * 3» and «5 $» stay as typed. */
const MARKED = /\\([*$\\])|\$(\S(?:[^$]*\S)?)\$|(\*{1,3})([^\s*](?:.*?[^\s*\\])??)\3(?!\*)/gu;

function lineOf(text: string, style: { bold?: boolean; italic?: boolean } = {}): Line {
  const plain = (part: string): Inline[] =>
    part === '' ? [] : [(style.bold ?? style.italic) ? { text: part, ...style } : part];
  const line: Line = [];
  let done = 0;
  for (const { 0: whole, 1: escaped, 2: formula, 3: stars, 4: inner = '', index } of text.matchAll(MARKED)) {
    line.push(...plain(text.slice(done, index)));
    done = index + whole.length;
    if (escaped) line.push(...plain(escaped));
    else if (formula) line.push({ math: typedFormula(formula) });
    else
      line.push(
        ...lineOf(inner, {
          ...style,
          ...(stars !== '*' && { bold: true }),
          ...(stars !== '**' && { italic: true }),
        }),
      );
  }
  return [...line, ...plain(text.slice(done))];
}

/** The actuary's own text: a paragraph to a line, with lists, emphasis and formulas. All else is plain text. */
export const typedBlocks = (text: string): Block[] =>
  text
    .split(/[\r\n]+/)
    .map((line) => line.replace(/[ \t]+/g, ' ').trim())
    .filter(Boolean)
    .map((line): Block => {
      const [, marker, rest = line] = /^([-–—•*]|\d{1,2}[.)]|[a-zа-я]\)) (.*)$/u.exec(line) ?? [];
      const shared = { text: lineOf(rest), leadsOn: rest.endsWith(':') };
      return marker
        ? { kind: 'item', marker: marker.length === 1 ? '–' : marker, ...shared }
        : { kind: 'paragraph', indented: true, ...shared };
    });
