import { rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { mixProfit, pricedMix } from '../../justification/mix';
import type { Test } from '../../justification/profit';
import { yieldOf } from '../../justification/profit-measures';
import { itemAt, sumOf } from '../../numeric/lists';
import { policyName } from '../../pricing/policy';
import type { PricedPolicy } from '../../pricing/quote';
import type { Tariff } from '../../pricing/tariff';
import { words } from '../../text/language';
import { fixed, percentInBoth } from '../../text/numbers';
import { bold } from '../listing';
import { money } from '../money';

/** The programme's expected sales, tested as one portfolio. */
export function writeMix(writer: Writer, tariff: Tariff, test: Test): void {
  const mix = pricedMix(tariff);
  if (mix.length === 0) return;
  const { npv, margin, signature, policies } = mixProfit(mix, test);
  const { irr, irrNote } = yieldOf(signature);
  const rate = percentInBoth(irr ?? 0, 4);
  const ofYield =
    irrNote ??
    words(rich`The internal rate of return is ${rate}.`, rich`Внутренняя норма доходности равна ${rate}.`);
  writer.say(
    rich`Over the expected sales in Table ${writer.nextTable}, the margin is ${percentInBoth(margin, 4)}, and the present value of profit on the mean contract ${money(npv)}. ${ofYield}`,
    rich`По ожидаемой структуре продаж (таблица ${writer.nextTable}) маржа равна ${percentInBoth(margin, 4)}, а современная стоимость прибыли в среднем на договор — ${money(npv)} ${ofYield}`,
  );
  const shown = (...values: number[]) => values.map((it) => fixed(it, 2, writer.language));
  const mean = (value: (priced: PricedPolicy) => number) =>
    sumOf(mix, ({ priced, share }) => share * value(priced));
  writer.table({
    caption: words('Profit over the expected sales', 'Прибыль по ожидаемой структуре продаж'),
    columns: [
      { heads: [words('Contract', 'Договор')], align: 'left' },
      ...[
        words('Share, %', 'Доля, %'),
        words('Sum insured, RUB', 'Страховая сумма, руб.'),
        words('NPV, RUB', 'NPV, руб.'),
        words('Margin, %', 'Маржа, %'),
      ].map((head) => ({ heads: [head] })),
    ],
    rows: [
      ...mix.map(({ priced, share }, place) => {
        const own = itemAt(policies, place);
        const name = policyName({ ...priced.policy, variant: priced.tariff.loading.name })[writer.language];
        return [name, ...shown(100 * share, priced.policy.sum, own.npv, 100 * own.margin)];
      }),
      [
        writer.pick('The mean contract', 'В среднем'),
        ...shown(
          100,
          mean(({ policy }) => policy.sum),
          npv,
          100 * margin,
        ),
      ].map(bold),
    ],
    dense: true,
  });
}
