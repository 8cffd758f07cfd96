import { rich } from '../document/rich';
import {
  add,
  at,
  byYear,
  ceil,
  divide,
  exp,
  integral,
  ln,
  multiply,
  negate,
  power,
  product,
  subtract,
  sum,
  symbol,
  type Expr,
  type Sym,
} from '../formula/expression';
import { delta, i, j, k, m, n, p, r, t, v } from '../formula/symbols';
import { soleYield } from '../justification/profit-measures';
import { itemAt } from '../numeric/lists';
import { yieldsOf } from '../numeric/roots';
import { words, type Words } from '../text/language';
import { percentInBoth } from '../text/numbers';
import type { Asked } from './questions';
import type { Sheet } from './sheet';

const [discount, nominal, nominalDiscount] = [
  symbol('d'),
  symbol({ base: 'i', upperRight: ['(', m, ')'] }),
  symbol({ base: 'd', upperRight: ['(', m, ')'] }),
];

/** Each kind of rate: its name, its symbol, itself from the effective rate, and the effective rate from it. */
const RATES = {
  discount: [
    words('Rate of discount', 'Учетная ставка'),
    discount,
    divide(i, add(1, i)),
    divide(discount, subtract(1, discount)),
  ],
  force: [words('Force of interest', 'Интенсивность процентов'), delta, ln(add(1, i)), subtract(exp(delta), 1)],
  nominal: [
    words('Nominal rate of interest', 'Номинальная процентная ставка'),
    nominal,
    multiply(m, subtract(power(add(1, i), divide(1, m)), 1)),
    subtract(power(add(1, divide(nominal, m)), m), 1),
  ],
  nominalDiscount: [
    words('Nominal rate of discount', 'Номинальная учетная ставка'),
    nominalDiscount,
    multiply(m, subtract(1, power(add(1, i), negate(divide(1, m))))),
    subtract(power(subtract(1, divide(nominalDiscount, m)), negate(m)), 1),
  ],
} satisfies Record<string, [Words, Sym, Expr, Expr]>;

export function convertRate(
  sheet: Sheet,
  { given = 'effective', rate, perYear = 12 }: Asked<'interest'>,
): void {
  const known = given === 'effective' ? i : RATES[given][1];
  sheet.writer.given(m, perYear);
  sheet.writer.given(known, rate);
  sheet.writer.say(
    rich`Given: ${known} = ${percentInBoth(rate)}, ${m} = ${perYear}.`,
    rich`Дано: ${known} = ${percentInBoth(rate)}, ${m} = ${perYear}.`,
  );
  if (given !== 'effective')
    sheet.answer(
      'effective',
      words('Effective rate of interest', 'Эффективная процентная ставка'),
      i,
      RATES[given][3],
      true,
    );
  sheet.answer('discountFactor', words('Discount factor', 'Дисконтирующий множитель'), v, divide(1, add(1, i)));
  for (const [key, [name, letter, body]] of Object.entries(RATES))
    if (key !== given) sheet.answer(key, name, letter, body, true);
}

const PRESENT_VALUE = words('Present value', 'Современная стоимость');

export function valueAnnuity(sheet: Sheet, question: Asked<'annuity'>): void {
  const {
    interest,
    firstRates,
    years,
    perYear = 1,
    timing = 'advance',
    deferral = 0,
    payment = 1,
    step = 0,
  } = question;
  const { writer } = sheet;
  const [wait, first, rise] = [symbol('h'), symbol('R'), symbol('Q')];
  const inputs = [
    [n, years],
    [wait, deferral],
    [first, payment],
    [rise, step],
    [m, perYear === 'continuous' ? 1 : perYear],
    [i, interest],
  ] as const;
  for (const [letter, value] of inputs) writer.given(letter, value);
  const amounts =
    step === 0
      ? words(rich`They total ${first} = ${payment} a year.`, rich`За год выплачивается ${first} = ${payment}.`)
      : words(
          rich`They total ${first} = ${payment} in the first year, and change by ${rise} = ${step} in each next one.`,
          rich`За первый год выплачивается ${first} = ${payment}, далее годовая сумма ежегодно изменяется на ${rise} = ${step}.`,
        );
  const rate = firstRates
    ? ''
    : words(
        rich`The rate of interest is ${i} = ${percentInBoth(interest)}. `,
        rich`Процентная ставка ${i} = ${percentInBoth(interest)}. `,
      );
  writer.say(
    rich`Payments run for ${n} = ${years} years after a wait of ${wait} = ${deferral}. ${amounts} ${rate}A payment due at time ${t} is discounted by`,
    rich`Срок выплат ${n} = ${years}, отсрочка ${wait} = ${deferral} (в годах). ${amounts} ${rate}Платеж в момент ${t} дисконтируется множителем`,
  );
  const [factor, rateOf] = [symbol({ base: 'v', brackets: [t] }, t), symbol({ base: 'i', lowerRight: [k] }, k)];
  if (firstRates) {
    writer.equationList([
      [
        factor,
        multiply(
          power(add(1, at(rateOf, ceil(t))), subtract(ceil(t), t)),
          product(k, 1, ceil(t), divide(1, add(1, rateOf))),
        ),
      ],
      [rateOf, byYear(k, [...firstRates, interest])],
    ]);
  } else writer.equation(factor, power(add(1, i), negate(t)));

  const start = deferral > 0 ? add(wait, p, -1) : add(p, -1);
  const late = timing === 'arrears' ? 0 : -1;
  const year =
    perYear === 'continuous'
      ? integral(t, start, add(start, 1), factor)
      : perYear === 1
        ? at(factor, add(start, 1, late))
        : multiply(divide(1, m), sum(r, 1, m, at(factor, add(start, divide(add(r, late), m)))));
  const plain = payment === 1 && step === 0;
  const named = (base: string, deferred: boolean) =>
    symbol(
      plain
        ? {
            base,
            lowerRight: [{ kind: 'angle', marks: [n] }],
            ...(perYear === 'continuous' ? { accent: 'bar' } : timing === 'advance' ? { accent: 'dots' } : {}),
            ...(perYear === 'continuous' || perYear === 1 ? {} : { upperRight: ['(', m, ')'] }),
            ...(deferred ? { lowerLeft: [wait, '|'] } : {}),
          }
        : base === 'a'
          ? 'PV'
          : 'AV',
    );
  const present = named('a', deferral > 0);
  const amount = plain ? 1 : step === 0 ? first : add(first, multiply(rise, subtract(p, 1)));
  sheet.answer('presentValue', PRESENT_VALUE, present, sum(p, 1, n, multiply(amount, year)));
  sheet.answer(
    'accumulatedValue',
    words('Value at the end of the term', 'Наращенная стоимость на конец срока'),
    named('s', false),
    divide(present, at(factor, deferral > 0 ? add(wait, n) : n)),
  );
}

export function valuePayments(sheet: Sheet, { interest, payments, at: moment }: Asked<'payments'>): void {
  const { writer } = sheet;
  const [amount, time] = [symbol({ base: 'c', lowerRight: [j] }, j), symbol({ base: 't', lowerRight: [j] }, j)];
  const [present, then] = [symbol('PV'), symbol('T')];
  writer.given(i, interest);
  writer.given(amount, (index = 1) => itemAt(payments, index - 1).amount);
  writer.given(time, (index = 1) => itemAt(payments, index - 1).time);
  writer.say(
    rich`The payment ${amount} falls due at time ${time}; ${i} = ${percentInBoth(interest)}.`,
    rich`Платеж ${amount} производится в момент ${time}; ${i} = ${percentInBoth(interest)}.`,
  );
  sheet.answer(
    'presentValue',
    PRESENT_VALUE,
    present,
    sum(j, 1, payments.length, divide(amount, power(add(1, i), time))),
  );
  if (moment !== undefined) {
    writer.given(then, moment);
    sheet.answer(
      'valueAt',
      words('Value at the chosen time', 'Стоимость на выбранный момент'),
      symbol({ base: 'V', lowerRight: [then] }),
      multiply(present, power(add(1, i), then)),
    );
  }
  const { irr, note } = soleYield(yieldsOf(payments));
  if (irr === null) return void sheet.remarks.push(note);
  writer.say(
    rich`The yield is the one rate at which ${present} is zero: ${percentInBoth(irr, 8)}.`,
    rich`Доходность — единственная ставка, при которой ${present} обращается в нуль: ${percentInBoth(irr, 8)}.`,
  );
  sheet.answers.push({ key: 'yield', name: words('Yield', 'Доходность'), value: irr, share: true });
}
