<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Download from '@lucide/svelte/icons/download';
  import type { FilingForm } from '@main/export/forms';
  import { navigation } from '../app/navigation.svelte';
  import { t } from '../shared/environment.svelte';
  import IconButton from '../shared/IconButton.svelte';
  import Menu from '../shared/Menu.svelte';
  import { attempt, notices } from '../shared/notices.svelte';
  import Title from '../shared/Title.svelte';
  import type { Session } from './session.svelte';

  const { session }: { session: Session } = $props();

  async function exportFiling(as: FilingForm) {
    const file = await notices.during(
      t('Writing the filing…', 'Формируется документ…'),
      attempt('exportFiling', { form: session.form.value, as }),
    );
    notices.written(file);
  }
</script>

<header class="bar">
  <IconButton
    icon={ArrowLeft}
    label={t('All products', 'Все продукты')}
    onclick={() => navigation.openProduct(undefined)}
  />
  <Title text={session.form.value.name || t('Untitled', 'Без названия')} />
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
  <button type="button" class="primary" disabled={session.rates.stale} onclick={() => exportFiling('pdf')}>
    <Download />{t('Export PDF', 'Экспорт в PDF')}
  </button>
  <Menu
    label={t('Other formats', 'Другие форматы')}
    disabled={session.rates.stale}
    actions={[
      [t('Word, for editing', 'Word — для правки'), () => exportFiling('docx')],
      [t('Excel, for checking', 'Excel — для проверки'), () => exportFiling('xlsx')],
      [
        t('Product file, with its tables', 'Файл продукта с таблицами'),
        async () => notices.written(await attempt('exportProduct', session.form.value)),
      ],
    ]}
  >
    <ChevronDown />
  </Menu>
</header>
