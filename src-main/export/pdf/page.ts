// A4 with the margins of ГОСТ Р 7.0.97, in points.
export const MM = 72 / 25.4;
export const PAGE = { width: 210 * MM, height: 297 * MM };
export const LEFT = 30 * MM;
export const RIGHT = PAGE.width - 10 * MM;
export const TOP = 20 * MM;
export const BOTTOM = PAGE.height - 20 * MM;
export const WIDTH = RIGHT - LEFT;
export const INDENT = 12.5 * MM;
export const BODY_SIZE = 12;

/** A strip across the page that is never split: a line of text, a formula, a table's row. */
export interface Strip {
  height: number;
  /** Dropped at the top of a page. */
  spaceBefore?: number;
  keepWithNext?: boolean;
  startsPage?: boolean;
  /** Put in first when this strip opens a page: a table's header again. */
  continuation?: Strip[];
  draw(top: number): void;
}

export interface Placed {
  strip: Strip;
  top: number;
}

export const heightOf = (strips: readonly Strip[]): number =>
  strips.reduce((total, strip) => total + strip.height + (strip.spaceBefore ?? 0), 0);

export const keptWithNext = (strips: readonly Strip[]): Strip[] =>
  strips.map((strip) => ({ ...strip, keepWithNext: true }));

export const spaced = (spaceBefore: number, strips: readonly Strip[]): Strip[] =>
  strips.map((strip, index) => (index === 0 ? { ...strip, spaceBefore } : strip));

/** Strips that must stay together; a chain too tall for one page is let go. */
function chainsOf(strips: readonly Strip[]): Strip[][] {
  const chains: Strip[][] = [];
  strips.forEach((strip, index) => {
    const chain = chains.at(-1);
    if (chain && strips[index - 1]?.keepWithNext && !strip.startsPage) chain.push(strip);
    else chains.push([strip]);
  });
  return chains.flatMap((chain) => (heightOf(chain) > BOTTOM - TOP ? chain.map((strip) => [strip]) : [chain]));
}

export function paginate(strips: readonly Strip[]): Placed[][] {
  let page: Placed[] = [];
  const pages = [page];
  let top = TOP;
  const place = (strip: Strip) => {
    if (page.length > 0) top += strip.spaceBefore ?? 0;
    page.push({ strip, top });
    top += strip.height;
  };
  for (const chain of chainsOf(strips)) {
    if (page.length > 0 && (chain[0]?.startsPage || top + heightOf(chain) > BOTTOM)) {
      pages.push((page = []));
      top = TOP;
      chain[0]?.continuation?.forEach(place);
    }
    chain.forEach(place);
  }
  return pages;
}
