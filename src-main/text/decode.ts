export type Encoding =
  | 'utf-8'
  | 'utf-16le'
  | 'utf-16be'
  | 'windows-1251'
  | 'windows-1252'
  | 'ibm866'
  | 'koi8-r'
  | keyof typeof EAST_ASIAN;

function unicodeEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 4000);
  const zerosAt = (parity: number) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) < start.length / 8) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

const RUSSIAN = ['windows-1251', 'ibm866', 'koi8-r'] as const;

/** Older systems write DOS or KOI8 Russian. Read wrongly, its commonest letters become rare ones. */
function russianEncoding(bytes: Uint8Array): Encoding {
  const high = bytes.subarray(0, 300_000).filter((byte) => byte >= 0x80);
  const common = RUSSIAN.map((it) => new TextDecoder(it).decode(high).match(/[оеаинтср]/gi)?.length ?? 0);
  const best = Math.max(...common);
  return (best >= 8 && best > 1.4 * (common[0] ?? 0) && RUSSIAN[common.indexOf(best)]) || 'windows-1251';
}

/** These share their bytes, so each is known only by a life table's own words: age, or death. */
const EAST_ASIAN = {
  'euc-kr': /연령|나이|사망|\d세/,
  shift_jis: /年齢|死亡/,
  gbk: /年龄|死亡/,
  big5: /年齡|死亡/,
};

const eastAsianEncoding = (bytes: Uint8Array): Encoding | undefined =>
  (Object.keys(EAST_ASIAN) as (keyof typeof EAST_ASIAN)[]).find((it) =>
    EAST_ASIAN[it].test(new TextDecoder(it).decode(bytes.subarray(0, 4000))),
  );

/** Russian words are runs of high bytes; a Western language's accents stand alone among Latin letters. */
function legacyEncoding(bytes: Uint8Array): Encoding {
  const isLetter = (byte = 0) => byte >= 0xc0;
  const inRuns = bytes.some(
    (byte, index) => isLetter(byte) && isLetter(bytes[index + 1]) && isLetter(bytes[index + 2]),
  );
  const inLatinWord = /[a-z]{2}[\xc0-\xff]|[\xc0-\xff][a-z]{2}/i.test(
    new TextDecoder('latin1').decode(bytes.subarray(0, 100_000)),
  );
  return inRuns || !inLatinWord ? russianEncoding(bytes) : 'windows-1252';
}

/** A user's text file, however it was saved. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const unicode = bytes.length > 0 ? unicodeEncoding(bytes) : 'utf-8';
  try {
    return { text: new TextDecoder(unicode, { fatal: unicode === 'utf-8' }).decode(bytes), encoding: unicode };
  } catch {
    const encoding = eastAsianEncoding(bytes) ?? legacyEncoding(bytes);
    // Streaming, because Node 20's one-step decoder reads Windows-1252 as Latin-1 and loses dashes and quotes.
    return { text: new TextDecoder(encoding).decode(bytes, { stream: true }), encoding };
  }
}

/** The same for a file that comes in pieces. Its encoding shows only with the first letter that is not ASCII. */
export function* decodePieces(pieces: Iterable<Uint8Array>): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for (const piece of pieces) {
    if (!decoder && piece.some((byte) => byte >= 0x80 || byte === 0)) {
      // The piece may end inside a letter.
      const whole = piece.subarray(0, piece.findLastIndex((byte) => byte < 0x80) + 1 || undefined);
      decoder = new TextDecoder(
        decodeText(whole.some((byte) => byte >= 0x80 || byte === 0) ? whole : piece).encoding,
      );
    }
    yield decoder ? decoder.decode(piece, { stream: true }) : new TextDecoder().decode(piece);
  }
}
