<script lang="ts">
  import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
  import { followingBasis, ownParts } from '@main/product/named-basis';
  import { placeName } from '@main/product/places';
  import type { Product } from '@main/product/schema';
  import { navigation } from '../../app/navigation.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import IconButton from '../../shared/IconButton.svelte';
  import { attempt } from '../../shared/notices.svelte';
  import { Query } from '../../shared/query.svelte';
  import Select from '../../shared/Select.svelte';
  import { Session } from '../session.svelte';

  const { session }: { session: Session } = $props();
  const bases = new Query('listBases', () => []);
  const tie = new Query('followedBasis', () => [session.id]);
  const followed = $derived(bases.value?.find(({ id }) => id === tie.value?.basis));
  const product = $derived(session.form.value);
  const updated = $derived(
    followed ? followingBasis(product, followed.named, tie.value?.taken).product : product,
  );
  const own = $derived(
    followed ? ownParts(updated, followed.named).map((path) => say(placeName(product, path))) : [],
  );

  async function follow(basis: number | null, changed?: Product) {
    const named = bases.value?.find(({ id }) => id === basis)?.named;
    if (named) session.form.root.set(changed ?? followingBasis(product, named).product);
    await attempt('followBasis', { product: session.id, basis });
    await tie.refresh();
  }

  async function keep() {
    const id = await attempt('createBasis', { product: session.id });
    if (id !== undefined) [navigation.screen, navigation.basis] = ['bases', id];
  }
</script>

<div class="bar wrap">
  <label class="row grow">
    {t('Named basis', 'Именованный базис')}
    <Select
      class="grow"
      options={[
        [null, t('None', 'Не выбран')],
        ...(bases.value ?? []).map(({ id, named }) => [id, named.name] as const),
      ] as const}
      bind:value={() => followed?.id ?? null, (id) => follow(id)}
    />
  </label>
  <IconButton
    icon={BookmarkPlus}
    label={t('Keep these assumptions as a basis', 'Сохранить эти допущения как базис')}
    disabled={session.rates.stale}
    onclick={keep}
  />
  {#if followed && updated !== product}
    <p class="callout warning row" role="status">
      <span class="grow">{t('The basis has changed since.', 'С тех пор базис изменился.')}</span>
      <button type="button" onclick={() => follow(followed.id, updated)}>
        {t('Take the changes', 'Принять изменения')}
      </button>
    </p>
  {/if}
  {#if own.length > 0}<p class="small muted">
      {t('Differs from it in', 'Отличия от него')}: {own.join('; ')}.
    </p>{/if}
</div>

<style>
  .bar {
    background: none;
  }

  p {
    width: 100%;
  }
</style>
