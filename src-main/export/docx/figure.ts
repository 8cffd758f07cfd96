import { captionOf } from '../../document/captions';
import { chartHeight, chartMarks, inkColour, type ChartMark, type Ink } from '../../document/chart';
import type { Figure } from '../../document/model';
import type { Language } from '../../text/language';
import { WIDTH } from '../pdf/page';
import { RULER } from './measure';
import { paragraph, paragraphXml, textRun, type Piece } from './paragraph';
import { element, hex, wrap } from './xml';

const LABEL = { face: 'regular', size: 9.5 } as const;
const DRAWING = 'http://schemas.openxmlformats.org/drawingml/2006/main';
const GROUP = 'http://schemas.microsoft.com/office/word/2010/wordprocessingGroup';
/** Drawings need distinct numbers; the package numbers its own from 1. */
const FIRST_DRAWING = 1000;

type Frame = Record<'left' | 'top' | 'width' | 'height', number>;

const emus = (points: number): number => Math.round(points * 12700);
const size = ({ width, height }: Frame) => ({ cx: emus(width), cy: emus(height) });
const corner = ({ left, top }: Frame) => ({ x: emus(left), y: emus(top) });
const placed = (frame: Frame): string => element('a:off', corner(frame)) + element('a:ext', size(frame));
const fill = (ink: Ink): string => wrap('a:solidFill', element('a:srgbClr', { val: hex(inkColour(ink)) }));

const RECTANGLE = element('a:prstGeom', { prst: 'rect' }, wrap('a:avLst'));
const NO_FILL = wrap('a:noFill');
const NO_OUTLINE = wrap('a:ln', NO_FILL);

const shape = (frame: Frame, look: string, text = ''): string =>
  element('wps:cNvSpPr', text ? { txBox: 1 } : {}) +
  wrap('wps:spPr', wrap('a:xfrm', placed(frame)), look) +
  (text && wrap('wps:txbx', wrap('w:txbxContent', text))) +
  element('wps:bodyPr', { wrap: 'square', lIns: 0, tIns: 0, rIns: 0, bIns: 0 }, wrap('a:noAutofit'));

function curve({ points, ink, dashed }: ChartMark & { kind: 'line' }): string {
  const [across, down] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, top] = [Math.min(...across), Math.min(...down)];
  const frame = {
    left,
    top,
    width: Math.max(0.01, Math.max(...across) - left),
    height: Math.max(0.01, Math.max(...down) - top),
  };
  const steps = points.map(([x, y], index) =>
    wrap(index === 0 ? 'a:moveTo' : 'a:lnTo', element('a:pt', { x: emus(x - left), y: emus(y - top) })),
  );
  const path = element('a:path', { w: emus(frame.width), h: emus(frame.height), fill: 'none' }, ...steps);
  const outline = element(
    'a:ln',
    { w: emus(typeof ink === 'number' ? 1.3 : 0.4) },
    fill(ink),
    dashed ? element('a:prstDash', { val: 'dash' }) : '',
    wrap('a:round'),
  );
  return shape(frame, wrap('a:custGeom', wrap('a:pathLst', path)) + NO_FILL + outline);
}

function label({ text, x, baseline, anchor }: ChartMark & { kind: 'text' }): string {
  const share = { start: 0, middle: 0.5, end: 1 }[anchor];
  const wanted = 1.1 * RULER.width(text, LABEL) + 4;
  // A box that stuck out of the group would make it shift or shrink.
  const width = Math.min(
    wanted,
    share > 0 ? x / share : Infinity,
    share < 1 ? (WIDTH - x) / (1 - share) : Infinity,
  );
  const frame = {
    left: x - share * width,
    top: baseline - 0.9 * LABEL.size,
    width: Math.max(1, width),
    height: 1.2 * LABEL.size,
  };
  const align = ({ start: 'left', middle: 'center', end: 'right' } as const)[anchor];
  return shape(frame, RECTANGLE + NO_FILL + NO_OUTLINE, paragraphXml('ChartLabel', textRun(text), { align }));
}

function markShape(mark: ChartMark): string {
  if (mark.kind === 'box') return shape(mark, RECTANGLE + fill(mark.ink) + NO_OUTLINE);
  return mark.kind === 'line' ? curve(mark) : label(mark);
}

/** The chart as one group of shapes, whose labels stay editable text. */
export function figurePieces(figure: Figure, language: Language): Piece[] {
  const frame = { left: 0, top: 0, width: WIDTH, height: chartHeight(figure.chart) };
  const marks = chartMarks(figure.chart, { ...frame, fontSize: LABEL.size, language });
  const caption = captionOf(figure, language);
  const description = caption.filter((inline) => typeof inline === 'string').join('');
  // An unseen rectangle gives the group its full size.
  const shapes = [shape(frame, RECTANGLE + NO_FILL + NO_OUTLINE), ...marks.map(markShape)];
  const group = wrap(
    'wpg:wgp',
    wrap('wpg:cNvGrpSpPr'),
    wrap(
      'wpg:grpSpPr',
      wrap('a:xfrm', placed(frame), element('a:chOff', corner(frame)), element('a:chExt', size(frame))),
    ),
    shapes.map((it) => wrap('wps:wsp', it)).join(''),
  );
  const drawing = wrap(
    'wp:inline',
    element('wp:extent', size(frame)),
    element('wp:docPr', {
      id: FIRST_DRAWING + figure.number,
      name: `Chart ${figure.number}`,
      descr: description,
    }),
    element('a:graphic', { 'xmlns:a': DRAWING }, element('a:graphicData', { uri: GROUP }, group)),
  );
  const choice = wrap(
    'mc:AlternateContent',
    element('mc:Choice', { Requires: 'wpg' }, wrap('w:drawing', drawing)),
  );
  return [
    { xml: paragraphXml('Figure', wrap('w:r', choice)), height: frame.height + 14, keepWithNext: true },
    paragraph('FigureCaption', caption),
  ];
}
