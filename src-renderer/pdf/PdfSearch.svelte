<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import { t } from '../shared/environment.svelte';
  import IconButton from '../shared/IconButton.svelte';
  import type { Pdf } from './load';
  import { search, type Hit } from './reading';

  let { pdf, hits = $bindable(), onshow }: { pdf: Pdf; hits: Hit[]; onshow: (hit: Hit) => void } = $props();
  let [phrase, current] = $state(['', 0]) as [string, number];
  let shownFor = '';

  function step(by: number) {
    current = (current + by + hits.length) % hits.length || 0;
    const hit = hits[current];
    if (hit) onshow(hit);
  }

  $effect(() => {
    const asked = phrase;
    let wanted = true;
    search(pdf, asked).then(
      (found) => {
        if (!wanted) return;
        hits = found;
        // A new phrase moves to its first place; a new edition of the document does not.
        if (asked !== shownFor) step(-current);
        shownFor = asked;
      },
      (error: unknown) => wanted && console.error(error),
    );
    return () => (wanted = false);
  });
</script>

<input
  type="search"
  aria-label={t('Find in the document', 'Найти в документе')}
  placeholder={t('Find', 'Найти')}
  bind:value={phrase}
  onkeydown={({ key, shiftKey }) => key === 'Enter' && step(shiftKey ? -1 : 1)}
/>
{#if phrase.trim()}
  <span class="small muted" role="status">{Math.min(current + 1, hits.length)}/{hits.length}</span>
  <IconButton icon={ChevronUp} label={t('Previous match', 'Предыдущее совпадение')} onclick={() => step(-1)} />
  <IconButton icon={ChevronDown} label={t('Next match', 'Следующее совпадение')} onclick={() => step(1)} />
{/if}

<style>
  input {
    width: 120px;
  }
</style>
