import { layoutText, type Layout } from '../../formula/layout';
import { typesetInline } from '../../formula/typeset';
import { labelIn, words, type Language } from '../../text/language';
import type { Cell, Look, Run } from './book';
import type { Head } from './slots';

const ACCENTS = { bar: '\u0304', dots: '\u0308', angle: '⌉' };

/** A formula as a cell's text can show it: on one line, with one level of indices. */
function runsOf(layout: Layout, script?: Run['script']): Run[] {
  const index = (place: Run['script'], part?: Layout) => (part ? runsOf(part, script ?? place) : []);
  switch (layout.kind) {
    case 'row':
      return layout.items.flatMap((item) => runsOf(item, script));
    case 'scripts':
      return [
        ...index('superscript', layout.upperLeft),
        ...index('subscript', layout.lowerLeft),
        ...runsOf(layout.base, script),
        ...index('subscript', layout.lowerRight),
        ...index('superscript', layout.upperRight),
      ];
    case 'large':
      return [
        { text: layout.sign, script },
        ...index('subscript', layout.from),
        ...index('superscript', layout.to),
        { text: ' ', script },
        ...runsOf(layout.body, script),
      ];
    case 'brackets':
      return [{ text: layout.open, script }, ...runsOf(layout.body, script), { text: layout.close, script }];
    case 'bar':
    case 'dots':
    case 'angle':
      return [...runsOf(layout.body, script), { text: ACCENTS[layout.kind], script }];
    default:
      return [{ text: layoutText(layout).replace(/^ = $/, '='), script }];
  }
}

/** In a column's head each part has its own line. */
export function headCell({ title, expr, remark, number }: Head, language: Language, look: Look = 'head'): Cell {
  const cited = number && words(`formula\u00a0(${number})`, `формула\u00a0(${number})`);
  const text = (label?: typeof title | 0): Run[] => (label ? [{ text: labelIn(label, language) }] : []);
  const parts = [
    text(title),
    expr ? runsOf(typesetInline(expr, language)) : [],
    text(remark),
    text(cited),
  ].filter(({ length }) => length > 0);
  const runs = parts.flatMap((part, place) =>
    place > 0 ? [{ text: look === 'head' ? '\n' : ', ' }, ...part] : part,
  );
  return {
    value: runs.map((run) => run.text).join(''),
    look,
    ...(runs.some(({ script }) => script) && { runs }),
  };
}
