import { operator, row, word, type Layout } from '../../formula/layout';
import { sumOf } from '../../numeric/lists';
import { formulaLines } from './formula-lines';
import { formulaHeight, formulaWidth } from './measure';
import { element, escaped, setting, wrap } from './xml';

const FONT = wrap(
  'w:rPr',
  element('w:rFonts', { 'w:ascii': 'Cambria Math', 'w:hAnsi': 'Cambria Math', 'w:cs': 'Cambria Math' }),
);
const BINARY = /^[=+−·<>≤≥≠]$/;

/** Word draws a dotted box in a place left empty. */
const NOTHING = word('\u200b');

/** LibreOffice puts text in quotes, which a straight quote would end early and a last backslash never. */
const quotable = (text: string): string => text.replaceAll('"', '″').replace(/\\$/, '\\\u200b');

/** `m:nor` is upright text; `m:lit` is a sign that takes no operands. */
const run = (text: string, kind?: 'm:nor' | 'm:lit'): string =>
  wrap(
    'm:r',
    kind ? wrap('m:rPr', element(kind)) : '',
    FONT,
    element('m:t', { 'xml:space': 'preserve' }, escaped(quotable(text))),
  );

/** LibreOffice shows an error for a sign that lacks an operand, as at a line's end. */
function sign(text: string, hasOperands: boolean): string {
  return run(text.replace('·', '⋅'), hasOperands && BINARY.test(text) ? undefined : 'm:lit');
}

function rowMarkup(items: readonly Layout[], room: number): string {
  const isOperand = (item?: Layout) => item !== undefined && item.kind !== 'operator';
  const widths = items.map((item) => formulaWidth(item));
  const [total, widest] = [sumOf(widths, (it) => it), Math.max(...widths)];
  // An item that is too wide even for a line of its own is broken inside.
  const left = total > room ? Math.max(room / 2, room - (total - widest)) : Infinity;
  return items
    .map((item, place) => {
      if (item.kind !== 'operator') return markup(item, left);
      const [before, after] = [items[place - 1], items[place + 1]];
      const negated = after?.kind === 'operator' && after.text === '−' && isOperand(items[place + 2]);
      return sign(item.text, (isOperand(before) || item.text === '−') && (isOperand(after) || negated));
    })
    .join('');
}

function fitted(layout: Layout, room: number): string {
  const lines = (room === Infinity ? [layout] : formulaLines(layout, room)).map((line) => markup(line, room));
  return lines.length > 1 ? wrap('m:eqArr', ...lines.map((line) => wrap('m:e', line))) : lines.join('');
}

const slot = (name: string, layout = NOTHING, room = Infinity): string => wrap(name, fitted(layout, room));

/** LibreOffice pushes to the left whatever begins with text, as a decimal number does. */
function centred(name: string, layout: Layout, room: number): string {
  const content = fitted(layout, room);
  return wrap(name, content.startsWith('<m:r><m:rPr>') ? run('\u200b') : '', content);
}

function scripts(layout: Layout & { kind: 'scripts' }, room: number): string {
  const { base, upperLeft, lowerLeft, upperRight, lowerRight } = layout;
  const name = upperRight && lowerRight ? 'm:sSubSup' : upperRight ? 'm:sSup' : lowerRight && 'm:sSub';
  const right = name
    ? wrap(
        name,
        slot('m:e', base, room - 2),
        lowerRight ? slot('m:sub', lowerRight) : '',
        upperRight ? slot('m:sup', upperRight) : '',
      )
    : markup(base, room);
  return upperLeft || lowerLeft
    ? wrap('m:sPre', slot('m:sub', lowerLeft), slot('m:sup', upperLeft), wrap('m:e', right))
    : right;
}

const delimited = (open: string, close: string, content: string): string =>
  wrap('m:d', wrap('m:dPr', setting('m:begChr', open), setting('m:endChr', close)), wrap('m:e', content));

const overlined = (body: Layout): string =>
  wrap('m:bar', wrap('m:barPr', setting('m:pos', 'top')), slot('m:e', body));

function cases({ rows }: Layout & { kind: 'cases' }, room: number): string {
  const columns = wrap('m:mcs', wrap('m:mc', wrap('m:mcPr', setting('m:count', 2), setting('m:mcJc', 'left'))));
  const conditions = Math.max(...rows.map(({ condition }) => formulaWidth(condition)));
  const lines = rows.map(({ value, condition }) =>
    wrap('m:mr', slot('m:e', value, room - conditions - 2), slot('m:e', condition)),
  );
  return delimited('{', '', wrap('m:m', wrap('m:mPr', columns), ...lines));
}

function markup(layout: Layout, room: number): string {
  switch (layout.kind) {
    case 'letter':
      return run(layout.text, /^[\p{Script=Latin}\p{Script=Greek}]$/u.test(layout.text) ? undefined : 'm:nor');
    case 'number':
      // As text, a decimal comma gets no space after it.
      return run(layout.text, /^\d+$/.test(layout.text) ? undefined : 'm:nor');
    case 'word':
      return run(layout.text, 'm:nor');
    case 'operator':
      return sign(layout.text, false);
    case 'row':
      return rowMarkup(layout.items, room);
    case 'fraction':
      return wrap('m:f', centred('m:num', layout.top, room), centred('m:den', layout.bottom, room));
    case 'scripts':
      return scripts(layout, room);
    case 'large': {
      const limits = setting('m:limLoc', layout.sign === '∫' ? 'subSup' : 'undOvr');
      return wrap(
        'm:nary',
        wrap('m:naryPr', setting('m:chr', layout.sign), limits),
        slot('m:sub', layout.from),
        slot('m:sup', layout.to),
        slot('m:e', layout.body, room - formulaWidth({ ...layout, body: row() })),
      );
    }
    case 'brackets':
      // LibreOffice slants floor and ceiling brackets unless they are plain signs.
      if (/[⌈⌊]/.test(layout.open) && formulaHeight(layout.body) < 2)
        return sign(layout.open, false) + markup(layout.body, room) + sign(layout.close, false);
      return delimited(layout.open, layout.close, fitted(layout.body, room - 1));
    case 'root':
      return wrap(
        'm:rad',
        wrap('m:radPr', setting('m:degHide', 1)),
        wrap('m:deg'),
        slot('m:e', layout.body, room - 1),
      );
    case 'angle':
      // A box with two sides hidden would be neater in Word, but LibreOffice draws none of it.
      return overlined(row(layout.body, operator('|')));
    case 'bar':
      return overlined(layout.body);
    case 'dots':
      return wrap('m:acc', wrap('m:accPr', setting('m:chr', '\u0308')), slot('m:e', layout.body));
    case 'cases':
      return cases(layout, room);
  }
}

export const inlineMath = (layout: Layout): string => wrap('m:oMath', markup(layout, Infinity));

/** `room` is in ems. */
export const displayMath = (layout: Layout, room: number): string =>
  wrap('m:oMathPara', wrap('m:oMathParaPr', setting('m:jc', 'center')), wrap('m:oMath', fitted(layout, room)));
