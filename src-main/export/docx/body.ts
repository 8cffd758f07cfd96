import { PAGES_THAT_NEED_CONTENTS } from '../../document/captions';
import type { Block, Document } from '../../document/model';
import { typesetEquation } from '../../formula/typeset';
import { itemAt } from '../../numeric/lists';
import { paginate } from '../pdf/page';
import { figurePieces } from './figure';
import { contentsPieces, headingPiece, headPieces, signaturePiece } from './front';
import { paragraph, type Piece } from './paragraph';
import { formulaPiece, itemPiece, legendPieces } from './prose';
import { tablePieces } from './table';

function keepsWithNext(block: Block, next: Block | undefined): boolean {
  if ('leadsOn' in block && block.leadsOn) return true;
  if (next?.kind === 'paragraph') return !next.indented;
  return next?.kind === 'table'
    ? block.kind === 'paragraph'
    : next?.kind === 'legend' || next?.kind === 'signature';
}

function piecesOf({ blocks, language }: Document, place: number): Piece[] {
  const [block, next] = [itemAt(blocks, place), blocks[place + 1]];
  const keepWithNext = keepsWithNext(block, next);
  switch (block.kind) {
    case 'head':
      return headPieces(block);
    case 'contents':
      return [];
    case 'heading':
      return [headingPiece(block, place, false)];
    case 'paragraph':
      return [paragraph(block.indented ? 'BodyText' : 'BodyContinued', block.text, { keepWithNext })];
    case 'item':
      return [itemPiece(block, keepWithNext)];
    case 'legend':
      return legendPieces(block, keepWithNext);
    case 'equation':
      return [
        formulaPiece(
          typesetEquation([block.symbol, ...block.forms], language),
          block.ending,
          keepWithNext,
          block.number,
        ),
      ];
    case 'display':
      return [formulaPiece(block.layout, block.ending, keepWithNext)];
    case 'table': {
      // Word has no space after a table, and joins two tables that touch.
      const spaced = next?.kind === 'table' || next?.kind === 'heading';
      return [
        ...tablePieces(block, language),
        ...(spaced ? [] : [paragraph('TableEnd', [], { keepWithNext })]),
      ];
    }
    case 'figure':
      return figurePieces(block, language);
    case 'signature':
      return [signaturePiece(block)];
  }
}

/** The page on which each piece is likely to begin. Only the word processor knows for sure. */
function likelyPages(pieces: readonly Piece[]): number[] {
  const strips = pieces.map(({ height, keepWithNext = false, startsPage = false }) => ({
    height,
    keepWithNext,
    startsPage,
    draw: () => undefined,
  }));
  return paginate(strips).flatMap((page, index) => page.map(() => index + 1));
}

/** Puts in the contents if the document is long enough to need them. */
function addContents({ blocks }: Document, pieces: Piece[][]): boolean {
  const place = blocks.findIndex(({ kind }) => kind === 'contents');
  const [contents, opening] = [blocks[place], blocks[place + 1]];
  const headings = blocks.flatMap((heading, at) =>
    heading.kind === 'heading' ? [{ heading, place: at, page: 0 }] : [],
  );
  const pageCount = likelyPages(pieces.flat()).at(-1) ?? 0;
  if (contents?.kind !== 'contents' || headings.length === 0 || pageCount < PAGES_THAT_NEED_CONTENTS)
    return false;
  if (opening?.kind === 'heading') pieces[place + 1] = [headingPiece(opening, place + 1, true)];
  // The contents take room themselves, so they are laid out once before their pages are known.
  pieces[place] = contentsPieces(contents.title, headings);
  const pages = likelyPages(pieces.flat());
  pieces[place] = contentsPieces(
    contents.title,
    headings.map((entry) => ({ ...entry, page: itemAt(pages, pieces.slice(0, entry.place).flat().length) })),
  );
  return true;
}

export function bodyOf(document: Document): { xml: string; hasContents: boolean } {
  const pieces = document.blocks.map((_, place) => piecesOf(document, place));
  const hasContents = addContents(document, pieces);
  const xml = pieces.flatMap((block) => block.map((piece) => piece.xml)).join('');
  // A body may not end with a table.
  return { xml: xml.endsWith('</w:tbl>') ? xml + paragraph('TableEnd', []).xml : xml, hasContents };
}
