import { interestNotation } from '../../benefits/interest-notation';
import { rich } from '../../document/rich';
import { merged, type Scope, type Writer } from '../../document/writer';
import { itemAt, remembered } from '../../numeric/lists';
import type { RateTable } from '../../pricing/rate-tables';
import { allExpenses, type Pricing, type Tariff } from '../../pricing/tariff';
import { stepsOf } from '../../product/benefit-schema';
import { isBroken } from '../../product/months';
import { canonical } from '../../text/canonical';
import { words } from '../../text/language';
import type { BasisScopes } from '../literal';
import { writeAssumptions } from './assumptions';
import { commutationKeys, writeCommutation } from './commutation';
import { groupsOf, programmesPhrase } from './groups';
import { writeInPayment } from './in-payment';
import { writeDiscounting, writeForce, writeMonthFactor } from './interest';
import { writeLoading } from './loading';
import { writeMortality } from './mortality';
import { writeNotation } from './notation';
import { relevanceOf } from './relevance';
import { usedRisks } from './risk-symbols';
import { writeRisks } from './risks';
import { countsIn, styleOf, type Style } from './style';

/** The basis of one group of programmes, as it was written. */
export interface WrittenBasis extends BasisScopes {
  pricing: Pricing;
  style: Style;
  /** What its inputs' names end in. */
  suffix: string;
}

/** Some formula of the programme sums evenly spread claims month by month. */
function sumsMonths(tariff: Tariff, style: Style): boolean {
  const { benefits, terms = [] } = tariff.programme;
  return countsIn(tariff, style) && (terms.some(isBroken) || benefits.some((it) => stepsOf(it) > 1));
}

/** Writes a part unless the first group had one with the same inputs, and gives its scope and result either way. */
type Once = <T>(inputs: unknown[], write: () => T) => { scope: Scope; result: T };

function writeGroup(
  writer: Writer,
  pricing: Pricing,
  once: Once,
  suffix: string,
  all: readonly RateTable[],
): WrittenBasis {
  const [{ basis, product, tariffs }, relevant] = [pricing, relevanceOf(pricing)];
  const style = { ...styleOf(pricing), ...(writer.live && { share: true }) };
  const notation = interestNotation(basis.interest, writer.live);
  const { deathPayment, fractionalAges } = basis;
  const own = all.filter(({ programme }) => tariffs.some(({ index }) => index === programme));
  const stated = writer.scoped(() => writeAssumptions(writer, pricing, style, relevant, own));
  const discounting = once(['interest', basis.interest], () =>
    writeDiscounting(writer, basis.interest, notation),
  );
  const counts = tariffs.some((tariff) => countsIn(tariff, style));
  const inMonths = tariffs.some((tariff) => sumsMonths(tariff, style));
  const timing = once(['timing', basis.interest, deathPayment, relevant.deathTiming, counts, inMonths], () => {
    if (relevant.deathTiming && deathPayment.at === 'death') writeForce(writer, notation, counts);
    if (relevant.deathTiming && inMonths) writeMonthFactor(writer, basis, notation);
  });
  const tables = [product.basis.mortality, fractionalAges, style.probabilities];
  const mortality = once(tables, () => {
    writer.subsection(words('Mortality', 'Смертность'));
    return writeMortality(writer, basis, style);
  });
  const risks = once([...tables, product.basis.risks, basis.riskRates, usedRisks(tariffs)], () => {
    const bySex = new Map([...mortality.result].map(([sex, scope]) => [sex, merged(scope)]));
    writeRisks(writer, pricing, style, bySex);
    return bySex;
  });
  const inPayment = writer.scoped(() =>
    writer.suffixed('_annuity', () => writeInPayment(writer, itemAt(tariffs, 0))),
  );
  const loading = once(['loading', product.loading], () => writeLoading(writer, product.loading));
  const keys = commutationKeys(pricing, style, writer.live);
  const columns = once(['columns', [...keys].sort(), deathPayment, basis.interest === 0], () =>
    writeCommutation(writer, pricing, keys),
  );
  const parts = [stated, discounting, timing, mortality, risks, inPayment, loading, columns];
  return {
    pricing,
    style,
    suffix,
    common: merged(...parts.map(({ scope }) => scope)),
    bySex: risks.result,
    variants: loading.result,
    annuitants: inPayment.result,
  };
}

const isItemised = ({ tariffs }: Pricing): boolean => allExpenses(itemAt(tariffs, 0)).length > 0;

/** The basis of each programme, by its place among the tariffs. Later groups print only what differs. */
export function writeBases(
  writer: Writer,
  pricing: Pricing,
  tables: readonly RateTable[] = [],
): WrittenBasis[] {
  const [groups, ofFirst] = [groupsOf(pricing), new Map<string, unknown>()];
  const section = writer.nextSection;
  const written = groups.map((group, place) => {
    const whose = programmesPhrase(group);
    if (place === 0) {
      writer.section(words('Notation and basis', 'Обозначения и базис расчета'));
      writeNotation(writer, groups);
      if (groups.length > 1)
        writer.say(
          rich`The rest of this section is the basis of ${whose}. The other programmes’ follow it.`,
          rich`Далее в этом разделе изложен базис расчета по ${whose}. Базис остальных программ приведен следом.`,
        );
    } else {
      writer.section(words(`The basis of ${whose.en}`, `Базис расчета по ${whose.ru}`));
      const none =
        isItemised(itemAt(groups, 0)) && !isItemised(group)
          ? words(
              ' Its itemised expenses do not apply here.',
              ' Указанные там расходы по статьям здесь не применяются.',
            )
          : '';
      writer.say(
        rich`The notation is that of section ${section}, and so is every part of the basis that is not restated here.${none}`,
        rich`Обозначения и все элементы базиса, не приведенные ниже, — те же, что в разделе ${section}.${none}`,
      );
    }
    const known = place === 0 ? ofFirst : new Map(ofFirst);
    const once: Once = (inputs, write) =>
      remembered(known, canonical(inputs), () => writer.scoped(write)) as never;
    const suffix = place === 0 ? '' : `_p${itemAt(group.tariffs, 0).index + 1}`;
    return writer.suffixed(suffix, () => writeGroup(writer, group, once, suffix, tables));
  });
  return pricing.tariffs.map(
    (tariff) => written.find((it) => it.pricing.tariffs.includes(tariff)) as WrittenBasis,
  );
}
