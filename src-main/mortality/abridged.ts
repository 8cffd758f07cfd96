import { itemAt, lastOf, range } from '../numeric/lists';
import { words, type Words } from '../text/language';

export const EXPANSIONS = ['monotone-cubic', 'constant-force', 'uniform'] as const;
export type Expansion = (typeof EXPANSIONS)[number];

export const EXPANSION_NAMES: Record<Expansion, Words> = {
  'monotone-cubic': words(
    'monotone cubic interpolation of ln lx (Fritsch–Butland)',
    'монотонная кубическая интерполяция ln lx (Фритч — Батленд)',
  ),
  'constant-force': words(
    'a constant force of mortality within each group',
    'постоянная интенсивность смертности внутри группы',
  ),
  uniform: words('deaths spread evenly within each group', 'равномерное распределение смертей внутри группы'),
};

/** Slopes that keep a cubic through monotone points monotone: a weighted harmonic mean of the two secants. */
function monotoneSlopes(ages: readonly number[], values: readonly number[]): number[] {
  const widths = ages.slice(1).map((age, index) => age - itemAt(ages, index));
  const secants = widths.map((width, index) => (itemAt(values, index + 1) - itemAt(values, index)) / width);
  const atEnd = (near: number, far: number) => {
    const [secant, next = secant] = [itemAt(secants, near), secants[far]];
    const slope =
      secant + ((secant - next) * itemAt(widths, near)) / (itemAt(widths, near) + (widths[far] ?? 1));
    return Math.max(3 * secant, Math.min(0, slope));
  };
  return ages.map((_, index) => {
    if (index === 0) return atEnd(0, 1);
    if (index === widths.length) return atEnd(index - 1, index - 2);
    const [left, right] = [itemAt(secants, index - 1), itemAt(secants, index)];
    const [before, after] = [itemAt(widths, index - 1), itemAt(widths, index)];
    return left * right > 0
      ? (3 * (before + after)) / ((before + 2 * after) / left + (2 * before + after) / right)
      : 0;
  });
}

/** Survivors at every whole age from those at the groups' first ages, which are kept exactly. All must be above zero. */
export function expandSurvivors(ages: readonly number[], lx: readonly number[], method: Expansion): number[] {
  const logs = lx.map(Math.log);
  const slopes = ages.length > 1 ? monotoneSlopes(ages, logs) : [];
  return range(itemAt(ages, 0), lastOf(ages)).map((age) => {
    const group = ages.findLastIndex((start) => start <= age);
    if (ages[group] === age) return itemAt(lx, group);
    const width = itemAt(ages, group + 1) - itemAt(ages, group);
    const part = (age - itemAt(ages, group)) / width;
    const between = (values: readonly number[]) =>
      itemAt(values, group) * (1 - part) + itemAt(values, group + 1) * part;
    if (method === 'uniform') return between(lx);
    const rise = itemAt(logs, group + 1) - itemAt(logs, group);
    const bend =
      (1 - part) * (width * itemAt(slopes, group) - rise) - part * (width * itemAt(slopes, group + 1) - rise);
    return Math.exp(between(logs) + (method === 'monotone-cubic' ? part * (1 - part) * bend : 0));
  });
}
