import { words } from '../../text/language';
import { product } from './book';
import type { Context } from './context';
import type { LifeColumns } from './lives';
import type { Stream } from './streams';
import { isPaidAtStart } from './within-year';

const DISCOUNT = words('Discount to the year’s start', 'Дисконт на начало года');

/** A stream's value at issue in commutation numbers, for any entry age. */
export function presentValueOf(
  { years, withinYear, pricing }: Context,
  { flow, scale, byYear, label }: Stream,
): (life: LifeColumns) => string {
  const { pattern, from, to, vests } = flow;
  const vestsAt = vests ? from : 0;
  if (to <= from) return () => '0';
  const amounts = byYear && years.column(label, from, to, byYear);

  if (flow.subject === 'certain') {
    const discounts = () => years.column(DISCOUNT, from, to, (year) => `v^${year}`)(to);
    const sum = amounts
      ? `SUMPRODUCT(${amounts(to)},${discounts()})`
      : to - from === 1
        ? `v^${from}`
        : `SUM(${discounts()})`;
    const value = product(scale, withinYear.ifAlive(pattern), sum);
    return (life) => (vestsAt > 0 ? `${value}*${life.at('l', vestsAt)}/${life.at('l', 0)}` : value);
  }

  return (life) => {
    const end = Math.min(to, life.length);
    if (end <= from) return '0';
    const sum = (column: 'D' | 'C', tail: 'N' | 'M') => {
      if (amounts) return `SUMPRODUCT(${amounts(end)},${life.run(column, from, end)})`;
      if (end - from === 1) return life.at(column, from);
      if (end === life.length) return life.at(tail, from);
      // At negative interest the late ages outweigh the early ones, and a difference would lose its digits.
      if (pricing.basis.interest < 0) return `SUM(${life.run(column, from, end)})`;
      return `(${life.at(tail, from)}-${life.at(tail, end)})`;
    };
    const onDeath = () => `${withinYear.besideM(pattern)}*${sum('C', 'M')}`;
    const value = isPaidAtStart(pattern)
      ? sum('D', 'N')
      : pattern.kind === 'annuity'
        ? `(${withinYear.ifAlive(pattern)}*${sum('D', 'N')}-${onDeath()})`
        : onDeath();
    return `${product(scale, value)}/${life.at('D', 0)}`;
  };
}
