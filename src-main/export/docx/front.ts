import { SIGNATURE_LINE } from '../../document/captions';
import type { Block, Head, Heading } from '../../document/model';
import { headingText } from '../pdf/front';
import { paragraph, TAB, textRun, type Piece } from './paragraph';
import { element, escaped, setting, wrap } from './xml';

const CONTENTS_FIELD = 'TOC \\o "1-2" \\h \\z \\u';

export function headPieces({ logo, company, attachedTo, approval, title }: Head): Piece[] {
  const { stamp, lines = [], signatory, date } = approval ?? {};
  return [
    // The picture itself is put in with the package, which holds its file.
    { xml: '', height: logo?.height ?? 0 },
    ...(company.trim() ? [paragraph('Company', [company])] : []),
    ...attachedTo.map((line, index) => paragraph('AttachedTo', [line], index === 0 ? { before: 20 } : {})),
    ...(stamp ? [paragraph('Approval', [{ text: stamp, bold: true }], { before: 20 })] : []),
    ...lines.map((line) => paragraph('Approval', [line])),
    ...(signatory === undefined
      ? []
      : [paragraph('Approval', [`${SIGNATURE_LINE} ${signatory}`], { before: 14 })]),
    ...(date === undefined ? [] : [paragraph('Approval', [date], { before: 6 })]),
    paragraph(
      'Title',
      [title],
      {},
      title
        .split(/\r?\n/)
        .map((line) => textRun(line))
        .join(wrap('w:r', wrap('w:br'))),
    ),
  ];
}

export const signaturePiece = ({ post, name, date }: Block & { kind: 'signature' }): Piece =>
  paragraph(
    'Signature',
    [post],
    {},
    textRun(post) +
      TAB +
      textRun(`${SIGNATURE_LINE}\u00a0${name.replaceAll(' ', '\u00a0')}`) +
      wrap('w:r', wrap('w:br')) +
      TAB +
      textRun(date),
  );

const bookmarkName = (place: number): string => `_Toc${900_000_000 + place}`;

/** `place` is the heading's place among the blocks, which names its bookmark. */
export function headingPiece(heading: Heading, place: number, opensPage: boolean): Piece {
  const { appendix, level, label, text } = heading;
  // An appendix's label and name are one paragraph, so that the contents list them as one entry.
  const content = appendix
    ? textRun(`${label}. `) + wrap('w:r', wrap('w:br')) + textRun(text)
    : textRun(headingText(heading));
  const piece = paragraph(
    appendix ? 'AppendixHeading' : `Heading${level}`,
    [appendix ? text : headingText(heading)],
    { startsPage: appendix || opensPage },
    element('w:bookmarkStart', { 'w:id': place, 'w:name': bookmarkName(place) }) +
      content +
      element('w:bookmarkEnd', { 'w:id': place }),
  );
  return appendix ? { ...piece, height: piece.height + 14 } : piece;
}

const fieldMark = (type: string): string => wrap('w:r', element('w:fldChar', { 'w:fldCharType': type }));
const fieldStart = (code: string): string =>
  fieldMark('begin') +
  wrap('w:r', element('w:instrText', { 'xml:space': 'preserve' }, escaped(` ${code} `))) +
  fieldMark('separate');

export interface ContentsEntry {
  heading: Heading;
  place: number;
  page: number;
}

export function contentsPieces(title: string, entries: readonly ContentsEntry[]): Piece[] {
  const lines = entries.map(({ heading, place, page }, index) => {
    const [text, bookmark] = [headingText(heading), bookmarkName(place)];
    const number = fieldStart(`PAGEREF ${bookmark} \\h`) + textRun(String(page)) + fieldMark('end');
    const link = element('w:hyperlink', { 'w:anchor': bookmark }, textRun(text), TAB, number);
    const [start, end] = [
      index === 0 ? fieldStart(CONTENTS_FIELD) : '',
      index === entries.length - 1 ? fieldMark('end') : '',
    ];
    return paragraph(`TOC${heading.level}`, [text], {}, start + link + end);
  });
  const kind = wrap(
    'w:sdtPr',
    wrap('w:docPartObj', setting('w:docPartGallery', 'Table of Contents'), wrap('w:docPartUnique')),
  );
  return [
    paragraph('TOCHeading', [title]),
    { xml: `<w:sdt>${kind}<w:sdtContent>`, height: 0 },
    ...lines,
    { xml: '</w:sdtContent></w:sdt>', height: 0 },
  ];
}
