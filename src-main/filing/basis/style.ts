import type { Mortality } from '../../mortality/model';
import { itemAt } from '../../numeric/lists';
import { tariffLoadings, type Pricing, type Tariff } from '../../pricing/tariff';
import type { Basis } from '../../product/basis';
import { usesRisks } from '../../product/risk-use';

/** The notation that a product's mortality calls for, chosen once for the whole document. */
export interface Style {
  /** Single-life rates can be written with l and d. */
  counts: boolean;
  /** l and d carry the entry age in square brackets. */
  select: boolean;
  /** Some formula needs the probability of surviving to any moment. */
  probabilities: boolean;
  /** The gross formulas hold the share f; a loading of itemised expenses alone does not. */
  share: boolean;
  /** The mortality and the interest admit commutation columns. */
  columns: boolean;
  /** Rates are also written in commutation columns. */
  commutationForms: boolean;
}

/** Below this rate the far ages dominate the columns, and their differences lose too many digits. */
const LOWEST_COMMUTATION_INTEREST = -0.02;

/** A factor may bring q to 1 before the table's end; one column of survivors then cannot serve later entrants. */
function endsEarly(mortality: Mortality): boolean {
  const years = mortality.life(mortality.firstAge);
  return years.some((_, index) => index < years.length - 1 && itemAt(years, index).p === 0);
}

export type MortalityStyle = Pick<Style, 'counts' | 'select' | 'probabilities'>;
export type MortalityBasis = Pick<Basis, 'mortality' | 'fractionalAges'>;

const tablesOf = ({ mortality }: MortalityBasis): Mortality[] =>
  [...mortality.values()].filter(({ origin }) => 'table' in origin);

export const mortalityStyle = (basis: MortalityBasis): Pick<Style, 'counts' | 'select'> => ({
  counts: tablesOf(basis).length === basis.mortality.size && basis.fractionalAges === 'uniform',
  select: tablesOf(basis).some((mortality) => mortality.select || endsEarly(mortality)),
});

export function styleOf({ basis, product: { programmes, loading } }: Pricing): Style {
  const [{ counts, select }, { interest }] = [mortalityStyle(basis), basis];
  const columns =
    typeof interest === 'number' &&
    tablesOf(basis).length > 0 &&
    !select &&
    programmes.some(({ status }) => !status);
  const commutationForms = columns && counts && interest >= LOWEST_COMMUTATION_INTEREST;
  const probabilities = !counts || programmes.some(({ status }) => status);
  const share =
    !!loading?.share || !!loading?.variants?.length || itemAt(tariffLoadings(loading), 0).expenses.length === 0;
  return { counts, select, probabilities, share, columns, commutationForms };
}

/** Whether a programme's formulas count people. One with risks reads a law by years, as it would a table. */
export const countsIn = ({ programme, basis }: Tariff, style: Style): boolean =>
  !programme.status && (usesRisks(programme) ? basis.fractionalAges === 'uniform' : style.counts);
