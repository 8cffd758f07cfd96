import { SIGNATURE_LINE } from '../../document/captions';
import type { Block, Head, Heading, Picture } from '../../document/model';
import type { Canvas } from './canvas';
import { setLines, type Measure } from './lines';
import { INDENT, keptWithNext, LEFT, MM, RIGHT, spaced, WIDTH, type Strip } from './page';
import { BODY, tagged, textStrips } from './prose';
import { tagIn, type Tag } from './tags';

const STAMP_LEFT = RIGHT - 75 * MM;

const logoStrip = (canvas: Canvas, { bytes, width, height }: Picture): Strip => ({
  height: height + 8,
  draw: (top) =>
    void canvas.pdf
      .addContent('/Artifact BMC')
      .image(Buffer.from(bytes), LEFT + (WIDTH - width) / 2, top, { width, height })
      .addContent('EMC'),
});

export function headStrips(canvas: Canvas, { logo, company, attachedTo, approval, title }: Head): Strip[] {
  const centred = (text: string, size: number) =>
    textStrips(canvas, [text.toUpperCase()], { face: 'bold', size, align: 'centre' });
  const stamp = (text: string, measure: Partial<Measure> = {}) =>
    textStrips(canvas, [text], { align: 'left', ...measure }, STAMP_LEFT);
  return [
    ...(logo ? [logoStrip(canvas, logo)] : []),
    ...(company.trim() ? centred(company, 13) : []),
    ...spaced(
      20,
      attachedTo.flatMap((line) => stamp(line, { size: 11 })),
    ),
    ...(approval
      ? [
          ...spaced(20, stamp(approval.stamp, { face: 'bold' })),
          ...spaced(
            3,
            approval.lines.flatMap((line) => stamp(line)),
          ),
          ...(approval.signatory === undefined
            ? []
            : spaced(14, stamp(`${SIGNATURE_LINE} ${approval.signatory}`))),
          ...(approval.date === undefined ? [] : spaced(6, stamp(approval.date))),
        ]
      : []),
    ...spaced(approval ? 34 : 10, centred(title, 14)),
    ...(approval ? [] : [{ height: 8, draw: () => undefined }]),
  ];
}

export function signatureStrips(canvas: Canvas, { post, name, date }: Block & { kind: 'signature' }): Strip[] {
  const half = WIDTH / 2;
  const left = setLines(canvas, [post], { ...BODY, width: half - 10, align: 'left' });
  const right = setLines(canvas, [`${SIGNATURE_LINE} ${name}`], { ...BODY, width: half, align: 'right' });
  const lineHeight = left[0]?.height ?? 0;
  const count = Math.max(left.length, right.length);
  const draw = (top: number) => {
    left.forEach((line, index) => line.draw(LEFT, top + (count - left.length + index) * lineHeight));
    right.forEach((line, index) => line.draw(LEFT + half, top + (count - right.length + index) * lineHeight));
  };
  return [
    { height: count * lineHeight, spaceBefore: 24, keepWithNext: true, draw },
    ...spaced(6, textStrips(canvas, [date], { align: 'right' })),
  ];
}

export const headingText = ({ label, text, appendix }: Heading): string =>
  `${label}${appendix ? '.' : ''} ${text}`;

export function headingStrips(canvas: Canvas, heading: Heading): Strip[] {
  const { level, label, text, appendix } = heading;
  const strips = appendix
    ? [
        ...textStrips(canvas, [label], { align: 'right' }).map((strip) => ({ ...strip, startsPage: true })),
        ...textStrips(canvas, [text], { face: 'bold', align: 'centre' }),
      ]
    : level === 1
      ? spaced(18, textStrips(canvas, [headingText(heading)], { face: 'bold', size: 13, align: 'centre' }))
      : spaced(10, textStrips(canvas, [headingText(heading)], { face: 'bold', align: 'left', indent: INDENT }));
  return keptWithNext([...strips, { height: appendix ? 0 : 3, draw: () => undefined }]);
}

/** Page numbers are asked for only when a line is drawn, by which time every page is laid out. */
export function contentsStrips(
  canvas: Canvas,
  tag: Tag,
  title: string,
  headings: readonly Heading[],
  pageOf: (heading: Heading) => number,
): Strip[] {
  const style = { ...BODY, size: 11 };
  const caption = tagIn(tag, 'Caption');
  const entries = headings.flatMap((heading, index) => {
    const link = tagIn(tagIn(tagIn(tag, 'TOCI'), 'Reference'), 'Link');
    const left = LEFT + (heading.level === 2 ? 14 : 0);
    const lines = setLines(canvas, [headingText(heading)], {
      ...style,
      width: RIGHT - left - 40,
      align: 'left',
    });
    const strips = lines.map((line, place): Strip => ({
      height: line.height,
      keepWithNext: place < lines.length - 1,
      draw(top) {
        line.draw(left, top);
        canvas.link(link, [left, top, RIGHT - left, line.height], `heading${index}`, headingText(heading));
        if (place < lines.length - 1) return;
        const page = String(pageOf(heading));
        const dot = canvas.width(' .', style);
        const dots = Math.floor((RIGHT - 20 - left - line.width) / dot);
        canvas.text(' .'.repeat(dots), RIGHT - 20 - dots * dot, top + line.baseline, style);
        canvas.text(page, RIGHT - canvas.width(page, style), top + line.baseline, style);
      },
    }));
    return tagged(canvas, link, strips);
  });
  return [
    ...spaced(
      24,
      keptWithNext(tagged(canvas, caption, textStrips(canvas, [title], { face: 'bold', align: 'centre' }))),
    ),
    ...spaced(4, entries),
  ];
}
