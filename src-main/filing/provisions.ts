import { dependsOnPremium, describeBenefits } from '../benefits';
import { rich, series } from '../document/rich';
import type { Writer } from '../document/writer';
import type { Pricing } from '../pricing/tariff';
import { programmeName, riderName } from '../product/names';
import { placeOfRisk, usesRisks } from '../product/risk-use';
import { words } from '../text/language';
import { percentInBoth } from '../text/numbers';

const STATUS_PHRASES = {
  payer: words(
    ' The premiums are paid by another person, at whose death they stop while cover goes on.',
    ' Взносы уплачивает другое лицо; в случае его смерти их уплата прекращается, а страхование продолжает действовать.',
  ),
  'first-death': words(
    ' Several people are insured together, until the first death among them.',
    ' Несколько лиц страхуются совместно до первой смерти среди них.',
  ),
  'last-death': words(
    ' Several people are insured together, until the last death among them.',
    ' Несколько лиц страхуются совместно до последней смерти среди них.',
  ),
};

const endOfItem = (index: number, list: readonly unknown[]): string => (index === list.length - 1 ? '.' : ';');

export function writeProvisions(writer: Writer, { product, tariffs }: Pricing): void {
  const { name, programmes, riders = [], document } = product;
  writer.section(words('General provisions', 'Общие положения'));
  const several = programmes.length > 1;
  writer.say(
    rich`This document sets out how the tariff rates of the product “${name}” are calculated, states the assumptions
    and gives the rates. A contract may be made under ${several ? 'these programmes' : 'this programme'}:`,
    rich`Настоящий документ устанавливает порядок расчета тарифных ставок по продукту «${name}», содержит принятые
    допущения и результаты расчета. Договор страхования может быть заключен по
    ${several ? 'следующим программам' : 'следующей программе'}:`,
  );
  tariffs.forEach(({ programme, index, basis: { risks: all } }) => {
    const risks = describeBenefits(programme, all);
    const waived = all[placeOfRisk(all, programme.waiver)]?.name;
    const payer = programme.status === 'payer';
    const waiver = waived
      ? words(
          rich` Premiums are waived if the risk “${waived}” occurs to the ${payer ? 'payer' : 'insured'}.`,
          rich` При наступлении для ${payer ? 'плательщика' : 'застрахованного'} риска «${waived}» предусмотрено освобождение от уплаты взносов.`,
        )
      : '';
    const lifelong = programme.terms?.every((term) => term === 'life')
      ? words(' Cover is for life.', ' Страхование действует пожизненно.')
      : '';
    const insured =
      risks.length > 1
        ? words('Insured events:', 'Страховые риски:')
        : words('Insured event:', 'Страховой риск —');
    const refunded =
      (waived ?? payer) && programme.benefits.some(dependsOnPremium)
        ? words(
            ' A refund counts waived instalments as paid.',
            ' При возврате взносов те из них, от уплаты которых страхователь освобожден, считаются уплаченными.',
          )
        : '';
    const change = percentInBoth(Math.abs(programme.premiumGrowth ?? 0));
    const growing = !programme.premiumGrowth
      ? ''
      : programme.premiumGrowth > 0
        ? words(
            rich` Instalments rise by ${change} a year.`,
            rich` Взносы ежегодно увеличиваются на ${change}.`,
          )
        : words(rich` Instalments fall by ${change} a year.`, rich` Взносы ежегодно уменьшаются на ${change}.`);
    const opening = rich`${programmeName(programme)}.${programme.status ? STATUS_PHRASES[programme.status] : ''}${waiver}${refunded}${growing}`;
    if (!usesRisks(programme) || risks.length === 1)
      return writer.item(`${index + 1}.`, rich`${opening} ${insured} ${series(risks, '; ')}.${lifelong}`);
    writer.item(`${index + 1}.`, rich`${opening}${lifelong} ${insured}`);
    risks.forEach((risk, place) => writer.item('–', rich`${risk}${endOfItem(place, risks)}`));
  });
  if (riders.length > 0) {
    const names = series(
      riders.map((rider) => words(rich`“${riderName(rider)}”`, rich`«${riderName(rider)}»`)),
      ', ',
    );
    writer.say(
      rich`These one-year riders may be added: ${names}.`,
      rich`В договор могут быть включены дополнительные риски сроком на один год: ${names}.`,
    );
  }
  writer.say(
    rich`The net rate follows from the equivalence principle: when the contract is made, the expected present value
    of the policyholder’s net premiums equals that of the insurer’s payments. The gross rate adds the loading to it.`,
    rich`Нетто-ставка определяется из принципа эквивалентности: на дату заключения договора ожидаемая современная
    стоимость нетто-взносов страхователя равна ожидаемой современной стоимости выплат страховщика. Брутто-ставка
    состоит из нетто-ставки и нагрузки.`,
  );

  const standards = (document?.standards ?? [])
    .map((it) => it.trim().replace(/(?<!\sг)[.;]$/, ''))
    .filter(Boolean);
  if (standards.length === 0) return;
  writer.say(
    rich`The following regulations and actuarial standards were applied:`,
    rich`При расчете применялись следующие нормативные акты и стандарты актуарной деятельности:`,
  );
  standards.forEach((standard, index) => {
    const ending = endOfItem(index, standards);
    writer.item('–', standard.endsWith(ending) ? standard : standard + ending);
  });
}
