import { rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { at, divide, max, multiply, subtract, symbol } from '../../formula/expression';
import { n } from '../../formula/symbols';
import { repaymentsOf } from '../../justification/repayment';
import type { Reserving } from '../../justification/reserves';
import { words } from '../../text/language';
import { fixed } from '../../text/numbers';
import type { PlainClaim } from '../check';
import { elided } from '../listing';
import { money } from '../money';
import { claimsOf, headOf, moneyDecimals, type Subject } from './parts';

const month = symbol('h');
const ofMonth = (base: string) => symbol({ base, lowerRight: [month] }, month);
export const REPAYMENT = {
  title: words('Early repayment of the loan', 'Досрочное погашение кредита'),
  refund: ofMonth('RP'),
  paid: ofMonth('U'),
};
const { title, refund, paid } = REPAYMENT;

export function explainRepayment(writer: Writer): void {
  const months = multiply(12, n);
  writer.say(
    rich`When a loan is repaid early, the premium is refunded less a part in proportion to the time that the cover has run. After ${month} months the refund is`,
    rich`При досрочном погашении кредита страховая премия возвращается за вычетом части, пропорциональной истекшему сроку страхования. По истечении ${month} месяцев возврат равен`,
  );
  writer.equation(refund, max(0, subtract(paid, multiply(at(paid, months), divide(month, months)))), [
    paid,
    rich`the gross premiums paid in the first ${month} months`,
    rich`брутто-взносы, уплаченные за первые ${month} месяцев`,
  ]);
}

const MOST_MONTHS = 60;

/** A loan's refund beside its reserve, month by month. */
export function writeRepayment(subject: Subject, reserving: Reserving): PlainClaim[] {
  const [{ writer, priced, inFull }, months] = [subject, repaymentsOf(reserving)];
  if (!months?.length) return [];
  const shown = (value: number) => fixed(value, moneyDecimals(priced.policy.sum), writer.language);
  const above = months.filter((it) => it.refund > Math.max(0, it.reserve)).length;
  const most = money(
    Math.max(...months.map((it) => it.refund - Math.max(0, it.reserve))),
    moneyDecimals(priced.policy.sum),
  );
  const gap =
    above > 0
      ? words(
          rich`, by up to ${most}; the rate does not pay for that`,
          rich`; эта разница (до ${most}) в тарифе не учтена`,
        )
      : '';
  writer.say(
    rich`Table ${writer.nextTable} sets the refund on early repayment beside the net reserve, which is what is held for the risk that is left. The refund is the larger in ${above} of ${months.length} months${gap}.`,
    rich`В таблице ${writer.nextTable} возврат при досрочном погашении сопоставлен с нетто-резервом, сформированным под оставшийся риск. Возврат превышает резерв в ${above} из ${months.length} месяцев${gap}.`,
  );
  const rows = months.map((it) => [
    String(it.month),
    ...[it.paid, it.refund, it.reserve, it.refund - it.reserve].map(shown),
  ]);
  writer.table({
    caption: title,
    note: words('RUB, at the end of the month', 'В рублях, на конец месяца'),
    columns: [
      { heads: headOf(month, 'Month', 'Месяц'), align: 'centre' },
      { heads: headOf(paid, 'Premiums paid', 'Уплачено взносов') },
      { heads: headOf(refund, 'Refund', 'Возврат') },
      { heads: [words('Net reserve', 'Нетто-резерв')] },
      { heads: [words('Refund less reserve', 'Возврат за вычетом резерва')] },
    ],
    rows: inFull || rows.length <= MOST_MONTHS ? rows : elided(rows),
    dense: true,
  });
  return claimsOf(
    subject,
    title,
    [
      [n, priced.cover.term],
      [paid, (elapsed = 0) => reserving.paidBefore(elapsed / 12)],
    ],
    months.map((it) => [at(refund, it.month), it.refund]),
  );
}
