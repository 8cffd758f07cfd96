<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import Flame from '@lucide/svelte/icons/flame';
  import { range } from '@main/numeric/lists';
  import { DEFAULT_RATE_FORMAT, EXAMPLE_SUM } from '@main/product/defaults';
  import { rateUnit } from '@main/product/rate-unit';
  import type { Session } from '../editor/session.svelte';
  import Check from '../form/Check.svelte';
  import ChartView from '../shared/ChartView.svelte';
  import CopyButton from '../shared/CopyButton.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { asTitle } from '../shared/format';
  import type { Place } from '../shared/grid';
  import Grid from '../shared/Grid.svelte';
  import IconButton from '../shared/IconButton.svelte';
  import Segments from '../shared/Segments.svelte';
  import ProgrammeSelect from './ProgrammeSelect.svelte';
  import { cellGrid, cellPolicy, logarithmicTint } from './rate-grid';
  import TableChoice from './TableChoice.svelte';

  const { session }: { session: Session } = $props();
  const MOST_CURVES = 6;
  const view = $derived(session.ratesView);
  let focusColumn = $state(0);
  /** Between the curves and an explanation a small window would leave the table no room. */
  const curvesShown = $derived(view.curves && !session.explaining);

  const format = $derived(session.rates.value?.format ?? DEFAULT_RATE_FORMAT);
  const tables = $derived(
    session.rates.value?.tables.filter(({ programme }) => programme === session.programme) ?? [],
  );
  const total = $derived(tables[view.table] ?? tables[0]);
  const detailed = $derived(total && session.rates.value?.detailed[session.rates.value.tables.indexOf(total)]);
  const table = $derived((view.byRisk && detailed) || total);
  const data = $derived(table && cellGrid(table, table[view.kind], format.per, format.decimals));

  const flagged = $derived.by(() => {
    const place = (total && session.rates.value?.tables.indexOf(total)) ?? -1;
    const { value = [], answered } = session.findings;
    const shown = value.filter((it) => answered === session.priced && it.cells?.[place]?.length);
    const notes = new Map(
      shown.toReversed().flatMap((it) => (it.cells?.[place] ?? []).map((cell) => [cell, it] as const)),
    );
    return table === total ? notes : undefined;
  });

  /** The columns of the group that the cursor is in, thinned to a readable few. */
  const curves = $derived.by(() => {
    if (!data || !table) return [];
    const { group } = data.columns[focusColumn] ?? data.columns[0] ?? {};
    const columns = range(0, data.columns.length - 1).filter((column) => data.columns[column]?.group === group);
    return columns
      .filter((_, index) => index % Math.ceil(columns.length / MOST_CURVES) === 0)
      .map((column) => ({
        group,
        name: data.columns[column]?.label ?? '',
        style:
          table.rows.length > new Set(table.rows.map(([age]) => age)).size
            ? ('dots' as const)
            : ('line' as const),
        points: table.rows.map(([age = 0], row) => [age, data.value(row, column)] as const),
      }));
  });

  function explain(place: Place) {
    if (!table) return;
    session.policy = cellPolicy(table, place, session.terms?.loading?.referenceSum ?? EXAMPLE_SUM);
    session.explaining = true;
  }
</script>

{#if table && data}
  <div class="bar wrap">
    <ProgrammeSelect {session} />
    <TableChoice {tables} bind:chosen={view.table} />
    <Segments
      label={t('Kind of rate', 'Вид ставки')}
      options={[
        ['gross', t('Gross', 'Брутто')],
        ['net', t('Net', 'Нетто')],
      ] as const}
      bind:value={view.kind}
    />
    {#if detailed}<Check label={t('By risk', 'По рискам')} bind:checked={view.byRisk} />{/if}
    <span class="grow"></span>
    <span class="row tools">
      <IconButton
        icon={Flame}
        label={t('Heat map', 'Тепловая карта')}
        pressed={view.heat}
        onclick={() => (view.heat = !view.heat)}
      />
      <IconButton
        icon={ChartLine}
        label={t('Curves by age', 'Кривые по возрасту')}
        pressed={curvesShown}
        onclick={() => ([view.curves, session.explaining] = [!curvesShown, false])}
      />
      <CopyButton {data} />
    </span>
  </div>
  {#if curvesShown}
    <div class="padded surface curves">
      <ChartView
        label={t('Rates by age', 'Ставки по возрасту')}
        height={220}
        chart={{ kind: 'plot', xLabel: t('Age', 'Возраст'), yLabel: curves[0]?.group ?? '', series: curves }}
      />
    </div>
  {/if}
  <Grid
    label={t('Rates', 'Ставки')}
    {data}
    tint={view.heat ? logarithmicTint(table[view.kind], format.per) : undefined}
    flag={({ row, column }) => {
      const finding = flagged?.get(row * data.columns.length + column);
      return finding && { tone: finding.severity, text: say(finding.message) };
    }}
    onopen={explain}
    onmove={({ column }) => (focusColumn = column)}
  />
  <p class="legend">
    {asTitle(rateUnit(format, session.priced?.programmes[session.programme]))}{t(
      ', for one instalment. Click a rate or press Enter to explain it.',
      ' за один взнос. Щелчок или Enter покажет расчет ставки.',
    )}
    {#if flagged?.size}{t('A corner marks a finding.', 'Уголком отмечены замечания.')}{/if}
  </p>
{/if}

<style>
  .tools {
    gap: 2px;
  }

  .curves {
    padding-block: var(--gap-2);
    border-bottom: 1px solid var(--line);
  }
</style>
