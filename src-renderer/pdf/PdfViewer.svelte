<script lang="ts">
  import { range } from '@main/numeric/lists';
  import { t } from '../shared/environment.svelte';
  import { loadPdf, PAGE, type Pdf } from './load';
  import PdfPage from './PdfPage.svelte';

  const {
    bytes,
    updating = false,
    stale = false,
  }: { bytes: Uint8Array; updating?: boolean; stale?: boolean } = $props();
  const GAP = 16;
  let pdf = $state.raw<Pdf>();
  let [width, height, top] = $state([0, 0, 0]);

  const scale = $derived(Math.min(1.6, Math.max(0.3, (width - 2 * GAP) / PAGE.width)));
  const pitch = $derived(PAGE.height * scale + GAP);
  const pages = $derived(pdf?.numPages ?? 0);
  const near = $derived(
    range(Math.floor(top / pitch) + 1, Math.min(pages, Math.ceil((top + height) / pitch) + 1)),
  );

  $effect(() => {
    let wanted = true;
    void loadPdf(bytes).then((loaded) => {
      const spent = wanted ? pdf : loaded;
      if (wanted) pdf = loaded;
      setTimeout(() => void spent?.destroy());
    });
    return () => (wanted = false);
  });
</script>

<div class="bar">
  <span class="muted">
    {t('Page', 'Страница')}
    {Math.min(pages, Math.floor((top + height / 2) / pitch) + 1)} / {pages}
  </span>
  {#if updating}<span class="badge">{t('Updating…', 'Обновляется…')}</span>{/if}
</div>
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="scroll"
  class:stale
  role="document"
  tabindex="0"
  aria-label={t('The filing', 'Документ')}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={({ currentTarget }) => (top = currentTarget.scrollTop)}
>
  <div class="sheets" style:width="{PAGE.width * scale}px" style:height="{pages * pitch + GAP}px">
    {#each near as number (number)}
      <div class="sheet" style:top="{(number - 1) * pitch + GAP}px" style:height="{PAGE.height * scale}px">
        {#if pdf}<PdfPage {pdf} {number} {scale} />{/if}
      </div>
    {/each}
  </div>
</div>

<style>
  .scroll {
    overflow-y: scroll;
    background: var(--sunken);
  }

  .sheets {
    position: relative;
    margin: 0 auto;
  }

  .sheet {
    position: absolute;
    width: 100%;
    background: white;
    box-shadow: 0 1px 4px #0003;
  }
</style>
