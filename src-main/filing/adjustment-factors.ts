import { enumeration, rich } from '../document/rich';
import type { Writer } from '../document/writer';
import type { Product } from '../product/schema';
import { words } from '../text/language';
import { fixed } from '../text/numbers';

export function writeAdjustmentFactors(
  writer: Writer,
  { adjustmentFactors = [], adjustmentCap }: Product,
): void {
  if (adjustmentFactors.length === 0) return;
  const shown = (factor: number) =>
    fixed(factor, Number.isInteger(Number((factor * 100).toPrecision(12))) ? 2 : 4, writer.language);
  writer.section(words('Adjustment factors', 'Поправочные коэффициенты'));
  writer.say(
    rich`The rates in this document are base rates. To reflect the risk of a particular contract, the insurer may multiply them by factors within the ranges in Table ${writer.nextTable}.`,
    rich`Ставки, приведенные в настоящем документе, являются базовыми. С учетом степени риска по конкретному договору страховщик вправе применять к ним поправочные коэффициенты в пределах, указанных в таблице ${writer.nextTable}.`,
  );
  const limits = words('Factor', 'Значение коэффициента');
  writer.table({
    caption: words('Ranges of adjustment factors', 'Диапазоны поправочных коэффициентов'),
    columns: [
      { heads: [words('Risk factor', 'Фактор риска')], align: 'left' },
      { heads: [limits, words('lowest', 'наименьшее')] },
      { heads: [limits, words('highest', 'наибольшее')] },
    ],
    rows: adjustmentFactors.map(({ name, from, to }) => [name, shown(from), shown(to)]),
  });
  const { from, to } = adjustmentCap ?? {};
  const bounds = [
    from === undefined ? [] : words(`at least ${shown(from)}`, `не меньше ${shown(from)}`),
    to === undefined ? [] : words(`at most ${shown(to)}`, `не больше ${shown(to)}`),
  ].flat();
  if (bounds.length > 0)
    writer.say(
      rich`The factors that apply to a contract are multiplied together, and their product is taken to be ${enumeration(bounds)}.`,
      rich`Коэффициенты, применяемые по договору, перемножаются; итоговый коэффициент принимается ${enumeration(bounds)}.`,
    );
}
