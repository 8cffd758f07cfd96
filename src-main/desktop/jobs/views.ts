import { viewOf } from '../../export/view';
import { explainPolicy, programmeFormulas } from '../../filing/explanation';
import { itemAt } from '../../numeric/lists';
import type { Policy } from '../../pricing/policy';
import { pricePolicy, variantNamed } from '../../pricing/quote';
import { preparePricing } from '../../pricing/tariff';
import type { Language } from '../../text/language';
import type { Priceable } from './job';

export interface ProgrammeRequest extends Priceable {
  programme: number;
  language: Language;
}

export interface PolicyRequest extends ProgrammeRequest {
  policy: Policy & { variant?: string | undefined };
}

export function pricedPolicy({ product, library, programme, policy }: PolicyRequest) {
  const pricing = preparePricing(product, library);
  return {
    pricing,
    priced: pricePolicy(variantNamed(itemAt(pricing.tariffs, programme), policy.variant), policy),
  };
}

export function formulas({ product, library, programme, language }: ProgrammeRequest) {
  const pricing = preparePricing(product, library);
  return viewOf(programmeFormulas(pricing, itemAt(pricing.tariffs, programme), language), language);
}

export function quote(request: PolicyRequest) {
  const { pricing, priced } = pricedPolicy(request);
  return {
    premiums: priced.premiums,
    blocks: viewOf(explainPolicy(pricing, priced, request.language), request.language),
  };
}
