<script lang="ts">
  import Dialog from '../shared/Dialog.svelte';
  import { t } from '../shared/environment.svelte';

  const { hint, ontext, onclose }: { hint: string; ontext: (text: string) => void; onclose: () => void } =
    $props();
  let text = $state('');
</script>

<Dialog title={t('Paste', 'Вставка')} {onclose}>
  <label class="stack padded">{hint}<textarea bind:value={text}></textarea></label>
  {#snippet actions()}
    <button type="button" class="primary" disabled={text.trim() === ''} onclick={() => ontext(text)}>
      {t('Read', 'Прочитать')}
    </button>
  {/snippet}
</Dialog>

<style>
  textarea {
    height: 220px;
    field-sizing: fixed;
    white-space: pre;
  }
</style>
