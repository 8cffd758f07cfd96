import { modeOf, type Derivation, type PremiumMode } from '../../benefits/benefit';
import { countNotation, probabilityNotation, type SurvivalNotation } from '../../benefits/survival-notation';
import type { Writer } from '../../document/writer';
import { horizon, membersOf, n, statusSurvival, survivalTo, yearsToOmega } from '../../formula/symbols';
import { itemAt } from '../../numeric/lists';
import type { Terms } from '../../pricing/policy';
import type { Tariff } from '../../pricing/tariff';
import type { Style } from '../basis/style';
import { rateSymbols, type RateSymbols } from './rate-symbols';

/** What every step of one programme's derivation shares. */
export interface ProgrammeSetting extends Omit<Derivation, 'rate' | 'risk' | 'amount' | 'input' | 'mode'> {
  tariff: Tariff;
  style: Style;
  lives: number;
  /** Survival for as long as premiums are due. */
  payer: SurvivalNotation;
  /** The terms that the programme's tables show; only their formulas are printed. */
  columns: readonly Terms[];
  symbols: RateSymbols;
}

/** The ways of paying that these columns use, in the order in which they are derived. */
export const modesOf = (columns: readonly Terms[]): PremiumMode[] =>
  (['single', 'instalments', 'continuous'] as const).filter((mode) =>
    columns.some(({ frequency }) => modeOf(frequency) === mode),
  );

function notations({ programme: { status, premiumsUntil } }: Tariff, lives: number, style: Style) {
  if (!status) {
    const survival = style.counts ? countNotation(style.select) : probabilityNotation(survivalTo);
    return { survival, payer: survival };
  }
  const of = (which: typeof status) => probabilityNotation(statusSurvival(lives, which));
  const several = {
    joint: of('first-death'),
    second: probabilityNotation(itemAt(membersOf(lives), 1).survival),
  };
  return { survival: of(status), payer: of(premiumsUntil ?? status), several };
}

export function programmeSetting(
  writer: Writer,
  tariff: Tariff,
  columns: readonly Terms[],
  lives: number,
  style: Style,
): ProgrammeSetting {
  const { basis } = tariff;
  const oneLimit = lives === 1 && [...basis.mortality.values()].every(({ omega }) => Number.isInteger(omega));
  const term = oneLimit && columns.every((it) => it.term === 'life') ? yearsToOmega : n;
  const shortestTerm = Math.min(
    ...columns.map((it) => (it.term === 'life' ? Infinity : typeof it.term === 'number' ? it.term : 1)),
  );
  const survivals = notations(tariff, lives, style);
  const symbols = rateSymbols(term, survivals.survival.ages, writer.language);
  return {
    writer,
    tariff,
    basis,
    style,
    columns,
    lives,
    term,
    shortestTerm,
    horizon: oneLimit ? yearsToOmega : horizon,
    ...survivals,
    symbols,
  };
}
