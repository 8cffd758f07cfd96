<script lang="ts">
  import type { Verification } from '@main/export/record/verify';
  import Dialog from './Dialog.svelte';
  import { say, t } from './environment.svelte';

  const { result, onclose }: { result: Verification; onclose: () => void } = $props();
</script>

<Dialog title={t('Recalculation', 'Пересчет документа')} size="wide" {onclose}>
  <div class="scroll padded stack">
    <h2>{result.product}</h2>
    <p>
      {t('Fingerprint', 'Отпечаток')}: <strong>{result.fingerprint}</strong> · {t(
        'program version',
        'версия программы',
      )}
      {result.version}
    </p>
    {#each result.differences as difference, index (index)}
      <p class="callout error" role="alert">{say(difference)}</p>
    {:else}
      <p class="callout good" role="status">{t('No differences were found.', 'Расхождений не найдено.')}</p>
    {/each}
    {#each result.statement as sentence, index (index)}<p class="muted">{say(sentence)}</p>{/each}
  </div>
  {#snippet actions()}<button type="button" class="primary" onclick={onclose}>
      {t('Done', 'Готово')}
    </button>{/snippet}
</Dialog>
