import { inflateSync } from 'node:zlib';
import {
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFHexString,
  PDFName,
  PDFRawStream,
  PDFString,
  type PDFObject,
} from '@cantoo/pdf-lib';
import { range } from '../../numeric/lists';
import { LIMITS } from '../../product/limits';
import { parseJson } from '../../product/parse';
import type { Product } from '../../product/schema';
import { validateProduct } from '../../product/validate';
import { words } from '../../text/language';
import { InputError, refusal, within } from '../../text/problem';
import { PRODUCT_FILE, RESULTS_FILE } from './record';

const MOST_UNPACKED = 300_000_000;
/** The attached product is indented and holds its tables, so it may outgrow its own file. */
const LARGEST_PRODUCT = 2 * LIMITS.fileBytes;

const isPdf = (bytes: Uint8Array): boolean => Buffer.from(bytes.subarray(0, 1024)).includes('%PDF-');

export interface PdfRecord {
  product: Product;
  results: Uint8Array;
  pages: Uint8Array[];
}

const field = (dictionary: PDFObject | undefined, name: string) =>
  dictionary instanceof PDFDict ? dictionary.lookup(PDFName.of(name)) : undefined;
const itemsOf = (list: PDFObject | undefined) =>
  list instanceof PDFArray ? range(0, list.size() - 1).map((index) => list.lookup(index)) : list ? [list] : [];

/** The attachments as a reader shows them, which is by their name tree. */
function attachmentsOf(node: PDFObject | undefined, depth = 0): [string, PDFObject | undefined][] {
  const own = itemsOf(field(node, 'Names')).flatMap((name, index, all): [string, PDFObject | undefined][] =>
    name instanceof PDFString || name instanceof PDFHexString
      ? [[name.decodeText(), field(field(all[index + 1], 'EF'), 'F')]]
      : [],
  );
  return [
    ...own,
    ...(depth < 3
      ? itemsOf(field(node, 'Kids'))
          .slice(0, 20)
          .flatMap((kid) => attachmentsOf(kid, depth + 1))
      : []),
  ];
}

async function partsOf(bytes: Uint8Array) {
  const pdf = await PDFDocument.load(bytes, { updateMetadata: false, throwOnInvalidObject: true });
  let allowance = MOST_UNPACKED;
  const unpacked = (stream: PDFObject | undefined): Uint8Array => {
    if (!(stream instanceof PDFRawStream)) throw new TypeError('A stream is missing');
    const content = field(stream.dict, 'Filter')
      ? inflateSync(stream.contents, { maxOutputLength: allowance })
      : stream.contents;
    allowance -= content.length;
    return content;
  };
  const attachments = new Map(attachmentsOf(field(field(pdf.catalog, 'Names'), 'EmbeddedFiles')));
  const [product, results] = [PRODUCT_FILE, RESULTS_FILE].map((name) => attachments.get(name));
  if (!product || !results) {
    // A file cut short may still parse, and would pass for another program's.
    if (!Buffer.from(bytes.subarray(-1024)).includes('%%EOF')) throw new RangeError('The file has no end');
    throw refusal(
      words(
        'This PDF carries no data from Tarifnik: another program made it, or its attachments were removed.',
        'В этом PDF нет данных Тарифника: он создан другой программой или из него удалены вложения.',
      ),
    );
  }
  return {
    product: unpacked(product),
    results: unpacked(results),
    pages: pdf.getPages().map(({ node }) => Buffer.concat(itemsOf(field(node, 'Contents')).map(unpacked))),
  };
}

export async function readRecord(bytes: Uint8Array): Promise<PdfRecord> {
  if (!isPdf(bytes)) throw refusal(words('This is not a PDF.', 'Это не файл PDF.'));
  const parts = await partsOf(bytes).catch((error: unknown) => {
    throw error instanceof InputError
      ? error
      : refusal(
          words(
            'This PDF is damaged or encrypted, and cannot be read.',
            'Этот PDF поврежден или зашифрован, прочитать его не удалось.',
          ),
        );
  });
  if (parts.product.length > LARGEST_PRODUCT)
    throw refusal(words('The attachment is too large.', 'Вложение слишком велико.'), [PRODUCT_FILE]);
  return { ...parts, product: within([PRODUCT_FILE], () => validateProduct(parseJson(parts.product))) };
}
