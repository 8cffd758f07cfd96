import { cited, rich } from '../document/rich';
import type { Meaning } from '../document/writer';
import {
  add,
  at,
  cases,
  ceil,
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
import type { BenefitKind, Derivation, PremiumMode } from './benefit';
import { claimsMeanings, claimsValue, hasPeriods, paymentTime } from './death-claims';
import { citeIfPrinted } from './phrases';
import { claimTime } from './realised';

/** The claims of policy year p for deaths after its part s, discounted by `discount` a year. */
function claimsAfter({ basis: { deathPayment }, survival }: Derivation, discount: Expr): Expr {
  const start = subtract(p, 1);
  const dying = (from: Operand, to: Operand) =>
    survival.counts
      ? multiply(subtract(to, from), survival.dying(start))
      : subtract(survival.alive(add(start, from)), survival.alive(add(start, to)));
  if (deathPayment.at === 'death') {
    const discounted = power(discount, add(start, t));
    if (survival.counts) return multiply(survival.dying(start), integral(t, s, 1, discounted));
    return subtract(
      multiply(dying(s, 1), power(discount, p)),
      multiply(ln(discount), integral(t, s, 1, multiply(dying(s, t), discounted))),
    );
  }
  const paid = power(discount, paymentTime(deathPayment, start, r));
  if (!hasPeriods(deathPayment)) return multiply(dying(s, 1), paid);
  return sum(
    r,
    add(floor(multiply(s, u)), 1),
    u,
    multiply(dying(max(s, divide(subtract(r, 1), u)), divide(r, u)), paid),
  );
}

function defineClaimsAfter(derivation: Derivation, interest: number): Sym {
  const { writer, survival, risk } = derivation;
  const claims = symbol({ base: 'G', upperRight: [risk], brackets: [p, writer.pick(',', ';'), s] }, p, s);
  const body = divide(claimsAfter(derivation, multiply(v, add(1, interest))), survival.radix);
  const printed = writer.reuse(claims, body);
  if (printed) {
    writer.say(
      rich`${claims} is given by formula${cited(printed)}.`,
      rich`Величина ${claims} определяется по формуле${cited(printed)}.`,
    );
    return claims;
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
  return claims;
}

function overInstalments({ basis, term }: Derivation, claims: Sym, interest: number, mode: PremiumMode): Expr {
  if (mode === 'single') return sum(p, 1, term, at(claims, p, 0));
  const refunded = (part: Expr) =>
    multiply(
      interest === 0 ? 1 : power(add(1, interest), negate(add(k, part))),
      add(at(claims, add(k, 1), part), sum(p, add(k, 2), term, at(claims, p, 0))),
    );
  const stream = hasPeriods(basis.deathPayment)
    ? sum(r, 1, u, integral(s, divide(subtract(r, 1), u), divide(r, u), refunded(s)))
    : integral(s, 0, 1, refunded(s));
  return sum(
    k,
    0,
    subtract(g, 1),
    mode === 'continuous' ? stream : sum(j, 0, subtract(m, 1), refunded(divide(j, m))),
  );
}

export const premiumRefund: BenefitKind<BenefitOf<'premium-refund'>> = {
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

  firstClaimYear: () => 0,

  realised({ amount = 1, interest = 0 }, { basis, term }, mode) {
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

  perPremium({ amount = 1, interest = 0 }, derivation, mode) {
    const { writer, term, rate } = derivation;
    const asDeathCover = mode === 'single' && interest === 0;
    const body = asDeathCover
      ? claimsValue(derivation, amount, { first: 1, last: term }).whole
      : multiply(amount, overInstalments(derivation, defineClaimsAfter(derivation, interest), interest, mode));
    if (citeIfPrinted(derivation, body)) return;
    if (mode === 'single') {
      writer.say(
        rich`The refund is death cover whose sum is the gross premium. For a premium of 1 it is worth`,
        rich`Возврат взноса — это страхование на случай смерти, в котором страховой суммой служит брутто-взнос. В расчете на единицу взноса его современная стоимость равна`,
      );
    } else {
      writer.say(
        rich`Each premium is refunded if death follows it, whether in the same policy year or in a later one. For premiums of 1 all refunds are worth`,
        rich`Каждый взнос возвращается, если смерть наступает после его уплаты: в том же году страхования или в одном из следующих. При единичных взносах современная стоимость всех возвратов равна`,
      );
    }
    writer.equation(rate, body, ...(asDeathCover ? claimsMeanings(derivation) : []));
  },
};
