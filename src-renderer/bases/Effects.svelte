<script lang="ts">
  import { spanText } from '@main/pricing/side-by-side';
  import { run } from '../app/commands.svelte';
  import { navigation } from '../app/navigation.svelte';
  import ComparisonDialog from '../history/ComparisonDialog.svelte';
  import StateBadge from '../products/StateBadge.svelte';
  import { asTyped, type ResultOf } from '../shared/api';
  import Empty from '../shared/Empty.svelte';
  import { say, t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import { attempt, notices } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';

  /** The products on a basis, and what its changes would do to each. `saves` counts those changes. */
  const { id, saves, problem }: { id: number; saves: number; problem: string | undefined } = $props();
  const effects = new Query('basisEffects', () => (saves >= 0 ? [id] : undefined), 200);
  let spared = $state.raw<number[]>([]);
  let inspected = $state.raw<ResultOf<'basisEffects'>[number]>();
  const chosen = $derived(
    effects.value?.filter((it) => it.effect?.ok && !spared.includes(it.id)).map((it) => it.id) ?? [],
  );

  async function apply() {
    const count = await attempt('applyBasis', { id, products: chosen });
    if (count)
      notices.tell({
        tone: 'good',
        text: t(
          `Products changed: ${count}. Their issued filings are as they were.`,
          `Изменено продуктов: ${count}. Выпущенные документы остались прежними.`,
        ),
      });
    await effects.refresh();
  }
</script>

<section
  class="pane surface"
  aria-label={t('Products on this basis', 'Продукты на этом базисе')}
  aria-busy={effects.pending}
>
  <div class="bar">
    <h2 class="grow">{t('Products on this basis', 'Продукты на этом базисе')}</h2>
    <button
      type="button"
      class="primary"
      disabled={chosen.length === 0 || effects.pending || !!problem}
      onclick={apply}
    >
      {t('Apply the changes', 'Применить изменения')} ({chosen.length})
    </button>
  </div>
  {#if problem}<p class="callout error" role="status">{problem}</p>{/if}
  <Failure problems={effects.problems} />
  {#if effects.value?.length}
    <div class="scroll" class:stale={!!problem}>
      <table class="list">
        <thead>
          <tr>
            <th colspan="2">{t('Product', 'Продукт')}</th><th>
              {t('Gross rates would move', 'Изменение брутто-ставок')}
            </th>
          </tr>
        </thead>
        <tbody>
          {#each effects.value as row (row.id)}
            {@const { id: product, name, effect, kept } = row}
            <tr>
              <td class="tick">
                {#if effect?.ok}
                  <input
                    type="checkbox"
                    aria-label="{t('Apply to', 'Применить')}: {name}"
                    bind:checked={
                      () => chosen.includes(product),
                      (on) => (spared = on ? spared.filter((it) => it !== product) : [...spared, product])
                    }
                  />
                {/if}
              </td>
              <th scope="row">
                <button type="button" class="link" onclick={() => navigation.openProduct(product)}>
                  {name}
                </button>
                <StateBadge state={row.state} />
                {#if effect?.ok}
                  {@const [first, ...others] = effect.value.changes}
                  {#if first}<p class="small muted">
                      {say(first.field)}: {say(first.before)} → {say(first.after)}{others.length > 0
                        ? t(`, and ${others.length} more`, ` и еще ${others.length}`)
                        : ''}
                    </p>{/if}
                {/if}
                {#if kept.length > 0}<p class="small muted">
                    {t('Keeps its own', 'Остаются свои значения')}: {kept.map(say).join('; ')}
                  </p>{/if}
              </th>
              <td>
                {#if !effect}
                  <span class="muted">
                    {kept.length > 0 ? t('none', 'нет') : t('already on this basis', 'уже на этом базисе')}
                  </span>
                {:else if effect.ok}
                  <button type="button" class="link" onclick={() => (inspected = row)}>
                    {say(spanText(effect.value.span))}
                  </button>
                {:else}
                  <Failure problems={asTyped(effect.problems)} />
                {/if}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
    <p class="legend">
      {t(
        'No product changes until you apply the changes, and an issued filing never does.',
        'Продукты не меняются, пока вы не примените изменения. Выпущенные документы не меняются никогда.',
      )}
    </p>
  {:else if effects.value}
    <Empty
      text={t(
        'No product is on this basis yet. Choose it on a product’s Basis tab, or start a new one.',
        'На этом базисе пока нет продуктов. Выберите его на вкладке «Базис» продукта или создайте новый продукт.',
      )}
    >
      <button type="button" onclick={() => run('newProduct')}>{t('New product…', 'Новый продукт…')}</button>
    </Empty>
  {/if}
</section>

{#if inspected}
  {@const usual = { before: { kind: 'product' as const, id: inspected.id }, after: { form: inspected.after } }}
  <ComparisonDialog
    title={inspected.name}
    sides={[
      [usual.before, t('As it is now', 'Как сейчас')],
      [usual.after, t('On the changed basis', 'На измененном базисе')],
    ]}
    {usual}
    onclose={() => (inspected = undefined)}
  />
{/if}

<style>
  .list .tick {
    width: 30px;
    padding-right: 0;
  }

  td:last-child {
    width: 34%;
  }
</style>
