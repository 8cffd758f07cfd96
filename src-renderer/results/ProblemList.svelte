<script lang="ts">
  import type { Session } from '../editor/session.svelte';
  import { t } from '../shared/environment.svelte';
  import { problemLine } from '../shared/format';

  const { session }: { session: Session } = $props();
  const [first] = $derived(session.problems);
  const count = $derived(session.problems.length);
</script>

{#if first}
  <div class="callout strip error row" role="status">
    <p class="grow">
      <strong>
        {session.rates.value
          ? t('These results are out of date.', 'Результаты устарели.')
          : t('There are no results yet.', 'Результатов пока нет.')}
      </strong>
      {problemLine(first, session.form.value)}
      {#if count > 1}{t(`Errors in all: ${count}.`, `Всего ошибок: ${count}.`)}{/if}
    </p>
    {#if first.path.length > 0}
      <button type="button" onclick={() => session.reveal(first.path)}>
        {t('Go to the error', 'Перейти к ошибке')}
      </button>
    {:else}
      <button type="button" onclick={() => session.rates.refresh()}>{t('Try again', 'Повторить')}</button>
    {/if}
  </div>
{/if}
