import { cited, rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import type { Expr, Sym } from '../../formula/expression';
import { itemAt } from '../../numeric/lists';
import { pricePolicy } from '../../pricing/quote';
import type { RateTable } from '../../pricing/rate-tables';
import type { Tariff } from '../../pricing/tariff';
import { EXAMPLE_SUM, type RateFormat } from '../../product/defaults';
import { programmeName } from '../../product/names';
import type { Frequency } from '../../product/schema';
import { words } from '../../text/language';
import type { Style } from '../basis/style';
import type { ProgrammeProof } from '../check';
import { LiteralProgramme, type BasisScopes } from '../literal';
import { deriveBenefits, type BenefitRates } from './benefits';
import { writeExample } from './example';
import { examplePolicy } from './example-policy';
import { instalmentFactorInColumns } from './instalments';
import { deriveInstalmentRates, deriveSingleRates, type Rates } from './premiums';
import { instalmentFactor } from './rate-symbols';
import { programmeSetting, type ProgrammeSetting } from './setting';

export interface FilingSetting {
  style: Style;
  scopes: BasisScopes;
  format: RateFormat;
}

function writeInColumns(setting: ProgrammeSetting, benefits: BenefitRates, withInstalments: boolean): void {
  const { writer, style, survival } = setting;
  if (!style.commutationForms || !survival.counts) return;
  const factor: [Sym, Expr][] = withInstalments ? [[instalmentFactor, instalmentFactorInColumns(setting)]] : [];
  const forms = [...benefits.inColumns, ...factor].map((form) => ({ form, printed: writer.reuse(...form) }));
  const fresh = forms.flatMap(({ form, printed }) => (printed ? [] : [form]));
  if (fresh.length === 0) return;
  writer.subsection(words('In commutation columns', 'Выражение через коммутационные числа'));
  const earlier = forms.flatMap(({ printed }) => (printed ? cited(printed) : [])).join(',');
  const besides = earlier ? words(rich` Besides${earlier},`, rich` В дополнение к${earlier}`) : '';
  writer.say(
    rich`The sums above can be checked against the commutation columns.${besides} ${earlier ? 'these' : 'These'} forms give the same values:`,
    rich`Приведенные суммы можно проверить по коммутационным числам.${besides} ${earlier ? 'для' : 'Для'} этого служат равносильные выражения:`,
  );
  writer.equationList(fresh);
}

function derive(setting: ProgrammeSetting): (frequency: Frequency) => Rates {
  const { writer, columns } = setting;
  writer.subsection(words('Single rates', 'Единовременные ставки'));
  const benefits = deriveBenefits(setting);
  const single = columns.some(({ frequency }) => frequency === 'single')
    ? deriveSingleRates(setting, benefits)
    : undefined;
  let instalments: Rates | undefined;
  if (columns.some(({ frequency }) => frequency !== 'single')) {
    writer.subsection(words('Instalment rates', 'Ставки при уплате взносов в рассрочку'));
    instalments = deriveInstalmentRates(setting, benefits);
  }
  writeInColumns(setting, benefits, instalments !== undefined);
  return (frequency) => {
    const rates = frequency === 'single' ? single : instalments;
    if (!rates) throw new RangeError(`No formula was derived for frequency ${frequency}`);
    return rates;
  };
}

export function writeProgramme(
  writer: Writer,
  tariff: Tariff,
  tables: RateTable[],
  filing: FilingSetting,
): ProgrammeProof {
  const name = programmeName(tariff.programme);
  const setting = programmeSetting(writer, tariff, itemAt(tables, 0).columns, filing.style);
  writer.section(words(`Rates for the programme “${name}”`, `Расчет тарифных ставок по программе «${name}»`));
  const { scope, result: rates } = writer.scoped(() => derive(setting));
  const example = pricePolicy(tariff, examplePolicy(tables, EXAMPLE_SUM));
  const literal = new LiteralProgramme(writer.blocks, filing.scopes, scope);
  writeExample(setting, literal, example, rates(example.cover.frequency), filing.format);
  return { tariff, scope, tables, rates };
}
