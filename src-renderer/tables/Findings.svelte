<script lang="ts">
  import type { Finding } from '@main/mortality/series';
  import { SEVERITY_NAMES } from '@main/product/names';
  import { say, t } from '../shared/environment.svelte';

  const { findings }: { findings: readonly Finding[] } = $props();
  const SHOWN = 6;
  let all = $state(false);
</script>

<ul aria-label={t('Checks', 'Проверки')}>
  {#each all ? findings : findings.slice(0, SHOWN) as { severity, message }, index (index)}
    <li><span class="badge {severity}">{say(SEVERITY_NAMES[severity])}</span> {say(message)}</li>
  {/each}
  {#if !all && findings.length > SHOWN}
    <li>
      <button type="button" class="link" onclick={() => (all = true)}>
        {t('Show all', 'Показать все')} ({findings.length})
      </button>
    </li>
  {/if}
</ul>

<style>
  ul {
    display: grid;
    gap: var(--gap-1);
    padding: 0;
    list-style: none;
  }
</style>
