import { words, type Words } from '../text/language';
import { fixed, NO_BREAK_SPACE } from '../text/numbers';

/** The Russian form ends in a point, which also ends its sentence. */
export const money = (amount: number, decimals = 2): Words =>
  words(
    `RUB${NO_BREAK_SPACE}${fixed(amount, decimals, 'en')}`,
    `${fixed(amount, decimals, 'ru')}${NO_BREAK_SPACE}руб.`,
  );
