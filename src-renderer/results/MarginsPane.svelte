<script lang="ts">
  import { isLoss, tintOfMargin } from '@main/justification/margin-shades';
  import { EXAMPLE_SUM } from '@main/product/defaults';
  import type { Session } from '../editor/session.svelte';
  import CopyButton from '../shared/CopyButton.svelte';
  import { t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import type { Place } from '../shared/grid';
  import Grid from '../shared/Grid.svelte';
  import { Query } from '../shared/query.svelte';
  import Working from '../shared/Working.svelte';
  import ProgrammeSelect from './ProgrammeSelect.svelte';
  import { cellGrid, cellPolicy } from './rate-grid';
  import TableChoice from './TableChoice.svelte';

  const { session }: { session: Session } = $props();
  const maps = new Query('margins', () => session.request && [session.request], 200);
  const map = $derived(maps.value?.[session.ratesView.table] ?? maps.value?.[0]);

  function open(place: Place) {
    if (!map) return;
    session.policy = cellPolicy(map.table, place, session.terms?.loading?.referenceSum ?? EXAMPLE_SUM);
    session.part = 'profit';
  }
</script>

<Failure problems={maps.problems} />
{#if maps.value && map}
  {@const data = cellGrid(map.table, map.margins, 100, 2)}
  {@const losses = map.margins.filter(isLoss).length}
  {@const highest = map.margins.reduce((most, it) => (it > most ? it : most), 0)}
  <div class="bar wrap">
    <ProgrammeSelect {session} />
    <TableChoice tables={maps.value.map(({ table }) => table)} bind:chosen={session.ratesView.table} />
    <span class="grow" class:muted={losses === 0} role="status">
      {losses > 0
        ? t(`Loss-making rates: ${losses}`, `Убыточных ставок: ${losses}`)
        : t('No rate makes a loss', 'Убыточных ставок нет')}
    </span>
    <CopyButton {data} />
  </div>
  <Grid
    label={t('Margin, per cent', 'Маржа, %')}
    {data}
    tint={(value) => tintOfMargin(value / 100, highest)}
    onopen={open}
  />
  <p class="legend">
    {t(
      'NPV as a percentage of the premiums’ present value. Click a margin for its profit test.',
      'NPV в процентах от современной стоимости взносов. Щелчок или Enter покажет расчет прибыли.',
    )}
  </p>
{:else if maps.pending}
  <Working />
{/if}
