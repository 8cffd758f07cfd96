import { t } from '../shared/environment.svelte';

/** For a list with one value a policy year. */
export const byYearHelp = (example: string): string =>
  t(
    `For example, ${example}. The last value holds for all later years.`,
    `Например: ${example}. Последнее значение действует и далее.`,
  );

export const dateHints = () => ({
  placeholder: t('dd.mm.yyyy', 'дд.мм.гггг'),
  expected: t('Type a date as day, month and year: 01.12.2026.', 'Введите день, месяц и год: 01.12.2026.'),
});
