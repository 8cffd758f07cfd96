import { layoutText, row, type Layout } from '../../formula/layout';
import { itemAt, sumOf } from '../../numeric/lists';
import { formulaWidth } from './measure';

/** The share of a line that may be left empty for the sake of breaking at this sign. A term is cut only if it fills a line. */
const BREAKS: Record<string, number | undefined> = { '=': 0.65, '+': 0.35, '−': 0.3, '·': -1 };

/** As a share of the room: a lone symbol does not make a line. */
const SHORTEST_LINE = 0.27;

const widthOf = (items: readonly Layout[]): number => sumOf(items, (item) => formulaWidth(item));

function bestBreak(items: readonly Layout[], room: number): number | undefined {
  let best: { place: number; merit: number } | undefined;
  let used = 0;
  for (const [place, item] of items.entries()) {
    used += formulaWidth(item);
    const bonus = item.kind === 'operator' && place > 0 ? BREAKS[item.text] : undefined;
    if (bonus === undefined || place === items.length - 1 || itemAt(items, place - 1).kind === 'operator')
      continue;
    if (used < (bonus < 0 || layoutText(item).trim() === '=' ? SHORTEST_LINE * room : 0)) continue;
    if (used > room) return best?.place ?? place;
    const merit = used / room + bonus;
    if (!best || merit > best.merit) best = { place, merit };
  }
  return best?.place;
}

/**
 * Lines no wider than `room` ems, where signs allow. LibreOffice never breaks a formula and Word never
 * breaks a fraction, so it is done here. As Russian typography has it, the sign at a break is repeated.
 */
export function formulaLines(layout: Layout, room: number): Layout[] {
  const lines: Layout[] = [];
  let rest = layout.kind === 'row' ? layout.items : [layout];
  while (widthOf(rest) > room) {
    const place = bestBreak(rest, room);
    if (place === undefined) break;
    lines.push(row(...rest.slice(0, place + 1)));
    rest = rest.slice(place);
  }
  return [...lines, row(...rest)];
}
