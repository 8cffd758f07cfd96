import { range, remembered } from '@main/numeric/lists';
import { folded } from '../shared/search';
import { PAGE, type Pdf } from './load';

/** A box on a page, in points from its top left. */
export interface Hit {
  page: number;
  left: number;
  top: number;
  width: number;
  height: number;
}

type Piece = Omit<Hit, 'page'> & { text: string };

const texts = new WeakMap<Pdf, Promise<Piece[][]>>();

const piecesOf = (pdf: Pdf): Promise<Piece[][]> =>
  remembered(texts, pdf, () =>
    Promise.all(
      range(1, pdf.numPages).map(async (number) =>
        (await (await pdf.getPage(number)).getTextContent()).items.flatMap((item): Piece[] => {
          if (!('str' in item)) return [];
          const [, , , , left = 0, baseline = 0] = item.transform as number[];
          return [
            {
              text: folded(item.str) + (item.hasEOL ? ' ' : ''),
              left,
              top: PAGE.height - baseline - 0.85 * item.height,
              width: item.width,
              height: 1.15 * item.height,
            },
          ];
        }),
      ),
    ),
  );

/** Each place where a phrase begins, even one that runs on over a line's end. */
export async function search(pdf: Pdf, phrase: string): Promise<Hit[]> {
  const wanted = folded(phrase)
    .trim()
    .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
    .replace(/\s+/g, '\\s*');
  if (wanted === '') return [];
  return (await piecesOf(pdf)).flatMap((pieces, index) => {
    let length = 0;
    const starts = pieces.map(({ text }) => (length += text.length) - text.length);
    return [
      ...pieces
        .map(({ text }) => text)
        .join('')
        .matchAll(new RegExp(wanted, 'g')),
    ].flatMap((match) => {
      const place = starts.findLastIndex((start) => start <= match.index);
      const piece = pieces[place];
      if (!piece) return [];
      const [from, each] = [match.index - (starts[place] ?? 0), piece.width / piece.text.length];
      return [
        {
          ...piece,
          page: index + 1,
          left: piece.left + from * each,
          width: Math.min(match[0].length, piece.text.length - from) * each,
        },
      ];
    });
  });
}

export interface OutlineEntry {
  title: string;
  page: number;
  top: number;
}

/** The bookmarks, each at its heading, which the writer has named in the same order. */
export async function outlineOf(pdf: Pdf): Promise<OutlineEntry[]> {
  const sections = (await pdf.getOutline()) ?? [];
  const titles = sections.flatMap(({ title, items }) => [
    title,
    ...(items as { title: string }[]).map((item) => `\u2003${item.title}`),
  ]);
  return Promise.all(
    titles.map(async (title, index) => {
      const [page, , , height = PAGE.height] = ((await pdf.getDestination(`heading${index}`)) ?? []) as [
        { num: number; gen: number }?,
        unknown?,
        number?,
        number?,
      ];
      return { title, page: page ? (await pdf.getPageIndex(page)) + 1 : 1, top: PAGE.height - height };
    }),
  );
}
