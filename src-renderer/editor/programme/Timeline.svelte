<script lang="ts">
  import type { ResultOf } from '../../shared/api';
  import { say, t } from '../../shared/environment.svelte';
  import { asNumber } from '../../shared/format';

  const { timeline }: { timeline: ResultOf<'rates'>['examples'][number]['timeline'] } = $props();
  const ON_DEATH = ['death', 'event', 'premium-refund', 'family-income', 'reversionary-annuity'];
  const length = $derived(
    Math.max(Math.floor(timeline.term) + 1, ...timeline.benefits.map(({ years }) => years.length)),
  );
  const rows = $derived([
    { name: t('Premiums', 'Взносы'), years: timeline.premiums, colour: 0 },
    ...timeline.benefits.map(({ kind, name, years }) => ({
      name: say(name),
      years,
      colour: ON_DEATH.includes(kind) ? 1 : 2,
    })),
  ]);
  const key = $derived([
    t('policyholder pays', 'платит страхователь'),
    timeline.benefits.some(({ kind }) => kind === 'event')
      ? t('paid on a claim', 'выплата по страховому случаю')
      : t('paid on death', 'выплата при смерти'),
    t('paid at a date', 'выплата в срок'),
  ]);
  const spanOf = (years: number[]) => `${years.findIndex((it) => it > 0)}–${years.length}`;
</script>

<figure class="card small" aria-label={t('Who pays what and when', 'Кто, что и когда платит')}>
  {#each rows as { name, years, colour }, index (index)}
    <span class="clipped" title={name}>{name}</span>
    <svg
      viewBox="0 0 {length} 1"
      preserveAspectRatio="none"
      role="img"
      aria-label="{name}: {t('years', 'годы')} {spanOf(years)}"
    >
      {#each years as share, year (year)}
        {@const height = share > 0 ? Math.max(share, 0.1) : 0}
        <rect x={year} y={1 - height} width="0.8" {height} fill="var(--series-{colour})" />
      {/each}
    </svg>
  {/each}
  <span class="muted">{t('Age', 'Возраст')}</span>
  <div class="axis muted">
    <span>{timeline.age}</span>
    {#if timeline.term / length > 0.1}<span style:left="min({(100 * timeline.term) / length}%, 100% - 3ch)">
        {asNumber(timeline.age + timeline.term, 3)}
      </span>{/if}
    {#if timeline.term / length < 0.8}<span class="end">{asNumber(timeline.age + length, 3)}</span>{/if}
  </div>
  <figcaption class="row wrap muted">
    {#each key as text, colour (colour)}
      {#if rows.some((row) => row.colour === colour)}<span>
          <i style:background="var(--series-{colour})"></i>{text}
        </span>{/if}
    {/each}
  </figcaption>
</figure>

<style>
  figure {
    display: grid;
    grid-template-columns: fit-content(130px) minmax(0, 1fr);
    align-items: end;
    gap: var(--gap-1) var(--gap-3);
    padding: var(--gap-2) var(--gap-3);
  }

  svg {
    width: 100%;
    height: 16px;
    border-bottom: 1px solid var(--line);
  }

  .axis {
    position: relative;
    height: 17px;
  }

  .axis span {
    position: absolute;
  }

  .end {
    right: 0;
  }

  figcaption {
    grid-column: 1 / -1;
    gap: 0 var(--gap-3);
    font-size: 11px;
  }

  i {
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-right: var(--gap-1);
  }
</style>
