import { viewOf } from '../../export/view';
import { explainPolicy, programmeFormulas } from '../../filing/explanation';
import { itemAt } from '../../numeric/lists';
import { offerOf } from '../../pricing/offer';
import { preparePricing } from '../../pricing/tariff';
import type { PolicyForm } from '../../product/policy-schema';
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

export function quote(request: PolicyRequest) {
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
    blocks: viewOf(explainPolicy(pricing, priced, request.language), request.language),
  };
}
