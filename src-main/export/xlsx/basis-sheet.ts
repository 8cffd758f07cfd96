import { quantileOf } from '../../pricing/safety';
import type { Pricing, Tariff } from '../../pricing/tariff';
import { rateFormatOf } from '../../product/defaults';
import type { Expense } from '../../product/loading-schema';
import { BENEFIT_NAMES, EXPENSE_BASE_NAMES, programmeName } from '../../product/names';
import type { DeathPayment } from '../../product/schema';
import { capitalised, inBoth, labelIn, words, type Label, type Words } from '../../text/language';
import { FORMATS, input, live, type Book, type Cell, type Sheet } from './book';

const COLUMNS = 3;

export const joined = (...parts: Label[]): Words =>
  inBoth((language) => parts.map((part) => labelIn(part, language)).join(''));

export const expenseName = ({ name, base }: Expense): Words =>
  inBoth((language) => {
    const kind = EXPENSE_BASE_NAMES[base][language];
    return name?.trim() ? `${name} (${kind})` : capitalised(kind);
  });

/** A programme's sheets carry its number: "Rates 1". */
export const numbered = (label: Words, { index }: Tariff): Words => joined(label, ` ${index + 1}`);

const GUIDE = words(
  'Blue figures on yellow are inputs: change one, here or in a mortality table, and every formula follows. Figures on grey are values computed by Tarifnik, which follow nothing. Ages, terms and the dates of payments are built into the formulas; change those in Tarifnik. Formulas use the names in the last column, and names such as D_male_40 for commutation numbers.',
  'Синие числа на желтом фоне — исходные данные: измените их здесь или в таблице смертности, и все формулы пересчитаются. Числа на сером фоне — значения, рассчитанные в Тарифнике; они не пересчитываются. Возрасты, сроки и моменты выплат заложены в формулы и меняются только в Тарифнике. В формулах используются имена из последней графы, а для коммутационных чисел — имена вида D_male_40.',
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

/** The first sheet: a line for each named figure. */
export class BasisSheet {
  private readonly sheet: Sheet;

  constructor(
    private readonly book: Book,
    title: string,
    lines: readonly Label[],
  ) {
    this.sheet = book.sheet(words('Basis', 'Базис'), 'basis');
    this.sheet.widths.push(78, 18, 32);
    this.sheet.say(title, 'title', COLUMNS);
    for (const line of [...lines, GUIDE]) this.note(line);
    this.sheet.heads([
      words('Quantity', 'Величина'),
      words('Value', 'Значение'),
      words('Name in formulas', 'Имя в формулах'),
    ]);
  }

  caption(label: Label): void {
    this.sheet.say(label, 'caption', COLUMNS);
  }

  note(label: Label): void {
    this.sheet.say(label, 'note', COLUMNS);
  }

  /** Adds the line unless it is there, and returns the name. */
  define(name: string, label: Label, cell: Cell): string {
    const { sheet } = this;
    return this.book.named(name, () => sheet.at(sheet.add(sheet.text(label), cell, sheet.text(name)), 1));
  }

  /** A list by year, as name_1, name_2 and so on. */
  defineByYear(name: string, label: Label, values: readonly number[], format: string): void {
    values.forEach((value, year) => {
      const onward = year === values.length - 1 ? words(' on', ' и далее') : '';
      const when = values.length > 1 ? joined(words(`, year ${year + 1}`, `, ${year + 1}-й год`), onward) : '';
      this.define(`${name}_${year + 1}`, joined(label, when), input(value, format));
    });
  }
}

export const ofYearNamed = (name: string, { length }: readonly number[], year: number): string =>
  `${name}_${Math.min(year + 1, length)}`;

export function writeCommonInputs(sheet: BasisSheet, { basis, product, tariffs }: Pricing): void {
  sheet.caption(words('Interest and loading', 'Норма доходности и нагрузка'));
  sheet.define(
    'interest',
    words('Interest a year, i', 'Годовая норма доходности, i'),
    input(basis.interest, FORMATS.share),
  );
  const loading = tariffs[0]?.loading;
  if (!loading) return;
  const share = words('Loading, a share of the gross premium, f', 'Доля нагрузки в брутто-взносе, f');
  sheet.define('loading', share, input(loading.share, FORMATS.share));
  product.loading?.variants?.forEach(({ name, share }, at) => {
    const label = words(`Loading, variant “${name}”`, `Доля нагрузки, вариант «${name}»`);
    sheet.define(`loading_${at + 1}`, label, input(share, FORMATS.share));
  });
  loading.expenses.forEach((expense, at) => {
    const inMoney = expense.base === 'policy' || expense.base === 'claim';
    sheet.defineByYear(
      `expense_${at + 1}`,
      expenseName(expense),
      expense.byYear,
      inMoney ? FORMATS.money : FORMATS.share,
    );
  });
  const sum = words(
    'Sum insured: for the worked policy, and for turning expenses in money into rates',
    'Страховая сумма: для примера расчета и для перевода расходов в рублях в ставки',
  );
  sheet.define('sum_insured', sum, input(loading.referenceSum, FORMATS.money));
  const unit = words('Rates are shown for a sum insured of', 'Ставки приводятся на страховую сумму');
  sheet.define('rate_unit', unit, { value: rateFormatOf(product.document).per });
  sheet.note(timingOf(basis.deathPayment));
}

export function writeProgrammeInputs(sheet: BasisSheet, tariff: Tariff, status: Words): void {
  const { benefits, safety, surrender } = tariff.programme;
  const number = tariff.index + 1;
  sheet.caption(
    joined(numbered(words('Programme', 'Программа'), tariff), '. ', programmeName(tariff.programme)),
  );
  sheet.note(status);
  benefits.forEach((benefit, at) => {
    const name = BENEFIT_NAMES[benefit.kind];
    const size =
      benefit.kind === 'premium-refund'
        ? words(': share of the premiums paid', ': доля уплаченных взносов')
        : words(': multiple of the sum insured', ': размер в долях страховой суммы');
    sheet.define(`benefit_${number}_${at + 1}`, joined(name, size), input(benefit.amount ?? 1));
    const schedule = 'schedule' in benefit ? benefit.schedule : undefined;
    if (!schedule || !('rate' in schedule)) return;
    const rate =
      schedule.kind === 'loan'
        ? words(': the loan’s rate', ': ставка по кредиту')
        : words(': indexation', ': индексация');
    sheet.define(`schedule_rate_${number}_${at + 1}`, joined(name, rate), input(schedule.rate, FORMATS.share));
  });
  if (safety) {
    const policies = words('Safety loading: number of policies, N', 'Рисковая надбавка: число договоров, N');
    sheet.define(`policies_${number}`, policies, input(safety.policies));
    const quantile = words(
      'Safety loading: normal quantile, z',
      'Рисковая надбавка: квантиль нормального распределения, z',
    );
    sheet.define(`quantile_${number}`, quantile, input(quantileOf(safety), FORMATS.factor));
  }
  if (surrender) {
    sheet.define(
      `zillmer_${number}`,
      words('Zillmer rate', 'Ставка цильмеризации'),
      input(surrender.zillmer ?? 0, FORMATS.share),
    );
    const share = words('Share of the reserve paid on surrender', 'Доля резерва в выкупной сумме');
    sheet.defineByYear(`surrender_${number}`, share, surrender.shareByYear, FORMATS.share);
  }
}

export function writeDerived(sheet: BasisSheet): void {
  sheet.caption(words('Derived quantities', 'Производные величины'));
  sheet.define('v', words('Discount factor, v', 'Дисконтирующий множитель, v'), live('1/(1+interest)'));
}
