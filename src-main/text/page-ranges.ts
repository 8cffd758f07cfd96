import { range } from '../numeric/lists';

/** «1–3, 7» as page numbers; nothing typed means all. Undefined for anything else, or for a page that is not there. */
export function pagesIn(text: string, count: number): number[] | undefined {
  const parts = text.split(/[,;]/).filter((part) => part.trim());
  const spans = parts.map((part) => {
    const [, from, dash, to] = /^\s*(\d+)\s*(?:([-–—])\s*(\d*)\s*)?$/.exec(part) ?? [];
    const [first, last] = [Number(from), dash ? Number(to || count) : Number(from)];
    return first >= 1 && first <= last && last <= count ? range(first, last) : undefined;
  });
  if (parts.length === 0) return range(1, count);
  return spans.every((span) => span !== undefined) ? [...new Set(spans.flat())] : undefined;
}
