import { strFromU8, zipSync } from 'fflate';
import type { Document } from '../../document/model';
import { bodyOf } from './body';
import { shellOf } from './shell';
import { stylesPart } from './styles';
import { element, escaped, wrap } from './xml';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
/** A zip file holds local time, so this has no zone. */
const FILE_TIME = '2000-01-01T12:00:00';

const encoded = (xml: string): Uint8Array => new TextEncoder().encode(xml);

/** In place of the library's own, which read the clock. */
function propertiesPart({ title, author, language, date }: Document): string {
  return element(
    'cp:coreProperties',
    {
      'xmlns:cp': 'http://schemas.openxmlformats.org/package/2006/metadata/core-properties',
      'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
      'xmlns:dcterms': 'http://purl.org/dc/terms/',
      'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
    },
    wrap('dc:title', escaped(title)),
    wrap('dc:creator', escaped(author)),
    wrap('dc:language', language),
    date
      ? element(
          'dcterms:created',
          { 'xsi:type': 'dcterms:W3CDTF' },
          new Date(date).toISOString().replace('.000', ''),
        )
      : '',
  );
}

/** The `docx` library makes the package. The text goes in as markup, with no object for each cell of a long table. */
export async function renderDocx(document: Document): Promise<Uint8Array> {
  const { xml, hasContents } = bodyOf(document);
  const files = await shellOf(document, hasContents);
  const shell = strFromU8(files['word/document.xml'] ?? new Uint8Array());
  const end = shell.lastIndexOf('<w:sectPr');
  if (end < 0) throw new Error('The Word package has no section to hold the text');
  return zipSync(
    {
      ...files,
      'word/document.xml': encoded(shell.slice(0, end) + xml + shell.slice(end)),
      'word/styles.xml': encoded(DECLARATION + stylesPart(document.language)),
      'docProps/core.xml': encoded(DECLARATION + propertiesPart(document)),
    },
    { mtime: FILE_TIME, level: 4 },
  );
}
