<script lang="ts">
  import { environment, t } from '../shared/environment.svelte';
  import { attempt } from '../shared/notices.svelte';

  const { restored, workspaceName } = $derived(environment.current);

  async function settle(choice: 'stay' | 'back') {
    await attempt('settleRestore', choice);
    await environment.load();
  }
</script>

{#if restored}
  <div class="callout strip warning row" role="status">
    <p class="grow">
      {t(
        `This is “${workspaceName}”, a new workspace restored from ${restored.backup}. The one that you were in is untouched, with all your later work.`,
        `Это «${workspaceName}» — новая рабочая область, восстановленная из копии ${restored.backup}. Прежняя не изменилась, все более поздние данные остались в ней.`,
      )}
    </p>
    <button type="button" title={restored.from} onclick={() => settle('back')}>
      {t('Go back to it', 'Вернуться в прежнюю')}
    </button>
    <button type="button" onclick={() => settle('stay')}>{t('Stay here', 'Остаться здесь')}</button>
  </div>
{/if}
