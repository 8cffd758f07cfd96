import { sumOf } from '../../numeric/lists';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';

export type FaceName = 'regular' | 'bold' | 'italic' | 'boldItalic';
export type FontFiles = Record<FaceName, Uint8Array>;

/** The part of pdfkit's embedded font that its own text method uses. It is not in pdfkit's declared types. */
export interface EmbeddedFont {
  id: string;
  ref(): PDFKit.PDFKitReference;
  encode(text: string, features: object): [string[], { xAdvance: number }[]];
}

interface Glyph {
  code: string;
  width: number;
}

const MISSING_GLYPH = '0000';
/** A lone character needs none of these, and reading their tables from the font is slow. */
const unshaped = () => ({ kern: false, mark: false, mkmk: false });

/** Spaces and hyphens that differ only in where a line may break are drawn, and found by search, as plain ones. */
const LOOKALIKES: Record<string, string | undefined> = {
  '\u00a0': ' ',
  '\u202f': ' ',
  '\u2009': ' ',
  '\u2011': '-',
};

/** A font face with each character looked up once. Without kerning and ligatures, as a word processor sets text. */
export class Face {
  private readonly glyphs = new Map<string, Glyph | null>();

  constructor(readonly font: EmbeddedFont) {}

  width(text: string, size: number): number {
    let width = 0;
    for (const character of text) width += this.glyph(character, text).width;
    return (width * size) / 1000;
  }

  encode(text: string): string {
    let codes = '';
    for (const character of text) codes += this.glyph(character, text).code;
    return codes;
  }

  has(character: string): boolean {
    return this.lookUp(character) !== null;
  }

  private glyph(character: string, text: string): Glyph {
    const glyph = this.lookUp(character);
    if (glyph) return glyph;
    const point = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
    throw refusal(
      words(
        `The document’s font has no character "${character}" (${point}), found in "${text}". Replace it.`,
        `В шрифте документа нет знака «${character}» (${point}), который встречается в тексте «${text}». Замените его.`,
      ),
    );
  }

  /** Null if the font lacks the character. Called for every digit of a table, so it makes no closure. */
  private lookUp(character: string): Glyph | null {
    const known = this.glyphs.get(character);
    if (known !== undefined) return known;
    const [codes, positions] = this.font.encode(LOOKALIKES[character] ?? character, unshaped());
    const width = sumOf(positions, ({ xAdvance }) => xAdvance);
    const glyph = codes.includes(MISSING_GLYPH) ? null : { code: codes.join(''), width };
    this.glyphs.set(character, glyph);
    return glyph;
  }
}
