<script lang="ts">
  import { company } from '../app/company.svelte';
  import type { Session } from '../editor/session.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { Query } from '../shared/query.svelte';
  import Working from '../shared/Working.svelte';

  const { session, shown }: { session: Session; shown: boolean } = $props();
  const AFTER_TYPING = 120;
  const preview = new Query(
    'preview',
    () => (shown && company.value && session.priced ? [session.priced] : undefined),
    AFTER_TYPING,
  );
  const typesetting = $derived(t('Typesetting the document…', 'Формируется документ…'));
</script>

<!-- Hidden rather than removed, so that it keeps its place. -->
<div class="pane" class:away={!shown} aria-busy={preview.pending}>
  {#if preview.problems[0]}<p class="callout error" role="alert">{say(preview.problems[0].message)}</p>{/if}
  {#if preview.value}
    {#await import('../pdf/PdfViewer.svelte')}<Working text={typesetting} />{:then { default: PdfViewer }}
      <PdfViewer bytes={preview.value} updating={preview.pending} stale={preview.stale} />
    {/await}
  {:else if preview.pending}
    <Working text={typesetting} />
  {/if}
</div>

<style>
  .away {
    position: fixed;
    inset: 0;
    visibility: hidden;
  }
</style>
