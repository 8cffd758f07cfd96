<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { tick, untrack } from 'svelte';
  import { range } from '@main/numeric/lists';
  import { t } from '../shared/environment.svelte';
  import { asPercent } from '../shared/format';
  import IconButton from '../shared/IconButton.svelte';
  import Select from '../shared/Select.svelte';
  import Working from '../shared/Working.svelte';
  import { loadPdf, PAGE, type Pdf } from './load';
  import PdfPage from './PdfPage.svelte';
  import PdfSearch from './PdfSearch.svelte';
  import { printPdf } from './print.svelte';
  import { outlineOf, type Hit, type OutlineEntry } from './reading';

  const {
    bytes,
    updating = false,
    stale = false,
  }: { bytes: Uint8Array; updating?: boolean; stale?: boolean } = $props();
  const [GAP, ZOOMS, PIXELS_PER_POINT] = [16, [0.5, 0.75, 1, 1.25, 1.5, 2], 96 / 72];
  let pdf = $state.raw<Pdf>();
  let outline = $state.raw<OutlineEntry[]>([]);
  let hits = $state.raw<Hit[]>([]);
  let viewport = $state<HTMLElement>();
  let [width, height, zoom] = $state([0, 0, 0]) as [number, number, number];
  /** The top of the view in pages, which a change of zoom leaves as it is. */
  let place = $state(0);

  const scale = $derived(
    zoom * PIXELS_PER_POINT || Math.min(1.6, Math.max(0.3, (width - 2 * GAP) / PAGE.width)),
  );
  const pitch = $derived(PAGE.height * scale + GAP);
  const pages = $derived(pdf?.numPages ?? 0);
  const near = $derived(range(Math.floor(place) + 1, Math.min(pages, Math.ceil(place + height / pitch) + 1)));
  const placeOf = ({ page, top }: Pick<Hit, 'page' | 'top'>) => page - 1 + (top * scale) / pitch;
  const section = $derived(outline.findLastIndex((entry) => placeOf(entry) <= place + 0.01));
  const scrollTo = (target: number) => viewport?.scrollTo({ top: target * pitch });

  $effect(() => {
    let wanted = true;
    void loadPdf(bytes).then(async (loaded) => {
      const entries = await outlineOf(loaded);
      const spent = wanted ? pdf : loaded;
      if (wanted) {
        // Pages may have come or gone above, so the place is kept relative to its heading.
        const [was, is] = [outline[section], entries.find(({ title }) => title === outline[section]?.title)];
        const target = was && is ? place + placeOf(is) - placeOf(was) : place;
        [pdf, outline] = [loaded, entries];
        await tick();
        scrollTo(target);
      }
      setTimeout(() => void spent?.destroy());
    });
    return () => (wanted = false);
  });

  $effect(() => {
    if (width > 0) viewport?.scrollTo({ top: untrack(() => place) * pitch });
  });
</script>

<div class="bar">
  <Select
    class="grow"
    aria-label={t('Outline', 'Оглавление')}
    options={[
      [-1, t('Title page', 'Титульный лист')],
      ...outline.map(({ title }, index) => [index, title] as const),
    ]}
    bind:value={() => section, (index) => scrollTo(placeOf(outline[index] ?? { page: 1, top: 0 }))}
  />
  <span class="muted count">
    {updating
      ? t('Updating…', 'Обновляется…')
      : `${Math.min(pages, Math.floor(place + height / pitch / 2) + 1)} / ${pages}`}
  </span>
  {#if pdf}<PdfSearch {pdf} bind:hits onshow={(hit) => scrollTo(placeOf(hit) - height / pitch / 3)} />{/if}
  <Select
    aria-label={t('Zoom', 'Масштаб')}
    options={[[0, t('Fit', 'По ширине')], ...ZOOMS.map((it) => [it, asPercent(it)] as const)]}
    bind:value={zoom}
  />
  <IconButton
    icon={Printer}
    label={t('Print…', 'Печать…')}
    disabled={stale || updating}
    onclick={() => printPdf(bytes)}
  />
</div>
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="scroll"
  class:stale
  role="document"
  tabindex="0"
  aria-label={t('The filing', 'Документ')}
  bind:this={viewport}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={({ currentTarget }) => currentTarget.clientWidth > 0 && (place = currentTarget.scrollTop / pitch)}
>
  {#if !pdf}<div class="row"><Working text={t('Opening the document…', 'Документ открывается…')} /></div>{/if}
  <div class="sheets" style:width="{PAGE.width * scale}px" style:height="{pages * pitch + GAP}px">
    {#each near as number (number)}
      <div class="sheet" style:top="{(number - 1) * pitch + GAP}px" style:height="{PAGE.height * scale}px">
        {#if pdf}<PdfPage {pdf} {number} {scale} />{/if}
        {#each hits.filter(({ page }) => page === number) as hit, index (index)}
          <mark
            style:left="{hit.left * scale}px"
            style:top="{hit.top * scale}px"
            style:width="{hit.width * scale}px"
            style:height="{hit.height * scale}px"
          ></mark>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  .scroll {
    overflow: auto scroll;
    background: var(--sunken);
  }

  .count {
    white-space: nowrap;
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

  mark {
    position: absolute;
    background: #ffd54066;
  }
</style>
