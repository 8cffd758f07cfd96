import {
  Footer,
  Header,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  TextRun,
  Document as WordDocument,
} from 'docx';
import { TextWatermark } from 'docx/watermarks';
import { strFromU8, strToU8, unzipSync } from 'fflate';
import type { Document, Picture } from '../../document/model';
import { BOTTOM, LEFT, MM, PAGE, RIGHT, TOP } from '../pdf/page';
import { FONT } from './styles';
import { legible, twips } from './xml';

const PIXELS_IN_POINT = 96 / 72;
const WATERMARK_NAME = /(?<=id="PowerPlusWaterMarkObject)[^"]+/;

const PAGE_SETUP = {
  size: { width: twips(PAGE.width), height: twips(PAGE.height) },
  margin: {
    left: twips(LEFT),
    right: twips(PAGE.width - RIGHT),
    top: twips(TOP),
    bottom: twips(PAGE.height - BOTTOM),
    header: twips(10 * MM),
    footer: twips(10 * MM),
  },
};

function logoParagraph({ type, bytes, width, height }: Picture): Paragraph {
  const transformation = { width: width * PIXELS_IN_POINT, height: height * PIXELS_IN_POINT };
  return new Paragraph({ style: 'Logo', children: [new ImageRun({ type, data: bytes, transformation })] });
}

function header({ watermark }: Document, numbered: boolean): Header {
  const children = [
    ...(watermark ? [new TextWatermark({ text: legible(watermark), font: FONT, opacity: 0.35 })] : []),
    ...(numbered ? [new TextRun({ children: [PageNumber.CURRENT] })] : []),
  ];
  return new Header({ children: [new Paragraph({ style: 'Header', children })] });
}

const footer = (document: Document): Footer =>
  new Footer({ children: [new Paragraph({ style: 'Footer', text: legible(document.footer ?? '') })] });

/** The library names each watermark at random, and the same input must give the same bytes. */
function withSteadyNames(files: Record<string, Uint8Array>): Record<string, Uint8Array> {
  return Object.fromEntries(
    Object.entries(files).map(([path, bytes]) => {
      const number = /^word\/header(\d+)\.xml$/.exec(path)?.[1];
      return [path, number ? strToU8(strFromU8(bytes).replace(WATERMARK_NAME, number)) : bytes];
    }),
  );
}

/** The files of a Word document with everything but its text: the page, headers, footers and the logo. */
export async function shellOf(document: Document, hasContents: boolean): Promise<Record<string, Uint8Array>> {
  const logo = document.blocks.find((block) => block.kind === 'head')?.logo;
  const file = new WordDocument({
    // The contents hold estimated pages until Word, asked by this, counts them.
    features: hasContents ? { updateFields: true } : {},
    sections: [
      {
        properties: { page: PAGE_SETUP, titlePage: true },
        headers: { first: header(document, false), default: header(document, true) },
        footers: { first: footer(document), default: footer(document) },
        children: logo ? [logoParagraph(logo)] : [],
      },
    ],
  });
  return withSteadyNames(unzipSync(await Packer.pack(file, 'uint8array')));
}
