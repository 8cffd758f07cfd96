<script lang="ts">
  import { cellGrid, tableName } from '../results/rate-grid';
  import type { InputOf } from '../shared/api';
  import CopyButton from '../shared/CopyButton.svelte';
  import Empty from '../shared/Empty.svelte';
  import { say, t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import { asPercent } from '../shared/format';
  import Grid from '../shared/Grid.svelte';
  import { Query } from '../shared/query.svelte';
  import Scroll from '../shared/Scroll.svelte';
  import Select from '../shared/Select.svelte';

  const { before, after }: InputOf<'compare'> = $props();
  const comparison = new Query('compare', () => [{ before, after }]);
  let chosen = $state(0);
  const movements = $derived(comparison.value?.movements ?? []);
  const movement = $derived(movements[chosen] ?? movements[0]);
  const [least, most] = $derived(
    (movement?.moves.filter(Number.isFinite) ?? new Float64Array()).reduce(
      ([low = 0, high = 0], move) => [Math.min(low, move), Math.max(high, move)],
      [Infinity, -Infinity],
    ),
  ) as [number, number];
</script>

{#if comparison.stale}
  <div class="padded"><Failure problems={comparison.problems} /></div>
{:else if comparison.value?.changes.length === 0}
  <Empty text={t('The two are the same.', 'Различий нет.')} />
{:else if comparison.value}
  <div class="halves">
    <Scroll label={t('Changes in the inputs', 'Изменения исходных данных')}>
      <table class="list">
        <thead>
          <tr><th>{t('Input', 'Параметр')}</th><th>{t('Was', 'Было')}</th><th>{t('Is', 'Стало')}</th></tr>
        </thead>
        <tbody>
          {#each comparison.value.changes as change, index (index)}
            <tr>
              <th scope="row">{say(change.field)}</th><td class="muted">{say(change.before)}</td><td>
                {say(change.after)}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Scroll>
    <div class="pane">
      {#if movement && least <= most}
        {@const data = cellGrid(movement.table, movement.moves, 100, 2)}
        <div class="bar">
          <Select
            class="grow"
            aria-label={t('Table', 'Таблица')}
            options={movements.map((it, index) => [index, `${it.programme}: ${tableName(it.table)}`] as const)}
            bind:value={chosen}
          />
          <CopyButton {data} />
        </div>
        <p class="padded" role="status">
          {t(
            `Gross rates moved by between ${asPercent(least, 3)} and ${asPercent(most, 3)}.`,
            `Изменение брутто-ставок: от ${asPercent(least, 3)} до ${asPercent(most, 3)}.`,
          )}
        </p>
        <Grid
          label={t('Change in the gross rate, per cent', 'Изменение брутто-ставки, %')}
          {data}
          tint={(value) => value / 100 / Math.max(-least, most, 1e-9)}
        />
        <p class="legend">{t('As a percentage of the earlier rate.', 'В процентах от прежней ставки.')}</p>
      {:else}
        <Empty text={t('The two have no rates in common.', 'Общих ставок у этих продуктов нет.')} />
      {/if}
    </div>
  </div>
{/if}

<style>
  .halves {
    display: grid;
    flex: 1;
    min-height: 0;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
  }

  .pane {
    border-left: 1px solid var(--line);
  }
</style>
