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
import { g, j, k, m, p, r, s, t, u } from '../formula/symbols';
import { DEATHS } from '../mortality/risks';
import { ofYear } from '../numeric/lists';
import type { BenefitOf } from '../product/benefit-schema';
import { words } from '../text/language';
import { percentInBoth } from '../text/numbers';
import { flowsUntil, oddMonths, onDeath, refundOf } from '../valuation/flow';
import { streamBefore } from '../valuation/outcomes';
import type { BenefitKind, Derivation } from './benefit';
import { claimsMeanings, claimsValue, hasPeriods, paymentTime } from './death-claims';
import { discountGrown } from './interest-notation';
import { countOf, paymentsIn, paymentsOfYear, type Dates } from './periodic-payments';
import { citeIfPrinted } from './phrases';
import { monthsOfYear, overYears, yearsBegun } from './policy-years';
import { claimTime } from './realised';

type Refund = BenefitOf<'premium-refund'>;

/** The value of 1 that grows at `interest`, paid on a death in policy year p after its part `part`. */
function claimsAfter(derivation: Derivation, interest: number, part: Expr): Expr {
  const {
    survival,
    broken,
    basis: { deathPayment },
  } = derivation;
  const [start, earned] = [subtract(p, 1), derivation.interest];
  const discount = (time: Operand) => discountGrown(earned, interest, time);
  const [months, share] = [monthsOfYear(derivation, p), derivation.weight(DEATHS, start)];
  const end = broken ? divide(months, 12) : 1;
  // Counted deaths fall evenly, so the year's number of them stands before the rest.
  const dying = (from: Operand, to: Operand) =>
    survival.counts
      ? subtract(to, from)
      : subtract(survival.alive(add(start, from)), survival.alive(add(start, to)));
  const ofYear = (value: Expr) =>
    survival.counts
      ? multiply(share, divide(survival.dying(start), survival.radix), value)
      : multiply(share, divide(value, survival.radix));
  if (deathPayment.at === 'death') {
    const discounted = discount(add(start, t));
    if (survival.counts) return ofYear(integral(t, part, end, discounted));
    const slope = ln(earned.byYear ? divide(add(1, interest), add(1, earned.symbols.i)) : discount(1));
    return ofYear(
      subtract(
        multiply(dying(part, end), discount(add(start, end))),
        multiply(slope, integral(t, part, end, multiply(dying(part, t), discounted))),
      ),
    );
  }
  const paid = discount(paymentTime(deathPayment, start, r));
  if (!hasPeriods(deathPayment)) return ofYear(multiply(dying(part, 1), paid));
  const inPeriod = dying(max(part, divide(subtract(r, 1), u)), divide(r, u));
  const last = broken ? divide(multiply(u, months), 12) : u;
  return ofYear(sum(r, add(floor(multiply(part, u)), 1), last, multiply(inPeriod, paid)));
}

/** The dates of the premiums. A single one is paid for one whole year. */
const premiumsOf = ({ mode, brokenPaying }: Derivation): Dates => ({
  perYear: mode === 'continuous' ? mode : m,
  timing: 'advance',
  woolhouse: false,
  broken: brokenPaying,
});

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
  const { basis, term, mode, year, growth } = derivation;
  // One year's part is for a contract in some later state, which the printed symbol does not describe.
  const claims = (part: Expr) =>
    year ? claimsAfter(derivation, interest, part) : at(claimsSymbol(derivation), p, part);
  const overDeaths = (first: number, last: Operand, body: Expr) =>
    overYears(derivation, p, first, last, body, { first: 1 });
  const covered = yearsBegun(derivation, term);
  if (mode === 'single') return overDeaths(1, covered, claims(constant(0)));

  const dates = premiumsOf(derivation);
  const atIssue = (time: Expr) => (interest === 0 ? 1 : power(add(1, interest), negate(time)));
  const refunded = (part: Expr) => multiply(atIssue(add(p, -1, part)), claims(part));
  const [start, paying] = [subtract(p, 1), dates.broken ? ceil(g) : g];
  const over = (from: Operand, body: (part: Expr) => Operand) =>
    mode === 'continuous'
      ? integral(s, 0, paymentsOfYear(dates, from, g), body(s))
      : sum(j, 0, subtract(paymentsOfYear(dates, from, g), 1), body(divide(j, m)));
  const inPeriods = () => {
    const [left, edge] = [subtract(g, start), (period: Operand) => divide(period, u)];
    const last = dates.broken ? min(u, ceil(multiply(u, left))) : u;
    return sum(
      r,
      1,
      last,
      integral(s, edge(subtract(r, 1)), dates.broken ? min(edge(r), left) : edge(r), refunded(s)),
    );
  };
  const sameYear =
    mode === 'continuous' && hasPeriods(basis.deathPayment) ? inPeriods() : over(start, refunded);
  const count = dates.broken
    ? min(multiply(countOf(dates), start), paymentsIn(dates, g))
    : multiply(countOf(dates), min(start, g));
  const earlier =
    interest === 0 && growth(k) === 1
      ? count
      : sum(
          k,
          0,
          subtract(min(start, paying), 1),
          multiply(
            growth(k),
            interest === 0 ? paymentsOfYear(dates, k, g) : over(k, (part) => atIssue(add(k, part))),
          ),
        );
  return add(
    overDeaths(1, paying, multiply(growth(start), sameYear)),
    overDeaths(2, covered, multiply(claims(constant(0)), earlier)),
  );
}

const isDeathCover = ({ interest = 0 }: Refund, { mode }: Derivation): boolean =>
  mode === 'single' && interest === 0;

export const premiumRefund: BenefitKind<Refund> = {
  risk: words('ref', 'возвр'),

  describe({ amount = 1, interest = 0 }, _, during) {
    const part = amount === 1 ? '' : words(rich`${percentInBoth(amount)} of `, rich`${percentInBoth(amount)} `);
    const growing =
      interest === 0
        ? ''
        : words(
            rich`, with interest at ${percentInBoth(interest)} a year`,
            rich` и процентов на них по ставке ${percentInBoth(interest)} годовых`,
          );
    return words(
      rich`death ${during}, with a refund of ${part}the gross premiums paid${growing}`,
      rich`смерть ${during} с возвратом ${part}уплаченных брутто-взносов${growing}`,
    );
  },

  flows({ amount = 1, interest = 0 }, { term, paying, frequency }, { growth }) {
    const perYear = frequency === 'single' ? 1 : frequency;
    const [whole, rest] = [Math.floor(paying), oddMonths(paying) / 12];
    const paidBy = streamBefore(perYear, 0, Math.log1p(interest));
    const [yearly, last] = [paidBy(1), paidBy(rest)];
    const paidBefore = [0];
    for (let year = 0, paid = 0; year + 1 < term; year++) {
      paid += ofYear(growth, year) * (year < whole ? yearly : year === whole ? last : 0);
      paidBefore.push((paid *= 1 + interest));
    }
    const ownYear = (from: number, to: number, until?: number) =>
      flowsUntil(refundOf(perYear, interest, until), 'insured', from, Math.min(to, term), amount, growth);
    return ownYear(0, whole).concat(
      flowsUntil(onDeath(interest), 'insured', 1, term, amount, paidBefore),
      rest > 0 ? ownYear(whole, whole + 1, rest) : [],
    );
  },

  perPremium: true,

  firstClaimYear: () => 0,

  realised({ interest = 0 }, derivation) {
    const { amount, basis, term, mode, growth } = derivation;
    const paidAt = claimTime(basis.deathPayment);
    const grown = (date: Operand) => (interest === 0 ? 1 : power(add(1, interest), subtract(paidAt, date)));
    const level = growth(k) === 1;
    const [count, time] = [min(paymentsIn(premiumsOf(derivation), g), ceil(multiply(t, m))), min(g, t)];
    const date = divide(subtract(j, 1), m);
    const premiums = {
      single: grown(0),
      instalments:
        interest === 0 && level ? count : sum(j, 1, count, multiply(growth(floor(date)), grown(date))),
      continuous: !level
        ? sum(
            k,
            0,
            subtract(ceil(time), 1),
            multiply(growth(k), integral(s, k, min(add(k, 1), time), grown(s))),
          )
        : interest === 0
          ? time
          : integral(s, 0, time, grown(s)),
    }[mode];
    return cases([when(t, '<', term, multiply(amount, derivation.interest.discount(paidAt), premiums))], 0);
  },

  value(benefit, derivation) {
    const { amount, term } = derivation;
    return isDeathCover(benefit, derivation)
      ? claimsValue(derivation, amount, { years: [1, term] }).whole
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
        rich`Each premium is refunded if death follows it, whether in the same policy year (the first term) or in a later one (the second). For ${derivation.growth(k) === 1 ? 'premiums' : 'a first premium'} of 1 all refunds are worth`,
        rich`Каждый взнос возвращается, если смерть наступает после его уплаты: в том же году страхования (первое слагаемое) или в одном из следующих (второе). При ${derivation.growth(k) === 1 ? 'единичных взносах' : 'единичном первом взносе'} современная стоимость всех возвратов равна`,
      );
    }
    writer.equation(rate, body, ...(asDeathCover ? claimsMeanings(derivation) : []));
    return undefined;
  },
};
