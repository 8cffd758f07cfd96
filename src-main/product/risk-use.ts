import type { Benefit } from './benefit-schema';
import type { RiskEntry } from './risk-schema';
import type { Product, Programme } from './schema';

/** What a programme does with the basis's risks, each given by its place among them. */
export interface RiskUse {
  /** Those that concern the insured. */
  weighed: number[];
  /** Of them, the first events that end the policy, and those that do not. */
  ending: number[];
  events: number[];
  waiver: number | undefined;
}

export const riskOfBenefit = (benefit: Benefit): string | undefined =>
  benefit.kind === 'event' ? benefit.risk : benefit.kind === 'annuity' ? benefit.after : undefined;

export const endsPolicy = (benefit: Benefit): boolean =>
  benefit.kind === 'event' && benefit.endsPolicy === true;

export const usesRisks = ({ benefits, waiver }: Programme): boolean =>
  waiver !== undefined || benefits.some((benefit) => riskOfBenefit(benefit) !== undefined);

export const placeOfRisk = (risks: readonly { id: string }[], id: string | undefined): number =>
  risks.findIndex((risk) => risk.id === id);

export function riskUseOf(
  { benefits, waiver, status }: Programme,
  risks: readonly Pick<RiskEntry, 'id' | 'kind'>[] = [],
): RiskUse {
  const places = (ids: (string | undefined)[]) =>
    risks.flatMap(({ id }, place) => (ids.includes(id) ? place : []));
  const weighed = places([...benefits.map(riskOfBenefit), status === 'payer' ? undefined : waiver]);
  const ending = places(benefits.filter(endsPolicy).map(riskOfBenefit));
  const events = weighed.filter((risk) => risks[risk]?.kind === 'first' && !ending.includes(risk));
  return { weighed, ending, events, waiver: places([waiver])[0] };
}

/** Whether the rate tables give each benefit a column of its own. */
export const showsParts = ({ document }: Product, programme: Programme): boolean =>
  programme.benefits.length > 1 && (document?.rates?.byRisk ?? usesRisks(programme));

export const usesRisk = ({ waiver, benefits }: Programme, id: string): boolean =>
  waiver === id || benefits.some((it) => riskOfBenefit(it) === id);
