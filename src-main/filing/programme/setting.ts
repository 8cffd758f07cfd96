import { modeOf, type Derivation, type PremiumMode } from '../../benefits/benefit';
import { IN_PAYMENT, interestInPayment, interestNotation } from '../../benefits/interest-notation';
import { countNotation, probabilityNotation, type SurvivalNotation } from '../../benefits/survival-notation';
import type { NamedInput } from '../../document/inputs';
import type { Writer } from '../../document/writer';
import { add, power } from '../../formula/expression';
import { horizon, membersOf, n, statusSurvival, survivalTo, yearsToOmega } from '../../formula/symbols';
import { itemAt } from '../../numeric/lists';
import type { Terms } from '../../pricing/policy';
import type { RateTable } from '../../pricing/rate-tables';
import type { Tariff } from '../../pricing/tariff';
import { isBroken, lengthOf } from '../../product/months';
import { words } from '../../text/language';
import type { Status } from '../../valuation/status';
import { countsIn, type Style } from '../basis/style';
import { exitNotationOf, notationOf, ofPayer, type ExitNotation } from './exit-notation';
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
  exits: ExitNotation;
  /** Each benefit has a rate of its own in the tables. */
  withParts: boolean;
}

/** The ways of paying that these columns use, in the order in which they are derived. */
export const modesOf = (columns: readonly Terms[]): PremiumMode[] =>
  (['single', 'instalments', 'continuous'] as const).filter((mode) =>
    columns.some(({ frequency }) => modeOf(frequency) === mode),
  );

function notations(tariff: Tariff, lives: number, style: Style, exits: ExitNotation) {
  const { status, premiumsUntil } = tariff.programme;
  const of = (which: Status) => probabilityNotation(statusSurvival(lives, which));
  if (status && status !== 'payer') {
    const several = {
      joint: of('first-death'),
      second: probabilityNotation(itemAt(membersOf(lives), 1).survival),
    };
    return { survival: of(status), until: () => of(status), payer: of(premiumsUntil ?? status), several };
  }
  const counts = countsIn(tariff, style);
  const plain = counts ? countNotation(style.select) : probabilityNotation(survivalTo);
  const survival = exits.own ? notationOf(exits.own, counts) : plain;
  const until = (risk = -1) => {
    const table = exits.added.get(risk);
    return table ? notationOf(table, counts) : survival;
  };
  if (!status) return { survival, until, payer: until(tariff.use.waiver) };
  const several = {
    joint: of('first-death'),
    second: probabilityNotation(ofPayer(exits.payer?.survival ?? survivalTo)),
  };
  return { survival, until, payer: several.joint, several };
}

export function programmeSetting(
  writer: Writer,
  tariff: Tariff,
  columns: readonly Terms[],
  lives: number,
  style: Style,
  withParts = false,
): ProgrammeSetting {
  const { basis } = tariff;
  const [inPayment, { premiumGrowth }] = [interestInPayment(basis, tariff.programme), tariff.programme];
  const growing: NamedInput = {
    name: `premium_growth_${tariff.index + 1}`,
    label: words('Yearly growth of premiums', 'Ежегодный рост взносов'),
    unit: 'share',
  };
  const hasPayer = tariff.programme.status === 'payer';
  const oneLimit =
    (lives === 1 || hasPayer) && [...basis.mortality.values()].every(({ omega }) => Number.isInteger(omega));
  const term = oneLimit && columns.every((it) => it.term === 'life') ? yearsToOmega : n;
  const shortestTerm = Math.min(
    ...columns.map((it) => (it.term === 'life' ? Infinity : (lengthOf(it.term) ?? 1))),
  );
  const exits = exitNotationOf(tariff, style, writer.language);
  const survivals = notations(tariff, lives, style, exits);
  const symbols = rateSymbols(term, survivals[hasPayer ? 'payer' : 'survival'].ages, writer.language);
  return {
    writer,
    tariff,
    basis,
    style,
    columns,
    lives,
    term,
    shortestTerm,
    horizon: oneLimit && !basis.inPayment?.mortality ? yearsToOmega : horizon,
    broken: columns.some((it) => isBroken(it.term)),
    brokenPaying: columns.some(
      (it) => it.frequency !== 'single' && isBroken((it.paying ?? 'term') === 'term' ? it.term : it.paying),
    ),
    ...survivals,
    interest: interestNotation(basis.interest, writer.live),
    annuityInterest:
      inPayment === undefined
        ? undefined
        : interestNotation(inPayment, writer.live, IN_PAYMENT[writer.language]),
    growth: (years) => (premiumGrowth ? power(add(1, writer.input(growing, premiumGrowth)), years) : 1),
    exits,
    weight: (on, year) => exits.weights.get(on)?.after(year) ?? 1,
    withParts,
    symbols,
  };
}

/** The setting that a programme's rate tables call for. */
export function settingOfTables(
  writer: Writer,
  tariff: Tariff,
  tables: readonly RateTable[],
  style: Style,
): ProgrammeSetting {
  const { columns, sexes, parts } = itemAt(tables, 0);
  return programmeSetting(writer, tariff, columns, sexes.length, style, parts !== undefined);
}
