import { EXTENSION_NAMES } from '@main/mortality/extension';
import type { ExtensionLaw, Law } from '@main/mortality/laws';
import { words, type Words } from '@main/text/language';
import { t } from '../../shared/environment.svelte';
import { optionsOf } from '../../shared/format';

/** Where each law starts when it is chosen: a plausible adult mortality, to be replaced by a fitted one. */
export const STARTING_LAWS: { [Name in Law['law']]: Extract<Law, { law: Name }> } = {
  'de-moivre': { law: 'de-moivre', omega: 100 },
  gompertz: { law: 'gompertz', B: 0.00008, alpha: 0.09 },
  makeham: { law: 'makeham', A: 0.0007, B: 0.00005, alpha: 0.092 },
  'makeham-2': { law: 'makeham-2', A: 0.0005, H: 0.00001, B: 0.00005, alpha: 0.09 },
  weibull: { law: 'weibull', k: 2e-11, n: 5 },
  perks: { law: 'perks', A: 0.0007, B: 0.00004, alpha: 0.097, D: 0.00004, K: 0 },
  erlang: { law: 'erlang', a: 35 },
};

/** As the document writes them. */
export const PARAMETER_SYMBOLS: Record<string, string | undefined> = { alpha: 'α', omega: 'ω', k: 'κ', n: 'β' };

/** A letter plays the same part in every law that has it. */
export const PARAMETER_HELP: Record<string, Words | undefined> = {
  A: words('The part that age does not affect.', 'Часть, не зависящая от возраста.'),
  B: words('The scale of the ageing part.', 'Масштаб возрастной части.'),
  alpha: words('How fast it grows with age.', 'Темп ее роста с возрастом.'),
  H: words('The linear growth a year.', 'Линейный прирост за год.'),
  D: words('Slows the growth in old age.', 'Замедляет рост в старости.'),
  K: words('Lowers mortality in youth.', 'Снижает смертность в молодости.'),
  k: words('The scale of the force.', 'Масштаб интенсивности.'),
  n: words('The power of age.', 'Показатель степени возраста.'),
  a: words('Half the mean lifetime.', 'Половина средней продолжительности жизни.'),
  omega: words('Nobody lives beyond it.', 'Дольше не живет никто.'),
};

export const extensionOptions = (): [ExtensionLaw | undefined, string][] => [
  [undefined, t('None', 'Нет')],
  ...optionsOf(EXTENSION_NAMES),
];
