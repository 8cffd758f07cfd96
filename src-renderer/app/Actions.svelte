<script lang="ts">
  import { tick } from 'svelte';
  import type { Command } from '@main/desktop/commands';
  import ProductsDialog from '../history/ProductsDialog.svelte';
  import { printing } from '../pdf/print.svelte';
  import PrintDialog from '../pdf/PrintDialog.svelte';
  import { listen, type ResultOf } from '../shared/api';
  import { say, t } from '../shared/environment.svelte';
  import { attempt, notices } from '../shared/notices.svelte';
  import VerificationDialog from '../shared/VerificationDialog.svelte';
  import AboutDialog from './AboutDialog.svelte';
  import { offer, onShortcut, run } from './commands.svelte';
  import GoToDialog from './GoToDialog.svelte';
  import { navigation } from './navigation.svelte';
  import { overlay } from './overlay.svelte';
  import SettingsDialog from './SettingsDialog.svelte';

  // The commands that work on every screen, and their dialogs.
  let subject = $state<string>();
  let verified = $state.raw<ResultOf<'verifyFile'>>();
  const onclose = () => (overlay.shown = verified = undefined);
  const show = (name: typeof overlay.shown) => () => (overlay.shown = name);

  /** The screen of tables offers these itself, once it is there. */
  const inTables = (command: Command) => async () => {
    navigation.screen = 'tables';
    await tick();
    run(command);
  };

  function guide() {
    const near = document.activeElement?.closest<HTMLElement>('[data-subject]:not(main)');
    const shown =
      near ?? document.querySelector<HTMLElement>('form[data-subject]') ?? document.querySelector('main');
    subject = shown?.dataset['subject'];
  }

  async function openFile() {
    const id = await notices.during(t('Opening…', 'Файл открывается…'), attempt('openProductFile'));
    if (id !== undefined) navigation.openProduct(id);
  }

  offer({
    openFile,
    guide,
    newProduct: show('newProduct'),
    goTo: show('goTo'),
    compare: show('compare'),
    importTables: inTables('importTables'),
    study: inTables('study'),
    bases: () => (navigation.screen = 'bases'),
    verify: async () =>
      (verified = await notices.during(t('Recalculating…', 'Идет пересчет…'), attempt('verifyFile'))),
    products: () =>
      navigation.screen === 'products' ? navigation.openProduct(undefined) : (navigation.screen = 'products'),
    tables: () => (navigation.screen = 'tables'),
    filings: () => (navigation.screen = 'filings'),
    calculator: () => (navigation.screen = 'calculator'),
    find: () => document.querySelector<HTMLElement>('main input[type="search"]')?.focus(),
    settings: show('settings'),
    about: show('about'),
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
{:else if overlay.shown === 'settings'}
  <SettingsDialog {onclose} />
{:else if overlay.shown === 'about'}
  <AboutDialog {onclose} />
{:else if overlay.shown === 'compare'}
  <ProductsDialog {onclose} />
{:else if overlay.shown}
  {#key overlay.shown}<GoToDialog templatesOnly={overlay.shown === 'newProduct'} {onclose} />{/key}
{/if}
{#if subject}
  {#await import('./GuideDialog.svelte') then { default: GuideDialog }}<GuideDialog
      {subject}
      onclose={() => (subject = undefined)}
    />{/await}
{/if}
