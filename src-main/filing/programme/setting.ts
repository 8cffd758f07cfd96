import type { Derivation } from '../../benefits/benefit';
import { countNotation, probabilityNotation } from '../../benefits/survival-notation';
import type { Writer } from '../../document/writer';
import { subtract } from '../../formula/expression';
import { n, omega, survivalTo, x } from '../../formula/symbols';
import type { Terms } from '../../pricing/policy';
import type { Tariff } from '../../pricing/tariff';
import type { Style } from '../basis/style';
import { rateSymbols, type RateSymbols } from './rate-symbols';

/** What every step of one programme's derivation shares. */
export interface ProgrammeSetting extends Omit<Derivation, 'rate'> {
  tariff: Tariff;
  style: Style;
  /** The terms that the programme's tables show; only their formulas are printed. */
  columns: readonly Terms[];
  symbols: RateSymbols;
}

export function programmeSetting(
  writer: Writer,
  tariff: Tariff,
  columns: readonly Terms[],
  style: Style,
): ProgrammeSetting {
  const { basis } = tariff;
  const wholeOmega = [...basis.mortality.values()].every((mortality) => Number.isInteger(mortality.omega));
  const term = wholeOmega && columns.every((it) => it.term === 'life') ? subtract(omega, x) : n;
  const survival = style.counts ? countNotation(style.select) : probabilityNotation(survivalTo);
  return {
    writer,
    tariff,
    basis,
    style,
    columns,
    term,
    survival,
    symbols: rateSymbols(term, survival.ages, writer.language),
  };
}
