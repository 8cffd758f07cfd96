<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Download from '@lucide/svelte/icons/download';
  import History from '@lucide/svelte/icons/history';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Stamp from '@lucide/svelte/icons/stamp';
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { ComponentProps } from 'svelte';
  import type { FilingForm } from '@main/export/forms';
  import type { Finding } from '@main/review/finding';
  import { offer } from '../app/commands.svelte';
  import { navigation } from '../app/navigation.svelte';
  import { ratesActions, ratesCommands, writing } from '../filings/exports';
  import HistoryDialog from '../history/HistoryDialog.svelte';
  import { printPdf } from '../pdf/print.svelte';
  import StateBadge from '../products/StateBadge.svelte';
  import ReviewDialog from '../review/ReviewDialog.svelte';
  import { say, t } from '../shared/environment.svelte';
  import IconButton from '../shared/IconButton.svelte';
  import Menu from '../shared/Menu.svelte';
  import { attempt, notices } from '../shared/notices.svelte';
  import Title from '../shared/Title.svelte';
  import type { Session } from './session.svelte';

  const { session }: { session: Session } = $props();
  let dialog = $state<'history' | 'review'>();
  let next = $state.raw<ComponentProps<typeof ReviewDialog>['next']>();
  const onclose = () => (dialog = undefined);
  const review = (then?: typeof next) => ([dialog, next] = ['review', then]);
  const open = $derived(session.reviewsLive ? session.findings.value?.filter((it) => !it.accepted) : undefined);
  const isError = ({ severity, accepted }: Finding) => severity === 'error' && !accepted;
  async function write(as: FilingForm, left = 0) {
    const form = session.form.value;
    const file = await writing(attempt('exportFiling', { form, as }));
    const remarks = left > 0 ? t(` Findings left open: ${left}.`, ` Осталось замечаний: ${left}.`) : '';
    if (file) notices.written(file, say((await attempt('contents', { form, as })) ?? '') + remarks);
  }

  const exportAs = (form: FilingForm) => async () => {
    const findings = await writing(attempt('findings', session.form.value));
    if (findings?.some(isError)) review({ form, issue: false, run: () => write(form) });
    else if (findings) await write(form, findings.filter((it) => !it.accepted).length);
  };

  async function issue(name: string) {
    const id = await notices.during(
      t('Issuing the filing…', 'Документ выпускается…'),
      attempt('issueFiling', { id: session.id, form: session.form.value, name }),
    );
    if (id !== undefined) [navigation.screen, navigation.filing] = ['filings', id];
  }

  const commands = {
    undo: () => session.step('past'),
    redo: () => session.step('future'),
    history: () => (dialog = 'history'),
    issue: () => review({ form: 'pdf', issue: true, run: issue }),
    exportPdf: exportAs('pdf'),
    exportWord: exportAs('docx'),
    exportExcel: exportAs('xlsx'),
    ...ratesCommands(() => ({ id: session.id, form: session.form.value })),
    exportProduct: async () => notices.written(await attempt('exportProduct', session.form.value)),
    print: async () => printPdf(await writing(attempt('preview', session.form.value))),
  };
  offer(commands);
</script>

<header class="bar">
  <IconButton
    icon={ArrowLeft}
    label={t('All products', 'Все продукты')}
    onclick={() => navigation.openProduct(undefined)}
  />
  <Title text={session.form.value.name || t('Untitled', 'Без названия')} />
  <IconButton icon={Pencil} label={t('Rename', 'Переименовать')} onclick={() => session.reveal(['name'])} />
  <StateBadge state={session.state} />
  {#if session.saving === 'failed'}
    <button type="button" class="badge error" onclick={() => session.save()}>
      {t('Not saved. Try again', 'Не сохранено. Повторить')}
    </button>
  {:else}
    <span class="small muted">
      {session.saving === 'saved' ? t('Saved', 'Сохранено') : t('Saving…', 'Сохранение…')}
    </span>
  {/if}
  <span class="grow"></span>
  <IconButton
    icon={Undo}
    label={t('Undo', 'Отменить')}
    disabled={session.undo.past.length === 0}
    onclick={commands.undo}
  />
  <IconButton
    icon={Redo}
    label={t('Redo', 'Повторить')}
    disabled={session.undo.future.length === 0}
    onclick={commands.redo}
  />
  <button type="button" class="quiet" onclick={commands.history}><History />{t('Versions', 'Версии')}</button>
  <button type="button" class="quiet" disabled={session.rates.stale} onclick={() => review()}>
    <ListChecks />{t('Review', 'Проверка')}
    {#if open?.length}<span class={['badge', open.some(isError) ? 'error' : 'warning']}>
        {open.length}
      </span>{/if}
  </button>
  <button type="button" disabled={session.rates.stale} onclick={commands.issue}>
    <Stamp />{t('Issue…', 'Выпустить…')}
  </button>
  <button type="button" class="primary" disabled={session.rates.stale} onclick={commands.exportPdf}>
    <Download />{t('Export PDF', 'Экспорт в PDF')}
  </button>
  <Menu
    label={t('Other formats', 'Другие форматы')}
    disabled={session.rates.stale}
    actions={[
      [t('Word, for editing', 'Word — для правки'), commands.exportWord],
      [t('Excel, for checking', 'Excel — для проверки'), commands.exportExcel],
      ...ratesActions(commands),
      [t('Product file, with its tables', 'Файл продукта с таблицами'), commands.exportProduct],
      [t('Print…', 'Печать…'), commands.print],
    ]}
  >
    <ChevronDown />
  </Menu>
</header>

{#if dialog === 'history'}<HistoryDialog {session} {onclose} />{:else if dialog === 'review'}<ReviewDialog
    {next}
    {session}
    {onclose}
  />{/if}
