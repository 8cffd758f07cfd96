import { typedBlocks } from '../../document/typed-text';
import { viewOf } from '../../export/view';
import { commutationKeys } from '../../filing/basis/commutation';
import { groupsOf } from '../../filing/basis/groups';
import { styleOf } from '../../filing/basis/style';
import { explainPolicy, programmeFormulas } from '../../filing/explanation';
import { itemAt } from '../../numeric/lists';
import { offerOf } from '../../pricing/offer';
import { preparePricing } from '../../pricing/tariff';
import { rateFormatOf } from '../../product/defaults';
import { withTablesInside } from '../../product/mortality-sources';
import type { PolicyForm } from '../../product/policy-schema';
import { SECTIONS } from '../../product/section-names';
import { canPrint } from '../../product/sections';
import { reviewOfPolicy } from '../../review';
import { stands } from '../../review/finding';
import type { Language } from '../../text/language';
import type { Priceable } from './job';

export interface ProgrammeRequest extends Priceable {
  programme: number;
  language: Language;
}

export interface PolicyRequest extends ProgrammeRequest {
  policy: PolicyForm;
}

export function pricedPolicy({ product, library, programme, policy }: PolicyRequest) {
  const pricing = preparePricing(product, library);
  return { pricing, ...offerOf(product, itemAt(pricing.tariffs, programme), policy) };
}

export function formulas({ product, library, programme, language }: ProgrammeRequest) {
  const pricing = preparePricing(product, library);
  return viewOf(programmeFormulas(pricing, itemAt(pricing.tariffs, programme), language), language);
}

/** `decimals` are those of the rate tables on screen. */
export function quote({ decimals, ...request }: PolicyRequest & { decimals: number }) {
  const format = { ...rateFormatOf(request.product.document), decimals };
  const { pricing, priced, adjustment, warnings } = pricedPolicy(request);
  return {
    premiums: priced.premiums,
    ages: priced.policy.lives.map(({ age }) => age),
    adjustment,
    warnings: [
      ...reviewOfPolicy({ ...request, pricing }, priced)
        .filter(stands)
        .map(({ message }) => message),
      ...warnings,
    ],
    blocks: viewOf(explainPolicy(pricing, priced, format, request.language), request.language),
  };
}

/** The sections that can be switched on, and those that as things stand would print nothing. */
export function sections({ product: form, library }: Priceable) {
  const product = withTablesInside(form, library);
  const groups = groupsOf(preparePricing(product, library)).map((pricing) => ({
    pricing,
    style: styleOf(pricing),
  }));
  const possible = groups.some(({ style }) => style.columns);
  const used = groups.some(({ pricing, style }) => commutationKeys(pricing, style).size > 0);
  return {
    possible: SECTIONS.filter((it) => canPrint(product, it) && (it !== 'commutation' || possible)),
    empty: SECTIONS.filter((it) => !canPrint(product, it) || (it === 'commutation' && !used)),
  };
}

export const typedText = ({ text, language }: { text: string; language: Language }) =>
  viewOf(typedBlocks(text), language);
