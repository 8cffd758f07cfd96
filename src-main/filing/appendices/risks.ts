import { joined } from '../../document/inputs';
import { rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { itemAt } from '../../numeric/lists';
import type { Pricing } from '../../pricing/tariff';
import { words, type Label } from '../../text/language';
import { riskRatesOf, usedRisks } from '../basis/risk-symbols';
import { isAdjusted, isLong, ratesBySex, statedSymbol } from '../basis/risk-tables';
import type { Style } from '../basis/style';
import { exactDecimals, writeAgeTable, type AgeColumn } from './age-columns';

/** The rates that have too many bands for the basis to list. */
export function writeRiskAppendix(
  writer: Writer,
  { basis, tariffs }: Pricing,
  style: Style,
  whose: Label,
): void {
  const symbols = riskRatesOf(basis, style, writer.language);
  const columns = usedRisks(tariffs).flatMap((place): AgeColumn[] => {
    const [risk, rate] = [itemAt(basis.risks, place), itemAt(symbols, place)];
    return ratesBySex(basis, risk)
      .filter(({ rates }) => isLong(risk, rates))
      .map(({ who, rates }) => {
        const values = rates.qx.slice(0, Math.max(0, risk.toAge - rates.firstAge));
        const name = isAdjusted(rates, rate) ? statedSymbol(rate, writer.language) : rate.symbol;
        return {
          heads: [rich`${risk.name}, ${name}`, who],
          firstAge: rates.firstAge,
          values,
          decimals: exactDecimals(values, 10),
        };
      });
  });
  if (columns.length === 0) return;
  const title = words('Yearly rates of the risks by age', 'Годовые частоты страховых рисков по возрастам');
  writer.appendix(joined(title, whose));
  const note = words(
    'Where the basis gives a risk’s last band as open, its last rate holds at all later ages.',
    'Если в базисе последняя возрастная группа указана как открытая, последняя частота действует и в старших возрастах.',
  );
  writeAgeTable(writer, title, note, columns);
}
