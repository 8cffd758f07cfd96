// An xlsx workbook row by row. The spreadsheet library needs gigabytes for a million rows.

import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import { IMPORT_LIMITS } from '../limits';
import { columnIndex, type Cell } from '../sheet';
import { DAMAGED, entriesOf, piecesOf } from './archive';
import type { Row, RowSource } from './records';

const ENTITIES: Record<string, string | undefined> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const [MOST_COLUMNS, LONGEST_TEXT] = [16_384, 100];

const unescaped = (text: string): string =>
  text.replace(/&(?:#(x?)([\da-f]{1,5})|(\w+));/gi, (whole, hex: string, code: string, name?: string) =>
    name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(parseInt(code, hex ? 16 : 10)),
  );

const attribute = (tag: string, name: string): string =>
  new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag)?.[1] ?? '';

const textIn = (xml: string): string =>
  unescaped(xml.replace(/<(?:\w+:)?rPh\b.*?rPh>|<[^>]*>(?:\s*\n\s*(?=<))?/gs, '')).trim();

/** A million texts as bytes side by side: as strings they would take several times the room. */
class SharedTexts {
  private bytes = new Uint8Array(1 << 16);
  private readonly ends = [0];
  private readonly first: string[] = [];
  private readonly encoder = new TextEncoder();
  private readonly decoder = new TextDecoder();

  add(text: string): void {
    const start = this.ends[this.ends.length - 1] as number;
    if (start > IMPORT_LIMITS.unpackedBytes || this.ends.length > IMPORT_LIMITS.cells)
      throw refusal(
        words(
          'The workbook holds too much text. Save it as CSV.',
          'В книге слишком много текста. Сохраните ее как CSV.',
        ),
      );
    if (start + 4 * LONGEST_TEXT > this.bytes.length) {
      const larger = new Uint8Array(2 * this.bytes.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.ends.push(
      start + this.encoder.encodeInto(text.slice(0, LONGEST_TEXT), this.bytes.subarray(start)).written,
    );
  }

  at(index: number): string {
    const text = () => this.decoder.decode(this.bytes.subarray(this.ends[index], this.ends[index + 1] ?? 0));
    // Words that fill whole columns come early.
    return index < 50_000 ? (this.first[index] ??= text()) : text();
  }
}

const ELEMENT = /<(?:\w+:)?(?:row\b([^>]*)>|c\b([^>]*?)(?:\/>|>(.*?)<\/(?:\w+:)?c>))/gs;
const [PLACE, NUMBER, TYPE] = [/\sr=["']([A-Z]+)/, /\sr=["'](\d+)/, /\st=["'](\w+)/];
const VALUE = /<(?:\w+:)?v(?: [^>]*)?>([^<]*)/;

function cellOf(attributes: string, content: string, texts: SharedTexts): Cell {
  const type = TYPE.exec(attributes)?.[1] ?? 'n';
  if (type === 'inlineStr') return textIn(content);
  const value = VALUE.exec(content)?.[1] ?? '';
  if (value === '') return '';
  if (type === 's') return texts.at(Number(value));
  return type === 'n' ? Number(value) : unescaped(value).trim();
}

function* rowsOf(pieces: ReturnType<typeof piecesOf>, texts: SharedTexts): Generator<Row> {
  let [number, from] = [0, 0];
  for (const { xml, done } of pieces) {
    const rows: Row[] = [];
    let cells: Cell[] = [];
    ELEMENT.lastIndex = 0;
    for (let found; (found = ELEMENT.exec(xml));) {
      const [, row, attributes = '', content] = found;
      if (row !== undefined) {
        number = Number(NUMBER.exec(row)?.[1] ?? number + 1);
        rows.push({
          number,
          cells: (cells = []),
          done: from + ((done - from) * ELEMENT.lastIndex) / xml.length,
        });
        continue;
      }
      const letters = PLACE.exec(attributes)?.[1];
      const column = Math.min(MOST_COLUMNS, letters ? columnIndex(letters) : 0);
      while (cells.length < column) cells.push('');
      cells.push(content ? cellOf(attributes, content, texts) : '');
    }
    from = done;
    yield* rows.filter((row) => row.cells.some((cell) => cell !== ''));
  }
}

/** Undefined for an archive that is no xlsx workbook. */
export function workbookSources(bytes: Uint8Array): RowSource[] | undefined {
  const entries = entriesOf(bytes);
  const pieces = (path: string, element: string) => {
    const entry = entries.get(path);
    if (!entry) throw refusal(DAMAGED);
    return piecesOf(entry, element);
  };
  const whole = (path: string, root: string) => [...pieces(path, root)].map(({ xml }) => xml).join('');
  if (!entries.has('xl/workbook.xml')) return undefined;
  const book = whole('xl/workbook.xml', 'workbook');
  const links =
    whole('xl/_rels/workbook.xml.rels', 'Relationships').match(/<(?:\w+:)?Relationship\s[^>]*>/g) ?? [];
  const pathOf = (link = '') => attribute(link, 'Target').replace(/^(\/xl\/|\/)?/, 'xl/');

  const texts = new SharedTexts();
  const named = links.find((link) => attribute(link, 'Type').endsWith('/sharedStrings'));
  const shared = named ? pathOf(named) : 'xl/sharedStrings.xml';
  for (const { xml } of named || entries.has(shared) ? pieces(shared, 'si') : [])
    for (const [, content = ''] of xml.matchAll(/<(?:\w+:)?si\b[^>]*?(?:\/>|>(.*?)<\/(?:\w+:)?si>)/gs))
      texts.add(textIn(content));

  return (book.match(/<(?:\w+:)?sheet\s[^>]*>/g) ?? []).map((sheet) => {
    const link = links.find((it) => attribute(it, 'Id') === attribute(sheet, 'id'));
    return {
      name: unescaped(attribute(sheet, 'name')),
      from1904: /^(1|true)$/.test(attribute(book, 'date1904')),
      rows: () => rowsOf(pieces(pathOf(link), 'row'), texts),
    };
  });
}
