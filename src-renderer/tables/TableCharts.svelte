<script lang="ts">
  import type { TableSummary } from '@main/store/tables';
  import ChartView from '../shared/ChartView.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { Query } from '../shared/query.svelte';
  import Select from '../shared/Select.svelte';

  const { summary, all }: { summary: TableSummary; all: TableSummary[] } = $props();
  const MOST = 6;
  let overlaid = $state.raw<string[]>([]);
  const others = $derived(all.filter(({ id }) => id !== summary.id));
  const shown = $derived(others.filter(({ id }) => overlaid.includes(id)));
  const curves = new Query('tableCurves', () => [[summary.id, ...shown.map(({ id }) => id)]]);

  const charts = $derived([
    ['qx', t('Probability of death q, log scale', 'Вероятность смерти q, логарифмическая шкала')],
    ['lx', t('Survivors l', 'Число доживших l')],
    ['dx', t('Deaths d', 'Число умерших d')],
  ] as const);

  // The closing q = 1 is a convention, and its deaths would show as a false spike.
  const seriesOf = (column: 'qx' | 'lx' | 'dx') =>
    (curves.value ?? []).map((curve) => ({
      name: say(curve.name),
      style: 'line' as const,
      points: curve[column]
        .slice(0, column === 'lx' ? undefined : -1)
        .map((value, row) => [curve.firstAge + row, value] as const),
    }));
</script>

<div class="bar wrap">
  <Select
    aria-label={t('Overlay a table', 'Наложить таблицу')}
    disabled={shown.length + 1 >= MOST}
    options={[
      ['', t('Overlay a table…', 'Наложить таблицу…')],
      ...others.filter((it) => !shown.includes(it)).map(({ id, name }) => [id, say(name)] as const),
    ]}
    bind:value={() => '', (id) => (overlaid = [...overlaid, id])}
  />
  {#each shown as { id, name } (id)}
    <button
      type="button"
      aria-label="{t('Remove', 'Убрать')}: {say(name)}"
      onclick={() => (overlaid = overlaid.filter((it) => it !== id))}
    >
      {say(name)} ×
    </button>
  {/each}
</div>
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scroll fields padded" role="group" tabindex="0" aria-label={t('Charts', 'Графики')}>
  {#each charts as [column, yLabel] (column)}
    <div class:wide={column === 'qx'}>
      <ChartView
        label={yLabel}
        chart={{
          kind: 'plot',
          xLabel: t('Age', 'Возраст'),
          yLabel,
          logarithmic: column === 'qx',
          series: seriesOf(column),
        }}
        height={column === 'qx' ? 270 : 220}
      />
    </div>
  {/each}
</div>

<style>
  .scroll {
    align-content: start;
  }
</style>
