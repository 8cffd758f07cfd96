import { t } from '../shared/environment.svelte';

/** For a list with one value a policy year. */
export const byYearHelp = (example: string): string =>
  t(
    `For example, ${example}. The last value holds for all later years.`,
    `Например: ${example}. Последнее значение действует и далее.`,
  );
