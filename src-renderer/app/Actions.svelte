<script lang="ts">
  import { printing } from '../pdf/print.svelte';
  import PrintDialog from '../pdf/PrintDialog.svelte';
  import { listen, type ResultOf } from '../shared/api';
  import { say, t } from '../shared/environment.svelte';
  import { attempt, notices } from '../shared/notices.svelte';
  import VerificationDialog from '../shared/VerificationDialog.svelte';
  import AboutDialog from './AboutDialog.svelte';
  import { offer, onShortcut } from './commands.svelte';
  import { navigation } from './navigation.svelte';
  import SettingsDialog from './SettingsDialog.svelte';

  // The commands that work on every screen, and their dialogs.
  let dialog = $state<'settings' | 'about'>();
  let verified = $state.raw<ResultOf<'verifyFile'>>();
  const onclose = () => (dialog = verified = undefined);

  async function openFile() {
    const id = await notices.during(t('Opening…', 'Файл открывается…'), attempt('openProductFile'));
    if (id !== undefined) navigation.openProduct(id);
  }

  offer({
    openFile,
    newProduct: () => navigation.openProduct(undefined),
    verify: async () =>
      (verified = await notices.during(t('Recalculating…', 'Идет пересчет…'), attempt('verifyFile'))),
    products: () =>
      navigation.screen === 'products' ? navigation.openProduct(undefined) : (navigation.screen = 'products'),
    tables: () => (navigation.screen = 'tables'),
    filings: () => (navigation.screen = 'filings'),
    calculator: () => (navigation.screen = 'calculator'),
    find: () => document.querySelector<HTMLElement>('main input[type="search"]')?.focus(),
    settings: () => (dialog = 'settings'),
    about: () => (dialog = 'about'),
    openWorkspace: () => attempt('openWorkspace'),
    newWorkspace: () => attempt('newWorkspace'),
    backUp: async () => notices.written(await attempt('backUp')),
    restore: () => attempt('restore'),
  });
  listen('product', ({ id }) => navigation.openProduct(id));
  listen('workspace', ({ index }) => void attempt('openRecentWorkspace', index));
  listen('backupFailed', ({ problems }) =>
    notices.tell({
      tone: 'error',
      text: [
        t('The automatic backup failed.', 'Не удалось создать автоматическую копию.'),
        ...problems.map(({ message }) => say(message)),
      ].join('\n'),
    }),
  );
</script>

<svelte:window onkeydown={onShortcut} />

{#if verified}
  <VerificationDialog result={verified} {onclose} />
{:else if printing.pdf}
  <PrintDialog count={printing.pdf.numPages} />
{:else if dialog === 'settings'}
  <SettingsDialog {onclose} />
{:else if dialog === 'about'}
  <AboutDialog {onclose} />
{/if}
