<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Download from '@lucide/svelte/icons/download';
  import type { FilingForm } from '@main/export/forms';
  import { offer } from '../app/commands.svelte';
  import { navigation } from '../app/navigation.svelte';
  import ComparisonDialog from '../history/ComparisonDialog.svelte';
  import { issueSide } from '../history/sides';
  import { printPdf } from '../pdf/print.svelte';
  import type { ResultOf } from '../shared/api';
  import { t } from '../shared/environment.svelte';
  import Menu from '../shared/Menu.svelte';
  import { attempt, notices } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';
  import VerificationDialog from '../shared/VerificationDialog.svelte';
  import { ratesActions, ratesCommands, writing } from './exports';

  const { filing }: { filing: ResultOf<'listFilings'>[number] } = $props();
  const pdf = new Query('readFiling', () => [filing.id]);
  let verified = $state.raw<ResultOf<'verifyFiling'>>();

  let comparing = $state(false);
  const exportAs = (as: FilingForm) => async () =>
    notices.written(await writing(attempt('exportIssued', { id: filing.id, as })));
  const verify = async () =>
    (verified = await notices.during(
      t('Recalculating…', 'Идет пересчет…'),
      attempt('verifyFiling', filing.id),
    ));
  const commands = {
    exportPdf: exportAs('pdf'),
    exportWord: exportAs('docx'),
    exportExcel: exportAs('xlsx'),
    ...ratesCommands(() => filing.id),
    print: () => printPdf(pdf.value),
  };
  offer(commands);

  async function reopen() {
    const id = await attempt('reopenFiling', filing.id);
    if (id !== undefined) navigation.openProduct(id);
  }
</script>

<section class="pane" aria-label={filing.name}>
  <div class="bar">
    <span class="grow clipped muted">{t('Fingerprint', 'Отпечаток')} {filing.fingerprint}</span>
    {#if filing.earlier}<button type="button" onclick={() => (comparing = true)}>
        {t('What changed…', 'Что изменилось…')}
      </button>{/if}
    <button type="button" onclick={verify}>{t('Verify', 'Проверить')}</button>
    <button type="button" class="primary" onclick={commands.exportPdf}>
      <Download />{t('Export PDF', 'Экспорт в PDF')}
    </button>
    <Menu
      label={t('Other formats', 'Другие форматы')}
      actions={[
        ['Word', commands.exportWord],
        ['Excel', commands.exportExcel],
        ...ratesActions(commands),
        [t('Open as a new product', 'Открыть как новый продукт'), reopen],
      ]}
    >
      <ChevronDown />
    </Menu>
  </div>
  {#if pdf.value}
    {#await import('../pdf/PdfViewer.svelte') then { default: PdfViewer }}<PdfViewer
        bytes={pdf.value}
      />{/await}
  {/if}
</section>
{#if verified}<VerificationDialog result={verified} onclose={() => (verified = undefined)} />{/if}
{#if comparing && filing.issue && filing.earlier}
  {@const [before, after] = [issueSide(filing.earlier), issueSide(filing.issue)]}
  <ComparisonDialog
    title={filing.name}
    sides={[before, after]}
    usual={{ before: before[0], after: after[0] }}
    onclose={() => (comparing = false)}
  />
{/if}
