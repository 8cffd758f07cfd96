import { Inflate } from 'fflate';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';

export const DAMAGED = words('The workbook is damaged or cut off.', 'Книга повреждена или оборвана.');

/** Even packed a thousandfold, this much unpacks to a size that is safe to hold. */
const SLICE = 16_384;
const [DIRECTORY_END, DIRECTORY_ENTRY] = [0x06054b50, 0x02014b50];
const LONGEST_ELEMENT = 20_000_000;

interface Entry {
  packed: boolean;
  bytes: Uint8Array;
}

/** A zip archive's parts by its directory, still packed: the library would unpack each whole. */
export function entriesOf(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  const entries = new Map<string, Entry>();
  try {
    let end = bytes.length - 22;
    while (long(end) !== DIRECTORY_END) end--;
    for (let at = long(end + 16); long(at) === DIRECTORY_ENTRY;) {
      const [name, local] = [bytes.subarray(at + 46, at + 46 + short(at + 28)), long(at + 42)];
      const start = local + 30 + short(local + 26) + short(local + 28);
      entries.set(new TextDecoder().decode(name), {
        packed: short(at + 10) !== 0,
        bytes: bytes.subarray(start, start + long(at + 20)),
      });
      at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
    }
  } catch (error) {
    throw error instanceof RangeError ? refusal(DAMAGED) : error;
  }
  return entries;
}

/** A part's XML in pieces that each end with the closing tag `name`, with how far into the part they reach. */
export function* piecesOf({ packed, bytes }: Entry, name: string): Generator<{ xml: string; done: number }> {
  const decoder = new TextDecoder();
  let text = '';
  const take = (data: Uint8Array) => void (text += decoder.decode(data, { stream: true }));
  const inflate = new Inflate(take);
  const closing = new RegExp(`^[^]*</(?:\\w+:)?${name}>`);
  for (let at = 0; at < bytes.length; at += SLICE) {
    const [slice, last] = [bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length];
    try {
      if (packed) inflate.push(slice, last);
      else take(slice);
    } catch {
      throw refusal(DAMAGED);
    }
    const xml = closing.exec(text)?.[0] ?? '';
    text = text.slice(xml.length);
    if (text.length > LONGEST_ELEMENT) throw refusal(DAMAGED);
    if (xml) yield { xml, done: Math.min(1, (at + SLICE) / bytes.length) };
  }
}
