import { kindOf } from '../../benefits';
import {
  byCounts,
  columnAfter,
  probabilityNotation,
  type SurvivalNotation,
} from '../../benefits/survival-notation';
import { add, isConstant, symbol, type Operand, type Sym } from '../../formula/expression';
import { survivalTo, t, y } from '../../formula/symbols';
import { DEATHS, onRisk } from '../../mortality/risks';
import { itemAt } from '../../numeric/lists';
import type { Tariff } from '../../pricing/tariff';
import { usesRisks } from '../../product/risk-use';
import type { Language } from '../../text/language';
import { deathRate, hasLaw, riskIndicesOf, riskRatesOf, yearly, type Yearly } from '../basis/risk-symbols';
import type { Style } from '../basis/style';

/** A table of exits as formulas write it: death, and some first events. */
export interface ExitSymbols {
  index: string[];
  /** The places of the risks that are its exits. */
  risks: readonly number[];
  q: Yearly;
  l: Yearly;
  d: Yearly;
  /** The probability of staying in it for t years. */
  survival: Sym;
}

/** All the symbols that a programme's risks bring. */
export interface ExitNotation {
  indices: string[];
  q: Yearly;
  rates: Yearly[];
  /** The policy's own table, unless the mortality table serves. */
  own: ExitSymbols | undefined;
  /** By risk: that table with the risk added. */
  added: Map<number, ExitSymbols>;
  /** The same as `own` for a separate payer. */
  payer: ExitSymbols | undefined;
  /** By `on`: each weight that is not simply 1. */
  weights: Map<number, Yearly>;
}

export const ENTRANTS = columnAfter('l', true, 0);

export function exitNotationOf(tariff: Tariff, style: Style, language: Language): ExitNotation {
  const { basis, programme, use } = tariff;
  const [indices, rates, q] = [
    riskIndicesOf(basis.risks, language),
    riskRatesOf(basis, style, language),
    deathRate(basis, style),
  ];
  const death = kindOf({ kind: 'death' }).risk[language];
  const plus = (risks: readonly number[]) => risks.flatMap((risk) => ['+', itemAt(indices, risk)]);
  const isSelect = (risks: readonly number[]) => q.select || risks.some((risk) => itemAt(rates, risk).select);
  const table = (index: string[], risks: readonly number[]): ExitSymbols => ({
    index,
    risks,
    q: yearly('q', index, isSelect(risks)),
    l: yearly('l', index, true),
    d: yearly('d', index, true),
    survival: symbol({ ...survivalTo.notation, upperRight: index }, t),
  });
  const needed = (index: string[], risks: readonly number[]) =>
    risks.length > 0 || (usesRisks(programme) && hasLaw(basis)) ? table(index, risks) : undefined;

  const { ending, events } = use;
  const index =
    ending.length > 1 ? [tariff.index > 0 ? `τ${tariff.index + 1}` : 'τ'] : [death, ...plus(ending)];
  const waived = [use.waiver ?? []].flat();
  const weights = new Map(ending.length > 0 ? [[DEATHS, yearly('w', [death], isSelect(ending))]] : []);
  for (const risk of use.weighed) {
    const { id, kind } = itemAt(basis.risks, risk);
    if (!programme.benefits.some((it) => it.kind === 'event' && it.risk === id)) continue;
    const share = yearly('w', [itemAt(indices, risk)], isSelect([...ending, risk]));
    weights.set(onRisk(risk), kind === 'repeated' ? itemAt(rates, risk) : share);
  }
  return {
    indices,
    q,
    rates,
    own: needed(index, ending),
    added: new Map(events.map((risk) => [risk, table([...index, ...plus([risk])], [...ending, risk])])),
    payer: programme.status === 'payer' ? needed([death, ...plus(waived)], waived) : undefined,
    weights,
  };
}

export function notationOf({ l, d, survival }: ExitSymbols, counts: boolean): SurvivalNotation {
  const alive = (time: Operand) => (isConstant(add(time), 0) ? ENTRANTS : l.after(time));
  return { ...(counts ? byCounts(alive, d.after) : probabilityNotation(survival)), ofExits: true };
}

/** A symbol about the life aged x, for the payer aged y. */
export const ofPayer = ({ notation }: Sym): Sym => symbol({ ...notation, lowerRight: [y] }, t);
