<script lang="ts">
  import { programmeName } from '@main/product/names';
  import type { Session } from '../editor/session.svelte';
  import { t } from '../shared/environment.svelte';
  import Select from '../shared/Select.svelte';

  const { session }: { session: Session } = $props();
  const programmes = $derived(session.priced?.programmes ?? []);
</script>

{#if programmes.length > 1}
  <Select
    aria-label={t('Programme', 'Программа')}
    options={programmes.map((it, index) => [index, programmeName(it)] as const)}
    bind:value={() => session.programme, (index) => (session.programme = index)}
  />
{/if}
