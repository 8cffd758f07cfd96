import { itemAt } from '@main/numeric/lists';
import type { RiskEntry, RiskSource } from '@main/product/risk-schema';
import { riskOfBenefit } from '@main/product/risk-use';
import type { Product } from '@main/product/schema';
import { labelIn, type Language } from '@main/text/language';
import { withValueAt } from '@main/text/paths';
import { unusedId } from '../../form/form.svelte';
import type { UsualRisk } from './usual';

// Changes that reach both the basis and the programmes, and are undone in one step.

/** A field left to fill in, as the form keeps text that is no number yet. */
export const blank = (field: 'rate' | 'bands' | 'shareOfMortality') =>
  ({ [field]: field === 'bands' ? [] : '' }) as unknown as RiskSource;

export function newRisk(
  usual: UsualRisk,
  others: RiskEntry[],
  language: Language,
  rates: RiskEntry['rates'] = { unisex: blank('rate') },
): RiskEntry {
  const id = others.some((it) => it.id === usual.id) ? unusedId(usual.id, others) : usual.id;
  const [name, index] = [usual.name, usual.index].map((it) => it && labelIn(it, language));
  return { id, name, index, kind: usual.kind, rates };
}

/** The product with this risk, and with a benefit for it in one programme if that can have one. */
export function withRisk(
  product: Product,
  usual: UsualRisk,
  programme: number,
  rates?: RiskEntry['rates'],
): Product {
  const { risks = [] } = product.basis;
  const risk = newRisk(usual, risks, product.document?.language ?? 'ru', rates);
  const { benefits, status = 'payer', basis: own } = itemAt(product.programmes, programme);
  const whole = withValueAt(product, ['basis', 'risks'], [...risks, risk]);
  if (status !== 'payer' || own?.risks) return whole;
  return withValueAt(
    whole,
    ['programmes', programme, 'benefits'],
    [...benefits, { kind: 'event', risk: risk.id }],
  );
}

/** A programme's only benefit stays, and is then shown as lacking its risk. */
export function withoutRisk(product: Product, place: number): Product {
  const { risks = [], riskRates, ...basis } = product.basis;
  const [{ id }, rest] = [itemAt(risks, place), risks.toSpliced(place, 1)];
  return {
    ...product,
    basis: rest.length > 0 ? { ...basis, risks: rest, riskRates } : basis,
    programmes: product.programmes.map((whole) => {
      if (whole.basis?.risks) return whole;
      const { waiver, ...programme } = whole;
      const others = programme.benefits.filter((benefit) => riskOfBenefit(benefit) !== id);
      const benefits = others.length > 0 ? others : programme.benefits;
      return { ...programme, benefits, ...(waiver !== undefined && waiver !== id && { waiver }) };
    }),
  };
}
