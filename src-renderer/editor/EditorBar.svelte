<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Download from '@lucide/svelte/icons/download';
  import { navigation } from '../app/navigation.svelte';
  import { t } from '../shared/environment.svelte';
  import IconButton from '../shared/IconButton.svelte';
  import { attempt, notices } from '../shared/notices.svelte';
  import Title from '../shared/Title.svelte';
  import type { Session } from './session.svelte';

  const { session }: { session: Session } = $props();

  async function exportFiling() {
    const file = await notices.during(
      t('Writing the filing…', 'Формируется документ…'),
      attempt('exportFiling', session.form.value),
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
  <button type="button" class="primary" disabled={session.rates.stale} onclick={exportFiling}>
    <Download />{t('Export PDF', 'Экспорт в PDF')}
  </button>
</header>
