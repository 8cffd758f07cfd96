import { firstClaimYear } from '../../benefits';
import { columnsOf } from '../../pricing/rate-layout';
import { allExpenses, tariffLoadings, type Pricing } from '../../pricing/tariff';
import { isBroken } from '../../product/months';
import { placeOfRisk } from '../../product/risk-use';
import { modesOf } from '../programme/setting';

/** Which general statements bear on a product. One that could change no figure is not made. */
export interface Relevance {
  deathTiming: boolean;
  /** Some sum is paid on a first event. */
  events: boolean;
  /** Some term or paying term is not a whole number of years. */
  months: boolean;
  /** Some premium is not single. */
  payingTerm: boolean;
  instalments: boolean;
  /** Some formula sums payments inside a year. */
  frequentPayments: boolean;
}

export function relevanceOf({
  basis: { risks },
  product: { programmes, loading, profitTest },
}: Pricing): Relevance {
  const benefits = programmes.flatMap((it) => it.benefits);
  const modes = modesOf(programmes.flatMap(columnsOf));
  const claimExpense = [
    ...allExpenses({ loadings: tariffLoadings(loading) }),
    ...(profitTest?.expenses ?? []),
  ].some(({ base }) => base === 'claim');
  const payingTerm = modes.some((mode) => mode !== 'single');
  const kinds = benefits.flatMap((it) => (it.kind === 'event' ? risks[placeOfRisk(risks, it.risk)]?.kind : []));
  return {
    events: kinds.includes('first'),
    months: programmes.some(({ terms = [], payingTerms = [] }) => [...terms, ...payingTerms].some(isBroken)),
    // An income after a death keeps its own dates, but the expense of its claim follows the timing.
    deathTiming:
      kinds.some((kind) => kind !== 'repeated') ||
      benefits.some(({ kind }) => kind === 'death' || kind === 'premium-refund') ||
      (claimExpense && firstClaimYear(benefits) < Infinity),
    payingTerm,
    instalments: modes.includes('instalments'),
    frequentPayments: payingTerm || benefits.some((it) => 'perYear' in it && (it.perYear ?? 1) !== 1),
  };
}
