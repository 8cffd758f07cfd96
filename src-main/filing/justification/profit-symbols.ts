// The profit test's notation, shared by the document and the workbook.

import { symbol } from '../../formula/expression';
import { p } from '../../formula/symbols';
import { words } from '../../text/language';
import { span } from './parts';

const ofYear = (base: string) => symbol({ base, lowerRight: [p] }, p);
const [premiums, expenses, benefits, surrenders, reserve, profit] = [
  ofYear('Π'),
  ofYear('X'),
  ofYear('B'),
  ofYear('W'),
  ofYear('V'),
  ofYear('G'),
];
const [bonuses, present] = [ofYear('D'), symbol({ base: 'Π', lowerRight: [p], upperRight: ['0'] }, p)];
const [earned, required, value, margin] = [
  symbol({ base: 'i', upperRight: ['*'] }),
  symbol('ρ'),
  symbol('NPV'),
  symbol('μ'),
];

export const PROFIT_SYMBOLS = {
  ...{
    premiums,
    expenses,
    benefits,
    surrenders,
    reserve,
    profit,
    earned,
    required,
    span,
    value,
    margin,
    bonuses,
    present,
  },
  // These two are only in a workbook.
  inForce: ofYear('π'),
  lapse: ofYear('w'),
};

/** The columns of a profit test's table. */
export const PROFIT_COLUMNS = [
  [premiums, 'premiums', 'Premiums', 'Взносы'],
  [expenses, 'expenses', 'Expenses', 'Расходы'],
  [benefits, 'benefits', 'Benefits', 'Выплаты'],
  [surrenders, 'surrenders', 'Surrenders', 'Выкупные суммы'],
  [bonuses, 'bonuses', 'Bonuses', 'Доп. доход'],
  [reserve, 'reserve', 'Reserve', 'Резерв'],
  [present, 'presentPremiums', 'Premiums at issue', 'Приведенные взносы'],
] as const;

export const EXPECTED_RISKS = words(
  'Expected rates of risks, relative to the pricing basis',
  'Ожидаемые частоты рисков относительно тарифных',
);
