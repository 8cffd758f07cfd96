// The profit test's notation, shared by the document and the workbook.

import { symbol } from '../../formula/expression';
import { p } from '../../formula/symbols';
import { words } from '../../text/language';
import { span } from './parts';

const ofYear = (base: string) => symbol({ base, lowerRight: [p] }, p);

export const PROFIT_SYMBOLS = {
  premiums: ofYear('Π'),
  expenses: ofYear('X'),
  benefits: ofYear('B'),
  surrenders: ofYear('W'),
  reserve: ofYear('V'),
  profit: ofYear('G'),
  bonuses: ofYear('D'),
  present: symbol({ base: 'Π', lowerRight: [p], upperRight: ['0'] }, p),
  earned: symbol({ base: 'i', upperRight: ['*'] }),
  required: symbol('ρ'),
  value: symbol('NPV'),
  margin: symbol('μ'),
  span,
  // These two are only in a workbook.
  inForce: ofYear('π'),
  lapse: ofYear('w'),
};

/** The columns of a profit test's table. */
export const PROFIT_COLUMNS = [
  [PROFIT_SYMBOLS.premiums, 'premiums', 'Premiums', 'Взносы'],
  [PROFIT_SYMBOLS.expenses, 'expenses', 'Expenses', 'Расходы'],
  [PROFIT_SYMBOLS.benefits, 'benefits', 'Benefits', 'Выплаты'],
  [PROFIT_SYMBOLS.surrenders, 'surrenders', 'Surrenders', 'Выкупные суммы'],
  [PROFIT_SYMBOLS.bonuses, 'bonuses', 'Bonuses', 'Доп. доход'],
  [PROFIT_SYMBOLS.reserve, 'reserve', 'Reserve', 'Резерв'],
  [PROFIT_SYMBOLS.present, 'presentPremiums', 'Premiums at issue', 'Приведенные взносы'],
] as const;

export const EXPECTED_RISKS = words(
  'Expected rates of risks, relative to the pricing basis',
  'Ожидаемые частоты рисков относительно тарифных',
);
