import { COMMANDS } from '@main/desktop/commands';
import type { RatesForm } from '@main/export/forms';
import type { InputOf } from '../shared/api';
import { say, t } from '../shared/environment.svelte';
import { attempt, notices } from '../shared/notices.svelte';

// What a product in the editor and an issued filing both export.

export const writing = <T>(job: Promise<T>): Promise<T> =>
  notices.during(t('Writing the document…', 'Формируется документ…'), job);

export function ratesCommands(source: () => InputOf<'exportRates'>['of']) {
  const exportAs = (as: RatesForm) => async () => {
    const { file, issued } = (await writing(attempt('exportRates', { of: source(), as }))) ?? {};
    const caution = t(
      'These rates have not been issued. Do not sell on them yet.',
      'Эти ставки еще не выпущены, продавать по ним рано.',
    );
    notices.written(file, issued ? undefined : caution);
  };
  return { exportRatesExcel: exportAs('xlsx'), exportRatesCsv: exportAs('csv') };
}

export const ratesActions = (commands: ReturnType<typeof ratesCommands>) =>
  (['exportRatesExcel', 'exportRatesCsv'] as const).map((it) => [say(COMMANDS[it][0]), commands[it]] as const);
