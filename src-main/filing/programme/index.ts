import { modeOf, type PremiumMode } from '../../benefits/benefit';
import type { Writer } from '../../document/writer';
import { itemAt } from '../../numeric/lists';
import { examplePolicy } from '../../pricing/example-policy';
import { pricePolicy, type PricedPolicy } from '../../pricing/quote';
import type { RateColumn } from '../../pricing/rate-layout';
import type { RateTable } from '../../pricing/rate-tables';
import type { Tariff } from '../../pricing/tariff';
import type { RateFormat } from '../../product/defaults';
import { programmeName } from '../../product/names';
import type { Frequency } from '../../product/schema';
import { words, type Words } from '../../text/language';
import type { WrittenBasis } from '../basis';
import type { ProgrammeProof } from '../check';
import { LiteralProgramme } from '../literal';
import { deriveBenefits } from './benefits';
import type { Equivalence } from './equivalence';
import { writeExample } from './example';
import { deriveExits } from './exits';
import { deriveFixedExpenses } from './expenses';
import { writeInColumns } from './in-columns';
import { writeNaturalPremium } from './natural-premium';
import { partRates } from './parts';
import { deriveRates } from './premiums';
import { introduceSafety } from './safety';
import { modesOf, settingOfTables, type ProgrammeSetting } from './setting';
import { explainLives } from './several-lives';

export interface FilingSetting {
  basis: WrittenBasis;
  format: RateFormat;
  withExample: boolean;
}

export const MODE_TITLES: Record<PremiumMode, Words> = {
  single: words('Single-premium rates', 'Единовременные ставки'),
  instalments: words('Instalment rates', 'Ставки при уплате взносов в рассрочку'),
  continuous: words('Rates for continuous premiums', 'Ставки при непрерывной уплате взносов'),
};

/** Prints the formulas for every way of paying that the programme's columns use. */
export function deriveProgramme(setting: ProgrammeSetting): (frequency: Frequency) => Equivalence {
  const { writer, columns } = setting;
  const modes = modesOf(columns);
  explainLives(setting);
  deriveExits(setting);
  writer.subsection(MODE_TITLES.single);
  const benefits = deriveBenefits(setting);
  const expenses = deriveFixedExpenses(setting);
  const { safety } = setting.tariff.programme;
  if (safety) {
    writer.subsection(words('The safety loading', 'Рисковая надбавка'));
    introduceSafety(setting, safety);
  }
  const derived = modes.map((mode) => {
    if (mode !== 'single') writer.subsection(MODE_TITLES[mode]);
    return deriveRates(setting, mode, benefits, expenses);
  });
  writeInColumns(setting);
  return (frequency) => itemAt(derived, modes.indexOf(modeOf(frequency)));
}

export interface WrittenProgramme extends ProgrammeProof {
  setting: ProgrammeSetting;
  example: PricedPolicy;
}

export function writeProgramme(
  writer: Writer,
  tariff: Tariff,
  tables: RateTable[],
  filing: FilingSetting,
): WrittenProgramme {
  const name = programmeName(tariff.programme);
  const setting = settingOfTables(writer, tariff, tables, filing.basis.style);
  writer.section(words(`Rates for the programme “${name}”`, `Расчет тарифных ставок по программе «${name}»`));
  const { scope, result: equivalence } = writer.scoped(() => deriveProgramme(setting));
  const rates = ({ frequency, part }: Pick<RateColumn, 'frequency' | 'part'>) =>
    part === undefined ? equivalence(frequency).rates : partRates(setting, modeOf(frequency), part);
  const example = pricePolicy(tariff, examplePolicy(tables, tariff.loading.referenceSum));
  if (filing.withExample) {
    writer.subsection(words('Worked example', 'Пример расчета'));
    writeExample(
      setting,
      new LiteralProgramme(writer.blocks, filing.basis, scope),
      example,
      rates(example.cover),
      filing.format,
    );
  }
  const claims = tariff.programme.naturalPremium
    ? writer.scoped(() => writeNaturalPremium(setting, example), scope).result
    : [];
  return { tariff, basis: filing.basis, scope, tables, rates, claims, setting, example };
}
