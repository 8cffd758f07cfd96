import { REPAYMENT } from '../../filing/justification/repayment';
import { coordinatesOf } from '../../filing/live';
import type { Formula } from '../../filing/live/model';
import { repaymentsOf } from '../../justification/repayment';
import { Reserving } from '../../justification/reserves';
import type { PricedPolicy } from '../../pricing/quote';
import { words } from '../../text/language';
import { FORMATS } from './book';
import { figure, programmeSheet, type Context } from './context';
import { headCell } from './heads';
import type { Slot } from './slots';

/** The worked policy's refund on early repayment. The reserve between anniversaries has no formula here. */
export function writeRepayments(context: Context, priced: PricedPolicy): void {
  const { compiler, book } = context;
  const months = repaymentsOf(new Reserving(priced));
  if (!months?.length) return;
  const sheet = programmeSheet(context, 'policy', words('Repayment', 'Погашение'), REPAYMENT.title);
  sheet.say(
    words(
      'For the worked policy, at the end of each month.',
      'Для договора из примера, на конец каждого месяца.',
    ),
    'note',
  );
  const formulas = context.compiled(sheet, () =>
    months.map(({ month }) =>
      [REPAYMENT.paid, REPAYMENT.refund].map((symbol) => compiler.cell(symbol, coordinatesOf(priced), month)),
    ),
  );
  const { number } = compiler.model.entries.get(REPAYMENT.refund.key) as Formula;
  sheet.widths.push(10, 20, 20);
  sheet.add(
    ...[
      { title: words('Month', 'Месяц') },
      { title: words('Premiums paid', 'Уплачено взносов'), expr: REPAYMENT.paid },
      { title: words('Refund', 'Возврат'), expr: REPAYMENT.refund, number },
    ].map((head) => headCell(head, book.language)),
  );
  sheet.freeze(1);
  const shown = (value: number, slot?: Slot) =>
    figure(value, 1000 * priced.policy.sum, FORMATS.money, slot?.term);
  months.forEach(({ month, paid, refund }, place) => {
    const row = sheet.add({ value: month, format: 'General' }, shown(paid), shown(refund));
    formulas?.[place]?.forEach((slot, column) =>
      compiler.workspace.slots.put(slot, sheet, row, column + 1, shown(column === 0 ? paid : refund, slot)),
    );
  });
}
