import { lastOf } from '../../numeric/lists';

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
  /** It may be parted from the next after all, if keeping them would leave a page nearly empty. */
  yields?: boolean;
  startsPage?: boolean;
  /** Put in first when this strip opens a page: a table's header again. */
  continuation?: () => Strip[];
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
function chainsOf(strips: readonly Strip[], holds: (strip: Strip) => unknown): Strip[][] {
  const chains: Strip[][] = [];
  strips.forEach((strip, index) => {
    const [chain, before] = [chains.at(-1), strips[index - 1]];
    if (chain && before && holds(before) && !strip.startsPage) chain.push(strip);
    else chains.push([strip]);
  });
  return chains.flatMap((chain) => (heightOf(chain) > BOTTOM - TOP ? chain.map((strip) => [strip]) : [chain]));
}

/** A page that ends above this looks empty. */
const SPARSE = TOP + 0.3 * (BOTTOM - TOP);

const bottomOf = (page: readonly Placed[]): number =>
  (page.at(-1)?.top ?? TOP) + (page.at(-1)?.strip.height ?? 0);

/** Fills pages with chains, of which only the first may ask for a new page. */
function flow(chains: readonly Strip[][], forced?: Strip): Placed[][] {
  let page: Placed[] = [];
  const pages = [page];
  const place = (strip: Strip) =>
    page.push({ strip, top: bottomOf(page) + (page.length > 0 ? (strip.spaceBefore ?? 0) : 0) });
  const add = (chain: Strip[]) => {
    if (page.length > 0 && (chain[0] === forced || bottomOf(page) + heightOf(chain) > BOTTOM)) {
      const parts = bottomOf(page) < SPARSE ? chainsOf(chain, (it) => it.keepWithNext && !it.yields) : [];
      if (parts.length > 1) return parts.forEach(add);
      pages.push((page = []));
      chain[0]?.continuation?.().forEach(place);
    }
    chain.forEach(place);
  };
  chains.forEach(add);
  return pages;
}

/** A last page of a few lines takes some more from the page before it. */
function balanced(chains: readonly Strip[][]): Placed[][] {
  const pages = flow(chains);
  const [before, last] = pages.slice(-2);
  if (!before || !last || bottomOf(last) >= SPARSE) return pages;
  const openers = new Set(chains.map(([first]) => first));
  const moved = before.findLast(
    ({ strip, top }) => openers.has(strip) && bottomOf(before) - top + bottomOf(last) >= SPARSE,
  );
  const again = moved && moved.top >= SPARSE ? flow(chains, moved.strip) : pages;
  return again.length === pages.length ? again : pages;
}

export function paginate(strips: readonly Strip[]): Placed[][] {
  const parts: Strip[][][] = [[]];
  for (const chain of chainsOf(strips, (it) => it.keepWithNext)) {
    if (chain[0]?.startsPage && lastOf(parts).length > 0) parts.push([]);
    lastOf(parts).push(chain);
  }
  return parts.flatMap(balanced);
}
