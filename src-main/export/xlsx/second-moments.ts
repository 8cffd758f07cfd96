import { range } from '../../numeric/lists';
import type { Tariff } from '../../pricing/tariff';
import { words, type Words } from '../../text/language';
import { numbered } from './basis-sheet';
import { address, live, product, total, type Sheet } from './book';
import type { Context } from './context';
import type { LifeColumns } from './lives';
import { amountOf, type Stream } from './streams';
import { YEAR } from './year-columns';

// Z is the present value of the benefits and Y that of instalments of 1. Given the year of death, their moments
// do not depend on age, so one block serves every age: a rate weights it by its own deaths.

export const MOMENTS = ['ZZ', 'YY', 'ZY'] as const;
type Moment = (typeof MOMENTS)[number];
type Side = 'Z' | 'Y';

const SIDES: Record<Moment, [Side, Side]> = { ZZ: ['Z', 'Z'], YY: ['Y', 'Y'], ZY: ['Z', 'Y'] };
const BEFORE = { Z: 1, Y: 2 };
const DURING = { Z: 3, Y: 4 };
const FIRST_MOMENT = 5;

function begin(sheet: Sheet): void {
  sheet.say(words('Second moments for the safety loading', 'Вторые моменты для рисковой надбавки'), 'title', 8);
  const note = words(
    'Z is the present value of the benefits, and Y that of instalments of 1. Each row supposes death in that year.',
    'Z — современная стоимость выплат, Y — единичных взносов. Каждая строка предполагает смерть в указанном году.',
  );
  sheet.say(note, 'note', 8);
  sheet.heads([
    YEAR,
    ...['Z', 'Y'].map((side) => words(`${side} of earlier years`, `${side} за прошлые годы`)),
    ...['Z', 'Y'].map((side) => words(`Mean ${side} of this year`, `Среднее ${side} за этот год`)),
    ...['E[Z²]', 'E[Y²]', 'E[ZY]'],
  ]);
  sheet.freeze();
}

/** Writes one contract's block, and returns each moment's formula for an entry age. */
export function writeSecondMoments(
  { book, withinYear }: Context,
  tariff: Tariff,
  streams: readonly Stream[],
  caption: Words,
): (moment: Moment, life: LifeColumns) => string {
  const sheet = book.sheet(numbered(words('Variance', 'Дисперсия'), tariff), 'helper', begin);
  sheet.say(caption, 'caption', 8);
  const top = sheet.rows.length;
  const paying = (side: Side, year: number) =>
    streams.filter(
      ({ role, flow }) =>
        role === (side === 'Z' ? 'benefits' : 'instalments') && flow.from <= year && year < flow.to,
    );
  const longest = Math.max(...[...tariff.basis.mortality.values()].map(({ omega }) => Math.ceil(omega)));
  const years = Math.min(longest, Math.max(...streams.map(({ flow }) => flow.to)));
  const discounted = (power: number, terms: string[]) =>
    total(terms) === '0' ? '0' : `v^${power}*(${total(terms)})`;

  for (const year of range(0, years)) {
    const at = (column: number, step = 0) => address(top + year + step, column);
    const before = (side: Side) => {
      if (year === 0) return '0';
      const paid = paying(side, year - 1).filter(({ flow }) => flow.pattern.kind === 'annuity');
      const terms = paid.map((it) => product(amountOf(it, year - 1), withinYear.ifAlive(it.flow.pattern)));
      return total([at(BEFORE[side], -1), discounted(year - 1, terms)]);
    };
    const during = (side: Side) =>
      discounted(
        year,
        paying(side, year).map((it) => product(amountOf(it, year), withinYear.ifDead(it.flow.pattern))),
      );
    const moment = ([one, other]: [Side, Side]) => {
      const pairs = paying(one, year).flatMap((a) =>
        paying(other, year).map((b) =>
          product(amountOf(a, year), amountOf(b, year), withinYear.together(a.flow.pattern, b.flow.pattern)),
        ),
      );
      return total([
        `${at(BEFORE[one])}*(${at(BEFORE[other])}+${at(DURING[other])})`,
        `${at(DURING[one])}*${at(BEFORE[other])}`,
        discounted(2 * year, pairs),
      ]);
    };
    const formulas = [
      before('Z'),
      before('Y'),
      during('Z'),
      during('Y'),
      ...MOMENTS.map((it) => moment(SIDES[it])),
    ];
    const head = year < years ? { value: year + 1 } : sheet.text(words('later', 'позже'), 'plain');
    sheet.add(head, ...formulas.map((formula) => live(formula, '#,##0.000000')));
  }

  return (moment, life) => {
    const [end, column] = [Math.min(years, life.length), FIRST_MOMENT + MOMENTS.indexOf(moment)];
    const dying = `SUMPRODUCT(${life.run('deaths', 0, end)},${sheet.at(top, column, end)})`;
    return `(${dying}+${life.at('l', end)}*${sheet.at(top + years, column)})/${life.at('l', 0)}`;
  };
}
