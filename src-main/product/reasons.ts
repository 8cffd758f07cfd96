import { words, type Words } from '../text/language';
import { REASONS, type Reason } from './document-schema';
import { usesRisks } from './risk-use';
import type { Product } from './schema';

export const REASON_TITLES: Record<Reason, Words> = {
  mortality: words('Mortality', 'Смертность'),
  risks: words('Rates of the risks', 'Частоты страховых рисков'),
  interest: words('Rate of interest', 'Норма доходности'),
  expenses: words('Loading and expenses', 'Нагрузка и расходы'),
};

/** The assumptions that a product makes. */
export const reasonsDue = (product: Product): Reason[] =>
  REASONS.filter((it) => it !== 'risks' || product.programmes.some(usesRisks));
