import { cited, rich } from '../document/rich';
import type { Meaning } from '../document/writer';
import {
  add,
  at,
  cases,
  ceil,
  constant,
  divide,
  floor,
  integral,
  ln,
  max,
  min,
  multiply,
  negate,
  power,
  subtract,
  sum,
  symbol,
  when,
  type Expr,
  type Operand,
  type Sym,
} from '../formula/expression';
import { g, j, k, m, p, r, s, t, u, v } from '../formula/symbols';
import type { BenefitOf } from '../product/benefit-schema';
import { words } from '../text/language';
import { percentInBoth } from '../text/numbers';
import { flowOf, onDeath, refundOf } from '../valuation/flow';
import { streamBefore } from '../valuation/outcomes';
import type { BenefitKind, Derivation } from './benefit';
import { claimsMeanings, claimsValue, hasPeriods, paymentTime } from './death-claims';
import { citeIfPrinted } from './phrases';
import { overYears } from './policy-years';
import { claimTime } from './realised';

type Refund = BenefitOf<'premium-refund'>;

/** The value of 1 that grows at `interest`, paid on a death in policy year p after its part `part`. */
function claimsAfter({ basis: { deathPayment }, survival }: Derivation, interest: number, part: Expr): Expr {
  const [start, discount] = [subtract(p, 1), multiply(v, add(1, interest))];
  // Counted deaths fall evenly, so the year's number of them stands before the rest.
  const dying = (from: Operand, to: Operand) =>
    survival.counts
      ? subtract(to, from)
      : subtract(survival.alive(add(start, from)), survival.alive(add(start, to)));
  const ofYear = (value: Expr) =>
    survival.counts
      ? multiply(divide(survival.dying(start), survival.radix), value)
      : divide(value, survival.radix);
  if (deathPayment.at === 'death') {
    const discounted = power(discount, add(start, t));
    if (survival.counts) return ofYear(integral(t, part, 1, discounted));
    return ofYear(
      subtract(
        multiply(dying(part, 1), power(discount, p)),
        multiply(ln(discount), integral(t, part, 1, multiply(dying(part, t), discounted))),
      ),
    );
  }
  const paid = power(discount, paymentTime(deathPayment, start, r));
  if (!hasPeriods(deathPayment)) return ofYear(multiply(dying(part, 1), paid));
  const inPeriod = dying(max(part, divide(subtract(r, 1), u)), divide(r, u));
  return ofYear(sum(r, add(floor(multiply(part, u)), 1), u, multiply(inPeriod, paid)));
}

const claimsSymbol = ({ writer, risk }: Derivation): Sym =>
  symbol({ base: 'G', upperRight: [risk], brackets: [p, writer.pick(',', ';'), s] }, p, s);

function defineClaimsAfter(derivation: Derivation, interest: number): void {
  const { writer } = derivation;
  const [claims, body] = [claimsSymbol(derivation), claimsAfter(derivation, interest, s)];
  const printed = writer.reuse(claims, body);
  if (printed) {
    writer.say(
      rich`${claims} is given by formula${cited(printed)}.`,
      rich`Величина ${claims} определяется по формуле${cited(printed)}.`,
    );
    return;
  }
  const growing =
    interest === 0
      ? ''
      : words(
          rich` that grows at ${percentInBoth(interest)} a year from the contract’s start`,
          rich`, растущей с начала страхования на ${percentInBoth(interest)} в год,`,
        );
  writer.say(
    rich`The present value of a sum of 1${growing}, paid on a death in policy year ${p} after the part ${s} of that year has passed, is`,
    rich`Для случаев смерти, наступивших в ${p}-м году страхования по истечении доли ${s} этого года, современная стоимость выплаты единичной суммы${growing} равна`,
  );
  const meanings: Meaning[] = hasPeriods(derivation.basis.deathPayment)
    ? [
        [
          r,
          'the period of that year in which death occurs',
          'номер периода этого года, в котором наступила смерть',
        ],
        [floor(multiply(s, u)), rich`the whole part of ${multiply(s, u)}`, rich`целая часть ${multiply(s, u)}`],
      ]
    : [];
  writer.equation(claims, body, ...meanings);
}

function overInstalments(derivation: Derivation, interest: number): Expr {
  const { basis, term, mode, year } = derivation;
  // One year's part is for a contract in some later state, which the printed symbol does not describe.
  const claims = (part: Expr) =>
    year ? claimsAfter(derivation, interest, part) : at(claimsSymbol(derivation), p, part);
  const overDeaths = (first: number, last: Expr, body: Expr) =>
    overYears(derivation, p, first, last, body, { first: 1 });
  if (mode === 'single') return overDeaths(1, term, claims(constant(0)));
  const atIssue = (time: Expr) => (interest === 0 ? 1 : power(add(1, interest), negate(time)));
  const refunded = (part: Expr) => multiply(atIssue(add(p, -1, part)), claims(part));
  const years = min(subtract(p, 1), g);
  const grown = (over: (body: Operand) => Expr, part: Expr) =>
    sum(k, 0, subtract(years, 1), over(atIssue(add(k, part))));
  const overDates = (body: Operand) => sum(j, 0, subtract(m, 1), body);
  const overStream = (body: Operand) => integral(s, 0, 1, body);
  const inPeriods = sum(r, 1, u, integral(s, divide(subtract(r, 1), u), divide(r, u), refunded(s)));
  const [sameYear, earlier] =
    mode === 'continuous'
      ? [
          hasPeriods(basis.deathPayment) ? inPeriods : overStream(refunded(s)),
          interest === 0 ? years : grown(overStream, s),
        ]
      : [
          overDates(refunded(divide(j, m))),
          interest === 0 ? multiply(m, years) : grown(overDates, divide(j, m)),
        ];
  return add(overDeaths(1, g, sameYear), overDeaths(2, term, multiply(claims(constant(0)), earlier)));
}

const isDeathCover = ({ interest = 0 }: Refund, { mode }: Derivation): boolean =>
  mode === 'single' && interest === 0;

export const premiumRefund: BenefitKind<Refund> = {
  risk: words('ref', 'возвр'),

  describe({ amount = 1, interest = 0 }) {
    const part = amount === 1 ? '' : words(rich`${percentInBoth(amount)} of `, rich`${percentInBoth(amount)} `);
    const growing =
      interest === 0
        ? ''
        : words(
            rich`, with interest at ${percentInBoth(interest)} a year`,
            rich` и процентов на них по ставке ${percentInBoth(interest)} годовых`,
          );
    return words(
      rich`death during the term, with a refund of ${part}the gross premiums paid${growing}`,
      rich`смерть в течение срока страхования с возвратом ${part}уплаченных брутто-взносов${growing}`,
    );
  },

  flows({ amount = 1, interest = 0 }, { term, paying, frequency }) {
    const perYear = frequency === 'single' ? 1 : frequency;
    const yearly = streamBefore(perYear, 0, Math.log1p(interest))(Infinity);
    const paidBefore = [0];
    for (let year = 1, paid = 0; year < term; year++)
      paidBefore.push((paid = (paid + (year <= paying ? yearly : 0)) * (1 + interest)));
    return [
      flowOf(refundOf(perYear, interest), 'insured', 0, paying, amount),
      flowOf(onDeath(interest), 'insured', 1, term, amount, paidBefore),
    ];
  },

  perPremium: true,

  firstClaimYear: () => 0,

  realised({ interest = 0 }, { amount, basis, term, mode }) {
    const paidAt = claimTime(basis.deathPayment);
    const grown = (date: Operand) => power(add(1, interest), subtract(paidAt, date));
    const [count, time] = [min(multiply(g, m), ceil(multiply(t, m))), min(g, t)];
    const premiums = {
      single: interest === 0 ? 1 : grown(0),
      instalments: interest === 0 ? count : sum(j, 1, count, grown(divide(subtract(j, 1), m))),
      continuous: interest === 0 ? time : integral(s, 0, time, grown(s)),
    }[mode];
    return cases([when(t, '<', term, multiply(amount, power(v, paidAt), premiums))], 0);
  },

  value(benefit, derivation) {
    const { amount, term } = derivation;
    return isDeathCover(benefit, derivation)
      ? claimsValue(derivation, amount, { first: 1, last: term }).whole
      : multiply(amount, overInstalments(derivation, benefit.interest ?? 0));
  },

  derive(benefit, derivation) {
    const { writer, rate, mode } = derivation;
    const [asDeathCover, body] = [isDeathCover(benefit, derivation), premiumRefund.value(benefit, derivation)];
    if (!asDeathCover) defineClaimsAfter(derivation, benefit.interest ?? 0);
    if (citeIfPrinted(derivation, body)) return undefined;
    if (mode === 'single') {
      writer.say(
        rich`The refund is death cover whose sum is the gross premium. For a premium of 1 it is worth`,
        rich`Возврат взноса — это страхование на случай смерти, в котором страховой суммой служит брутто-взнос. В расчете на единицу взноса его современная стоимость равна`,
      );
    } else {
      writer.say(
        rich`Each premium is refunded if death follows it, whether in the same policy year (the first term) or in a later one (the second). For premiums of 1 all refunds are worth`,
        rich`Каждый взнос возвращается, если смерть наступает после его уплаты: в том же году страхования (первое слагаемое) или в одном из следующих (второе). При единичных взносах современная стоимость всех возвратов равна`,
      );
    }
    writer.equation(rate, body, ...(asDeathCover ? claimsMeanings(derivation) : []));
    return undefined;
  },
};
