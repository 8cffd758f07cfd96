import { words, type Words } from '../text/language';
import { NO_BREAK_SPACE, numberInBoth } from '../text/numbers';
import type { RateFormat } from './defaults';
import type { Programme } from './schema';

/** Its sum insured is a year's annuity, and nothing else. */
export const paysOnlyAnnuity = ({ benefits }: Programme): boolean =>
  benefits.some(({ kind }) => kind.endsWith('annuity')) &&
  benefits.every(
    ({ kind, amount = 1 }) => kind === 'premium-refund' || (kind.endsWith('annuity') && amount === 1),
  );

export function rateUnit({ per }: Pick<RateFormat, 'per'>, programme?: Programme): Words {
  const of =
    programme && paysOnlyAnnuity(programme)
      ? words('the yearly annuity', 'годовой ренты')
      : words('the sum insured', 'страховой суммы');
  if (per === 100) return words(`in per cent of ${of.en}`, `в процентах от ${of.ru}`);
  if (per === 1) return words(`per unit of ${of.en}`, `на единицу ${of.ru}`);
  const shown = numberInBoth(per);
  return words(`per ${shown.en} of ${of.en}`, `в рублях на ${shown.ru}${NO_BREAK_SPACE}руб. ${of.ru}`);
}
