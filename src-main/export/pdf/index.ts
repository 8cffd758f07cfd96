import PDFDocument from 'pdfkit';
import { PAGES_THAT_NEED_CONTENTS } from '../../document/captions';
import type { Block, Document, Heading } from '../../document/model';
import { typesetEquation } from '../../formula/typeset';
import type { Words } from '../../text/language';
import { Canvas } from './canvas';
import type { FontFiles } from './faces';
import { figureStrips } from './figure';
import { contentsStrips, headingStrips, headingText, headStrips, signatureStrips } from './front';
import { LEFT, MM, PAGE, paginate, WIDTH, type Strip } from './page';
import { BODY, formulaStrips, itemStrips, legendStrips, paragraphStrips } from './prose';
import { tableStrips } from './table';

const FOOTER = { face: 'regular', size: 8 } as const;
const WATERMARK = { face: 'bold', size: 110 } as const;

const SPACE_AFTER: Partial<Record<Block['kind'], number>> = { table: 10, figure: 10, legend: 6 };

function stripsOf(canvas: Canvas, block: Block, { language }: Document): Strip[] {
  switch (block.kind) {
    case 'head':
      return headStrips(canvas, block);
    case 'contents':
      return [];
    case 'heading':
      return headingStrips(canvas, block);
    case 'paragraph':
      return paragraphStrips(canvas, block);
    case 'item':
      return itemStrips(canvas, block);
    case 'legend':
      return legendStrips(canvas, block);
    case 'equation':
      return formulaStrips(
        canvas,
        typesetEquation([block.symbol, ...block.forms], language),
        block.ending,
        block.number,
      );
    case 'display':
      return formulaStrips(canvas, block.layout, block.ending);
    case 'table':
      return tableStrips(canvas, block, language);
    case 'figure':
      return figureStrips(canvas, block, language);
    case 'signature':
      return signatureStrips(canvas, block);
  }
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

function layOut(canvas: Canvas, document: Document) {
  const { blocks } = document;
  const strips = blocks.map((block) => stripsOf(canvas, block, document));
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
    strips[place] = contentsStrips(canvas, contents.title, [...headings.values()], pageOf);
    const opening = strips[place + 1]?.[0];
    if (opening) opening.startsPage = true;
    pages = paginate(strips.flat());
  }
  return { pages, headings };
}

function drawPages(pdf: PDFKit.PDFDocument, canvas: Canvas, document: Document): Uint8Array[] {
  const { pages, headings } = layOut(canvas, document);
  let [section, count] = [pdf.outline, 0];
  return pages.map((page, index) => {
    pdf.addPage({ size: [PAGE.width, PAGE.height], margin: 0 });
    if (document.watermark) canvas.across(document.watermark, PAGE.width / 2, PAGE.height / 2, WATERMARK);
    if (document.footer) canvas.text(document.footer, LEFT, PAGE.height - 11 * MM, FOOTER);
    const number = String(index + 1);
    if (index > 0) canvas.text(number, LEFT + (WIDTH - canvas.width(number, BODY)) / 2, 13.5 * MM, BODY);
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
