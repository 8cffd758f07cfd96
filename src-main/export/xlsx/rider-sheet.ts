import { alphaOf, riderRates, UNKNOWN_SPREAD, type RiderRates } from '../../pricing/riders';
import { rateFormatOf } from '../../product/defaults';
import { riderName } from '../../product/names';
import { rateUnit } from '../../product/rate-unit';
import type { Product } from '../../product/schema';
import { words, type Words } from '../../text/language';
import { joined } from './basis-sheet';
import { FORMATS, input, type Book, type Cell } from './book';
import { rateCode } from './rate-sheet';

export function writeRiders(book: Book, { riders = [], document }: Product): void {
  if (riders.length === 0) return;
  const format = rateFormatOf(document);
  const sheet = book.sheet(words('Riders', 'Дополнительные риски'), 'riders');
  sheet.widths.push(56, 18, 30);
  sheet.say(sheet.name, 'title', 3);
  const method = words('Methodology (I) of 1993. Yearly rates, ', 'Методика (I) 1993 года. Годовые ставки ');
  sheet.say(joined(method, rateUnit(format), '.'), 'note', 3);

  riders.forEach((rider, at) => {
    sheet.say(riderName(rider), 'caption', 3);
    const line = (quantity: string, label: Words, cell: Cell) => {
      const name = `rider_${at + 1}_${quantity}`;
      return book.named(name, () => sheet.at(sheet.add(sheet.text(label), cell, sheet.text(name)), 1));
    };
    const rate = (kind: keyof RiderRates, label: Words, formula: string) => {
      const expected = { value: riderRates(rider)[kind] * format.per, unit: format.per };
      return line(kind, label, { formula, format: rateCode(format), expected });
    };
    const q = line(
      'q',
      words('Probability of a claim, q', 'Вероятность страхового случая, q'),
      input(rider.probability),
    );
    const sum = line(
      'sum',
      words('Mean sum insured', 'Средняя страховая сумма'),
      input(rider.meanSum, FORMATS.money),
    );
    const claim = line(
      'claim',
      words('Mean claim', 'Средняя страховая выплата'),
      input(rider.meanClaim, FORMATS.money),
    );
    const deviation =
      rider.claimDeviation !== undefined &&
      line(
        'deviation',
        words('Standard deviation of a claim', 'Среднеквадратическое отклонение выплат'),
        input(rider.claimDeviation, FORMATS.money),
      );
    const n = line('contracts', words('Number of contracts, n', 'Число договоров, n'), input(rider.contracts));
    const alpha = line(
      'alpha',
      words('Coefficient of the guarantee, α', 'Коэффициент гарантии безопасности, α'),
      input(alphaOf(rider)),
    );
    const share = line('loading', words('Loading, f', 'Доля нагрузки, f'), input(rider.share, FORMATS.share));

    const base = rate(
      'base',
      words('Base part of the net rate', 'Основная часть нетто-ставки'),
      `rate_unit*${q}*${claim}/${sum}`,
    );
    const spread = deviation
      ? `SQRT((1-${q}+(${deviation}/${claim})^2)/(${n}*${q}))`
      : `${UNKNOWN_SPREAD}*SQRT((1-${q})/(${n}*${q}))`;
    const margin = rate('margin', words('Risk margin', 'Рисковая надбавка'), `${base}*${alpha}*${spread}`);
    const net = rate('net', words('Net rate', 'Нетто-ставка'), `${base}+${margin}`);
    rate('gross', words('Gross rate', 'Брутто-ставка'), `${net}/(1-${share})`);
  });
}
