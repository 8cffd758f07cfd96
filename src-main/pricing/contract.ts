import { kindOf } from '../benefits';
import type { Cover } from '../benefits/benefit';
import { AT_YEAR_START, whileAlive, type Flow } from '../valuation/flow';
import type { Tariff } from './tariff';

/** A policy as cash flows. From here on nothing knows what kind of product it is. */
export interface Contract {
  /** For a sum insured of 1. */
  benefits: Flow[];
  /** One at each instalment. */
  instalments: Flow[];
}

function instalmentFlow({ basis }: Tariff, { frequency, paying }: Cover): Flow {
  const span = { subject: 'insured', from: 0, to: paying } as const;
  if (frequency === 'single') return { ...span, pattern: AT_YEAR_START, amount: 1 };
  return { ...span, pattern: whileAlive(frequency, 'advance', basis.woolhouse), amount: frequency };
}

export function contractOf(tariff: Tariff, cover: Cover): Contract {
  return {
    benefits: tariff.programme.benefits.flatMap((benefit) =>
      kindOf(benefit).flows(benefit, cover, tariff.basis),
    ),
    instalments: [instalmentFlow(tariff, cover)],
  };
}
