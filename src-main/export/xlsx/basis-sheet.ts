import { merged } from '../../document/writer';
import type { LiveFiling } from '../../filing/live';
import { itemAt } from '../../numeric/lists';
import type { Pricing } from '../../pricing/tariff';
import { rateFormatOf } from '../../product/defaults';
import type { DeathPayment } from '../../product/schema';
import { words, type Label, type Words } from '../../text/language';
import { FORMATS, input, type Book, type Sheet } from './book';

const GUIDE = words(
  'Blue figures on yellow are inputs: change one, here or in a mortality table, and every formula follows. Figures on grey are values computed by Tarifnik, which follow nothing. The formulas are those of the filing, and the head of a column gives the number that its formula has there. Ages, terms and the dates of payments are built into them; change those in Tarifnik. Formulas use the names in the last column, and names such as D_male_40 for commutation numbers.',
  'Синие числа на желтом фоне — исходные данные: измените их здесь или в таблице смертности, и все формулы пересчитаются. Числа на сером фоне — значения, рассчитанные в Тарифнике; они не пересчитываются. Формулы те же, что в расчете тарифных ставок; номер формулы указан в заголовке графы. Возрасты, сроки и моменты выплат заложены в формулы и меняются только в Тарифнике. В формулах используются имена из последней графы, а для коммутационных чисел — имена вида D_male_40.',
);

function timingOf(payment: DeathPayment): Words {
  if (payment.at === 'death')
    return words('Claims are paid at the moment of death.', 'Выплата производится в момент смерти.');
  const when = payment.at === 'period-start' ? words('start', 'начале') : words('end', 'конце');
  const period =
    payment.perYear === 1
      ? words('year', 'года')
      : words(`1/${payment.perYear} of a year`, `периода (1/${payment.perYear} года)`);
  return words(
    `Claims are paid at the ${when.en} of the ${period.en} in which death falls.`,
    `Выплата производится в ${when.ru} ${period.ru}, в котором наступила смерть.`,
  );
}

export const LINE_WIDTHS = [70, 17, 26];

/** The first sheet: a line for each named figure. `remarks` says, by programme, what is not formulas. */
export function writeBasis(
  book: Book,
  { product, tariffs }: Pricing,
  { inputs }: LiveFiling,
  lines: readonly Label[],
  remarks: readonly Label[][],
): Sheet {
  const sheet = book.sheet(words('Basis', 'Базис'), 'basis');
  sheet.widths.push(...LINE_WIDTHS);
  sheet.say(product.name, 'title');
  const timings = tariffs.map(({ basis }) => timingOf(basis.deathPayment));
  const alike = new Set(timings.map(({ en }) => en)).size === 1;
  for (const line of [...lines, GUIDE, ...(alike ? timings.slice(0, 1) : [])]) sheet.say(line, 'note');
  sheet.heads([
    words('Quantity', 'Величина'),
    words('Value', 'Значение'),
    words('Name in formulas', 'Имя в формулах'),
  ]);
  const unit = words('Rates are shown for a sum insured of', 'Ставки приводятся на страховую сумму');
  book.line(sheet, 'rate_unit', sheet.text(unit), {
    value: rateFormatOf(product.document).per,
    format: 'General',
  });
  const listed = new Set<string>();
  for (const { caption, scopes, programme } of inputs) {
    const own = [...merged(...scopes).named.values()].filter(({ name }) => !listed.has(name));
    if (own.length === 0 && programme === undefined) continue;
    sheet.say(caption, 'caption');
    if (programme !== undefined)
      for (const remark of [...(alike ? [] : [itemAt(timings, programme)]), ...itemAt(remarks, programme)])
        sheet.say(remark, 'note');
    for (const { name, label, unit, value } of own) {
      listed.add(name);
      book.line(sheet, name, sheet.text(label), input(value, unit && FORMATS[unit]));
    }
  }
  return sheet;
}
