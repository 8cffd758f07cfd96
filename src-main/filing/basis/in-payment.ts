import {
  annuitantSurvival,
  IN_PAYMENT,
  interestInPayment,
  interestNotation,
} from '../../benefits/interest-notation';
import { rich } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { add } from '../../formula/expression';
import { n, survivalTo, t, x } from '../../formula/symbols';
import type { Sex } from '../../mortality/table';
import type { Tariff } from '../../pricing/tariff';
import type { Basis } from '../../product/basis';
import { words, type Words } from '../../text/language';
import type { LifeScopes } from '../literal';
import { interestText, writeDiscounting } from './interest';
import { writeMortality } from './mortality';
import { mortalityStyle } from './style';

const FOR_ANNUITANTS: Record<Sex, Words> = {
  male: words('men who draw the annuity', 'мужчин, получающих ренту,'),
  female: words('women who draw the annuity', 'женщин, получающих ренту,'),
  unisex: words('those who draw the annuity', 'получателей ренты'),
};

/** An annuity's own mortality as a basis of its own, whose formulas give the chance of surviving to any moment. */
export function annuitantsOf({ inPayment, fractionalAges }: Basis) {
  const basis = inPayment?.mortality && { mortality: inPayment.mortality, fractionalAges };
  return basis && { basis, style: { ...mortalityStyle(basis), probabilities: true } };
}

/** What takes over when an annuity starts. Returns the scopes of its mortality, if it has its own. */
export function writeInPayment(writer: Writer, { basis, programme }: Tariff): LifeScopes | undefined {
  if (!basis.inPayment) return undefined;
  const [interest, annuitants] = [interestInPayment(basis, programme), annuitantsOf(basis)];
  writer.subsection(words('The annuity in payment', 'Базис периода выплат ренты'));
  if (interest !== undefined) {
    const notation = interestNotation(interest, writer.live, IN_PAYMENT[writer.language]);
    const stated = notation.byYear ? '' : rich` ${notation.symbols.i} = ${interestText(interest)}`;
    writer.say(
      rich`From the end of the accumulation period, when the annuity starts, it has a rate of interest of its own${stated}.`,
      rich`С окончания периода накопления, когда начинается выплата ренты, действует отдельная норма доходности${stated}.`,
    );
    writeDiscounting(writer, interest, notation, true);
  }
  if (!annuitants) return undefined;
  writer.say(
    rich`The annuity in payment has its own mortality. ${annuitantSurvival} is the probability that its recipient survives ${t} years from its start. It is the ${survivalTo} of the rest of this subsection, for the entry age ${add(x, n)}; the other symbols below also apply in this subsection only.`,
    rich`В периоде выплат используется отдельная смертность. Через ${annuitantSurvival} обозначена вероятность того, что получатель ренты проживет ${t} лет с ее начала. Она равна определяемой ниже вероятности ${survivalTo} для возраста вступления ${add(x, n)}; остальные вводимые далее величины также относятся только к этому подразделу.`,
  );
  const { scope: common, result: bySex } = writer.scoped(() =>
    writeMortality(writer, annuitants.basis, annuitants.style, (sex) => FOR_ANNUITANTS[sex]),
  );
  return { common, bySex };
}
