import PDFDocument from 'pdfkit';
import { PAGES_THAT_NEED_CONTENTS } from '../../document/captions';
import type { Block, Document, Heading } from '../../document/model';
import { layoutText, type Layout } from '../../formula/layout';
import { typesetEquation } from '../../formula/typeset';
import type { Words } from '../../text/language';
import { Canvas } from './canvas';
import type { FontFiles } from './faces';
import { figureStrips } from './figure';
import { contentsStrips, headingStrips, headingText, headStrips, signatureStrips } from './front';
import { LEFT, MM, PAGE, paginate, WIDTH, type Strip } from './page';
import { BODY, formulaStrips, itemStrips, legendStrips, paragraphStrips, tagged } from './prose';
import { tableStrips } from './table';
import { tagIn, writeTags, type Tag } from './tags';

const FOOTER = { face: 'regular', size: 8 } as const;
const WATERMARK = { face: 'bold', size: 110 } as const;

const SPACE_AFTER: Partial<Record<Block['kind'], number>> = { table: 10, figure: 10, legend: 6 };

/** Beyond this many cells in a document, a table is tagged by rows: an element for each cell would triple the file. */
const MOST_TAGGED_CELLS = 12_000;

/** Sets the blocks one after another, and gives each its place in the structure. */
function setBlocks(
  canvas: Canvas,
  { blocks, language }: Document,
  root: Tag,
): { strips: Strip[][]; contents: Tag } {
  let [list, contents, cells] = [root, root, 0];
  const as = (role: string, strips: Strip[], alt?: string) => tagged(canvas, tagIn(root, role, alt), strips);
  const formula = (layout: Layout, ending: string, number?: number) =>
    as(
      'Formula',
      formulaStrips(canvas, layout, ending, number),
      layoutText(layout) + (number ? ` (${number})` : ''),
    );
  const strips = blocks.map((block, place): Strip[] => {
    switch (block.kind) {
      case 'head':
        return as('P', headStrips(canvas, block));
      case 'contents':
        contents = tagIn(root, 'TOC');
        return [];
      case 'heading':
        return as(`H${block.level}`, headingStrips(canvas, block));
      case 'paragraph':
        return as('P', paragraphStrips(canvas, block));
      case 'item':
        if (blocks[place - 1]?.kind !== 'item') list = tagIn(root, 'L');
        return tagged(canvas, tagIn(tagIn(list, 'LI'), 'LBody'), itemStrips(canvas, block));
      case 'legend':
        return as('P', legendStrips(canvas, block));
      case 'equation':
        return formula(typesetEquation([block.symbol, ...block.forms], language), block.ending, block.number);
      case 'display':
        return formula(block.layout, block.ending);
      case 'table':
        cells += block.rows.length * block.columns.length;
        return tableStrips(canvas, block, language, root, cells <= MOST_TAGGED_CELLS);
      case 'figure':
        return figureStrips(canvas, block, language, root);
      case 'signature':
        return as('P', signatureStrips(canvas, block));
    }
  });
  return { strips, contents };
}

/** What neighbouring blocks ask of each other. */
function joinBlocks(blocks: readonly Block[], strips: readonly Strip[][]): void {
  blocks.forEach((block, index) => {
    const [first, before] = [strips[index]?.[0], strips[index - 1]?.at(-1)];
    if (!first || !before) return;
    first.spaceBefore = Math.max(first.spaceBefore ?? 0, SPACE_AFTER[blocks[index - 1]?.kind ?? 'head'] ?? 0);
    const continuesSentence = block.kind === 'legend' || (block.kind === 'paragraph' && !block.indented);
    const announced = block.kind === 'table' && blocks[index - 1]?.kind === 'paragraph';
    if (continuesSentence || announced || block.kind === 'signature') before.keepWithNext = true;
  });
}

function layOut(canvas: Canvas, document: Document, root: Tag) {
  const { blocks } = document;
  const { strips, contents: contentsTag } = setBlocks(canvas, document, root);
  joinBlocks(blocks, strips);
  const headings = new Map(
    blocks.flatMap((block, index) => (block.kind === 'heading' ? [[strips[index]?.[0], block] as const] : [])),
  );
  let pages = paginate(strips.flat());
  const place = blocks.findIndex(({ kind }) => kind === 'contents');
  const contents = blocks[place];
  if (contents?.kind === 'contents' && pages.length >= PAGES_THAT_NEED_CONTENTS) {
    const pageOf = (heading: Heading) =>
      1 + pages.findIndex((page) => page.some(({ strip }) => headings.get(strip) === heading));
    strips[place] = contentsStrips(canvas, contentsTag, contents.title, [...headings.values()], pageOf);
    const opening = strips[place + 1]?.[0];
    if (opening) opening.startsPage = true;
    pages = paginate(strips.flat());
  }
  return { pages, headings };
}

function drawPages(pdf: PDFKit.PDFDocument, canvas: Canvas, document: Document): Uint8Array[] {
  const [root, references]: [Tag, PDFKit.PDFKitReference[]] = [{ role: 'Document', kids: [] }, []];
  const { pages, headings } = layOut(canvas, document, root);
  let [section, count] = [pdf.outline, 0];
  const contents = pages.map((page, index) => {
    pdf.addPage({ size: [PAGE.width, PAGE.height], margin: 0 });
    references.push(pdf.page.dictionary);
    canvas.marked(undefined, () => {
      if (document.watermark) canvas.across(document.watermark, PAGE.width / 2, PAGE.height / 2, WATERMARK);
      if (document.footer) canvas.text(document.footer, LEFT, PAGE.height - 11 * MM, FOOTER);
      const number = String(index + 1);
      if (index > 0) canvas.text(number, LEFT + (WIDTH - canvas.width(number, BODY)) / 2, 13.5 * MM, BODY);
    });
    for (const { strip, top } of page) {
      const heading = headings.get(strip);
      if (heading) {
        pdf.addNamedDestination(`heading${count++}`, 'XYZ', 0, top, 0);
        if (heading.level === 1) section = pdf.outline.addItem(headingText(heading));
        else section.addItem(headingText(heading));
      }
      strip.draw(top);
    }
    return canvas.finishPage();
  });
  writeTags(pdf, root, references);
  return contents;
}

export interface Attachment {
  name: string;
  relationship: 'Source' | 'Data';
  description: Words;
  /** JSON. */
  text: string;
}

/** PDF/A-3b. `attach` is given each page's content, so that an attachment can hold their checksum. */
export async function renderPdf(
  document: Document,
  fonts: FontFiles,
  attach: (pages: Uint8Array[]) => Attachment[] = () => [],
): Promise<Uint8Array> {
  const date = new Date(document.date ?? 0);
  const pdf = new PDFDocument({
    autoFirstPage: false,
    pdfVersion: '1.7',
    subset: 'PDF/A-3b',
    // No default font: the standard ones have no Cyrillic and are not embedded.
    font: '',
    lang: document.language,
    displayTitle: true,
    info: {
      Title: document.title,
      ...(document.author ? { Author: document.author } : {}),
      Creator: 'Tarifnik',
      CreationDate: date,
    },
  });
  for (const { text, description, ...options } of attach(drawPages(pdf, new Canvas(pdf, fonts), document))) {
    pdf.file(Buffer.from(text), {
      ...options,
      description: description[document.language],
      type: 'application/json',
      creationDate: date,
      modifiedDate: date,
    });
  }
  pdf.end();
  const chunks: Uint8Array[] = [];
  for await (const chunk of pdf) chunks.push(chunk as Uint8Array);
  return Buffer.concat(chunks);
}
