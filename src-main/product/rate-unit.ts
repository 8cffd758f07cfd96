import { words, type Words } from '../text/language';
import { NO_BREAK_SPACE, numberInBoth } from '../text/numbers';
import type { RateFormat } from './defaults';

export function rateUnit({ per }: Pick<RateFormat, 'per'>): Words {
  if (per === 100) return words('in per cent of the sum insured', 'в процентах от страховой суммы');
  if (per === 1) return words('per unit of the sum insured', 'на единицу страховой суммы');
  const shown = numberInBoth(per);
  return words(
    `per ${shown.en} of the sum insured`,
    `в рублях на ${shown.ru}${NO_BREAK_SPACE}руб. страховой суммы`,
  );
}
