<script lang="ts">
  import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
  import { followingBasis, ownParts } from '@main/product/named-basis';
  import { placeName } from '@main/product/places';
  import type { Product } from '@main/product/schema';
  import { navigation } from '../../app/navigation.svelte';
  import ComparisonDialog from '../../history/ComparisonDialog.svelte';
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

  /** What taking a basis would make of the product, shown before it does. */
  let offered = $state.raw<{ basis: number; name: string; form: Product }>();

  async function tieTo(basis: number | null) {
    await attempt('followBasis', { product: session.id, basis });
    await tie.refresh();
  }

  function offerBasis(basis: number | null, changed?: Product) {
    const named = bases.value?.find(({ id }) => id === basis)?.named;
    const form = named ? (changed ?? followingBasis(product, named).product) : product;
    if (basis && named && form !== product) offered = { basis, name: named.name, form };
    else void tieTo(basis);
  }

  async function take({ basis, form }: NonNullable<typeof offered>) {
    session.form.root.set(form);
    await tieTo(basis);
    offered = undefined;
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
      bind:value={() => offered?.basis ?? followed?.id ?? null, (id) => offerBasis(id)}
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
      <span class="grow">
        {t(
          'This product has not yet taken the basis’s latest changes.',
          'Последние изменения базиса в продукт еще не внесены.',
        )}
      </span>
      <button type="button" onclick={() => offerBasis(followed.id, updated)}>
        {t('See them…', 'Посмотреть…')}
      </button>
    </p>
  {/if}
  {#if followed && own.length > 0}
    <p class="small muted">
      {t('The product’s own', 'Заданы в самом продукте')}: {own.join('; ')}.
      <button type="button" class="link" onclick={() => offerBasis(followed.id)}>
        {t('Take the basis’s…', 'Взять из базиса…')}
      </button>
    </p>
  {/if}
</div>

{#if offered}
  {@const [chosen, usual] = [
    offered,
    { before: { kind: 'product' as const, id: session.id }, after: { form: offered.form } },
  ]}
  <ComparisonDialog
    title={chosen.name}
    sides={[
      [usual.before, t('As it is now', 'Как сейчас')],
      [usual.after, t('On this basis', 'На этом базисе')],
    ]}
    {usual}
    noted={false}
    onclose={() => (offered = undefined)}
  >
    {#snippet tools()}
      <button type="button" onclick={() => (offered = undefined)}>{t('Cancel', 'Отмена')}</button>
      <button type="button" class="primary" onclick={() => take(chosen)}>
        {t('Take these values', 'Принять эти значения')}
      </button>
    {/snippet}
  </ComparisonDialog>
{/if}

<style>
  .bar {
    background: none;
  }

  p {
    width: 100%;
  }
</style>
