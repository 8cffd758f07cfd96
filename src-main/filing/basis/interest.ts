import { monthFactorBody } from '../../benefits/death-claims';
import { paymentYears, type InterestNotation } from '../../benefits/interest-notation';
import { joined, type NamedInput } from '../../document/inputs';
import { rich, series, type Part } from '../../document/rich';
import type { Writer } from '../../document/writer';
import {
  add,
  at,
  byYear,
  cases,
  divide,
  floor,
  freeSymbols,
  ln,
  multiply,
  power,
  product,
  subtract,
  when,
} from '../../formula/expression';
import { i, p, t, v } from '../../formula/symbols';
import { itemAt, lastOf } from '../../numeric/lists';
import type { Basis } from '../../product/basis';
import { isByTerm, isByYear, type Interest } from '../../product/interest';
import { duration, yearsGenitive } from '../../text/grammar';
import { words, type Words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import { valuesText } from './loading';

const INPUT: NamedInput = {
  name: 'interest',
  label: words('Interest a year, i', 'Годовая норма доходности, i'),
  unit: 'share',
};

const bandText = (upTo: number | undefined, before: number | undefined): Words =>
  upTo !== undefined
    ? words(
        `term up to ${duration(upTo).en}`,
        `срок до ${Number.isInteger(upTo) ? yearsGenitive(upTo).ru : duration(upTo).ru}`,
      )
    : before === undefined
      ? words('any term', 'любой срок')
      : words('longer terms', 'более длинные сроки');

/** As the table of assumptions gives it. */
export function interestText(interest: Interest): Part {
  if (typeof interest === 'number')
    return words(rich`${percentInBoth(interest)} a year, effective`, rich`${percentInBoth(interest)} годовых`);
  if (isByYear(interest)) return valuesText({ base: 'premium', byYear: interest.byYear });
  return series(
    interest.byTerm.map(
      ({ upTo, rate }, place, bands) =>
        rich`${bandText(upTo, bands[place - 1]?.upTo)}${words(':', ' —')} ${percentInBoth(rate)}`,
    ),
    '; ',
  );
}

function defineByTerm(writer: Writer, bands: Extract<Interest, { byTerm: unknown }>['byTerm']): void {
  const rates = bands.map(({ upTo, rate }, place) => {
    const label = joined(INPUT.label, ', ', bandText(upTo, bands[place - 1]?.upTo));
    return writer.input({ ...INPUT, name: `interest_term_${place + 1}`, label }, rate);
  });
  writer.say(
    rich`A contract has one rate of interest throughout, which is chosen by its length:`,
    rich`Норма доходности постоянна в течение всего действия договора и зависит от его продолжительности:`,
  );
  writer.equation(
    i,
    cases(
      bands.slice(0, -1).map(({ upTo = 0 }, place) => when(paymentYears, '≤', upTo, itemAt(rates, place))),
      lastOf(rates),
    ),
    [
      paymentYears,
      'the number of years to the last possible payment; cover or an annuity for life takes the last rate',
      'число лет до последней возможной выплаты; для пожизненного страхования и пожизненной ренты действует последняя ставка',
    ],
  );
}

/** Defines the rate and the discount factor. `own` is for an annuity's, whose years count from its start. */
export function writeDiscounting(
  writer: Writer,
  interest: Interest,
  notation: InterestNotation,
  own = false,
): void {
  const { i: rate, v: factor } = notation.symbols;
  const input = own
    ? {
        ...INPUT,
        label: words('Interest of the annuity in payment', 'Норма доходности в периоде выплат ренты'),
      }
    : INPUT;
  if (isByYear(interest)) {
    const year = own ? words('year', 'году выплат') : words('policy year', 'году страхования');
    writer.say(
      rich`In ${year} ${p} the reserves earn interest at the rate`,
      rich`Норма доходности в ${p}-м ${year} равна`,
    );
    writer.equation(rate, byYear(p, writer.inputsByYear(input, interest.byYear)));
    writer.say(
      rich`A payment of 1 that is due ${t} years from the start has the present value`,
      rich`Современная стоимость единичного платежа, предстоящего через ${t} лет${own ? ' после начала ренты' : ''}, равна`,
    );
    const whole = floor(t);
    writer.equation(
      factor,
      multiply(
        product(p, 1, whole, divide(1, add(1, rate))),
        power(add(1, at(rate, add(whole, 1))), subtract(whole, t)),
      ),
      [whole, rich`the whole part of ${t}`, rich`целая часть ${t}`],
    );
    return;
  }
  if (isByTerm(interest)) defineByTerm(writer, interest.byTerm);
  else writer.given(rate, interest, input);
  if (own) writer.say(rich`Its discount factor is`, rich`Дисконтирующий множитель периода выплат равен`);
  else
    writer.say(
      rich`Reserves are invested and earn interest at the rate ${i}, so a payment due in ${t} years has a present
      value of ${power(v, t)} times its amount. The discount factor is`,
      rich`Средства страховых резервов инвестируются с нормой доходности ${i}, поэтому современная стоимость платежа,
      предстоящего через ${t} лет, равна его размеру, умноженному на ${power(v, t)}. Дисконтирующий множитель равен`,
    );
  writer.equation(factor, divide(1, add(1, rate)));
}

/** For claims that are paid at once. */
export function writeForce(writer: Writer, notation: InterestNotation, counts: boolean): void {
  const { i: rate, delta: force, early } = notation.symbols;
  writer.say(rich`The force of interest is`, rich`Интенсивность процентов равна`);
  writer.equation(force, ln(add(1, rate)));
  // Below this the logarithm has fewer true digits than the series.
  writer.spare(early, cases([when(power(rate, 2), '<', 1e-10, add(1, divide(rate, 2)))], divide(rate, force)));
  if (!counts || writer.live || !freeSymbols(notation.early(p)).some(({ key }) => key === early.key)) return;
  writer.say(
    rich`A claim that is paid at once is worth more than one paid at the year’s end, on average by the factor`,
    rich`Немедленная выплата в среднем дороже выплаты в конце года; их отношение равно`,
  );
  writer.equation(early, cases([when(rate, '=', 0, 1)], divide(rate, force)));
}

export function writeMonthFactor(writer: Writer, { deathPayment }: Basis, notation: InterestNotation): void {
  const body = monthFactorBody(deathPayment, notation);
  if (!body) return;
  writer.say(
    rich`Where claims are summed by the month, a sum of 1 paid for an insured event of some month is worth, at that month’s start,`,
    rich`При помесячном расчете средняя стоимость единичной выплаты на начало месяца, в котором наступил страховой случай, равна`,
  );
  writer.equation(notation.symbols.month, body);
}
