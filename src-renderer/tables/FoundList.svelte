<script lang="ts">
  import { SEX_NAMES } from '@main/product/names';
  import { say, t } from '../shared/environment.svelte';
  import { matching } from '../shared/search';
  import type { ImportState } from './import-state.svelte';

  interface Props {
    importing: ImportState;
    shown: boolean;
    /** It is one file of several. */
    named: boolean;
    onshow: () => void;
  }

  const { importing, shown, named, onshow }: Props = $props();
  const [MANY, SHOWN] = [8, 200];
  let wanted = $state('');
  const tables = $derived(
    matching(
      importing.tables.map((table, index) => ({ ...table, index })),
      wanted,
      ({ label, sex }) => `${label} ${sex ? say(SEX_NAMES[sex]) : ''}`,
    ),
  );

  /** As the table will be stored: an answer may change its sex, and a repair its ages. */
  function summaryOf(index: number): string {
    const [found, reading] = [importing.tables[index], importing.resultOf(index)?.reading];
    const series = reading && 'series' in reading ? reading.series : undefined;
    const sex = series?.sex ?? found?.sex;
    const ages = `${series?.rows[0]?.age ?? found?.firstAge}–${series?.rows.at(-1)?.age ?? found?.lastAge}`;
    return [found?.incidence && t('rates of a risk', 'частоты риска'), sex && say(SEX_NAMES[sex]), ages]
      .filter(Boolean)
      .join(', ');
  }
</script>

{#if named || importing.tables.length > 0}
  <div class="stack heading">
    <h2 class="clipped">
      {named ? importing.source.name : `${t('Tables found', 'Найдено таблиц')}: ${importing.tables.length}`}
    </h2>
    {#if importing.found.stale}<button type="button" class="badge error" onclick={onshow}>
        {t('not read: see why', 'не прочитан: узнать причину')}
      </button>{/if}
    {#if importing.tables.length > MANY}
      <input
        type="search"
        aria-label={t('Filter the tables', 'Отбор таблиц')}
        placeholder={t('Year, sex, sheet…', 'Год, пол, лист…')}
        bind:value={wanted}
      />
    {/if}
  </div>
{/if}
<ul class="picks">
  {#each tables.slice(0, SHOWN) as { index, label } (index)}
    {@const ready = importing.resultOf(index)?.ready}
    <li class="row">
      <input
        type="checkbox"
        aria-label="{t('Import', 'Импортировать')} {label}"
        bind:checked={() => importing.picked.includes(index), (on) => importing.tick(index, on)}
      />
      <button
        type="button"
        aria-current={shown && index === importing.current}
        onclick={() => ((importing.current = index), onshow())}
      >
        <span>{label}</span>
        <span class="small muted">
          {summaryOf(index)}
          {#if ready !== undefined}<span class="badge {ready ? 'good' : 'error'}">
              {ready ? t('ready', 'готова') : t('to settle', 'требует решения')}
            </span>{/if}
        </span>
      </button>
    </li>
  {/each}
  {#if tables.length > SHOWN}<li class="small muted padded">
      {t('Narrow the filter to see the rest.', 'Уточните отбор, чтобы увидеть остальные.')}
    </li>{/if}
</ul>

<style>
  .heading {
    padding: 0 var(--gap-4);
  }

  li {
    padding-left: var(--gap-2);
  }
</style>
