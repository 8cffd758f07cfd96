<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { run } from '../app/commands.svelte';
  import { environment, t } from '../shared/environment.svelte';
  import { attempt, notices } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';
  import { matching } from '../shared/search';
  import Title from '../shared/Title.svelte';
  import BinDialog from './BinDialog.svelte';
  import FirstSteps from './FirstSteps.svelte';
  import ProductList from './ProductList.svelte';
  import Templates from './Templates.svelte';

  const products = new Query('listProducts', () => []);
  let search = $state('');
  let binOpen = $state(false);
  const live = $derived(products.value?.filter(({ binned }) => !binned) ?? []);
  const binned = $derived(products.value?.filter((it) => it.binned) ?? []);
  const found = $derived(matching(live, search, (it) => `${it.name} ${it.company ?? ''}`));

  async function restore(id: number) {
    notices.shown = [];
    await attempt('binProduct', { id, binned: false });
    await products.refresh();
  }

  async function bin({ id, name }: { id: number; name: string }) {
    await attempt('binProduct', { id, binned: true });
    await products.refresh();
    notices.tell({
      tone: 'good',
      text: t(`Moved to the bin: ${name}`, `Перемещен в корзину: ${name}`),
      actions: [{ label: t('Put back', 'Вернуть'), run: () => restore(id) }],
    });
  }

  async function empty() {
    await attempt('emptyBin');
    await products.refresh();
  }
</script>

<header class="bar">
  <Title text={t('Products', 'Продукты')} />
  <span class="grow"></span>
  <input
    type="search"
    aria-label={t('Search the products', 'Поиск продуктов')}
    placeholder={t('Search', 'Поиск')}
    bind:value={search}
  />
  {#if binned.length > 0}<button type="button" class="quiet" onclick={() => (binOpen = true)}>
      <Trash />{t('Bin', 'Корзина')} ({binned.length})
    </button>{/if}
  <button type="button" disabled={live.length < 2} onclick={() => run('compare')}>
    {t('Compare…', 'Сравнить…')}
  </button>
  <button type="button" onclick={() => run('verify')}>{t('Verify a PDF…', 'Проверить PDF…')}</button>
  <button type="button" onclick={() => run('openFile')}>{t('Open a file…', 'Открыть файл…')}</button>
</header>
<div class="scroll">
  <div class="page stack">
    {#if products.value && !environment.current.preferences.hideSteps}<FirstSteps
        issued={live.some(({ state }) => state !== 'draft')}
      />{/if}
    {#if !search}
      <h2>{t('New product from a template', 'Новый продукт по шаблону')}</h2>
      <Templates brief={live.length > 3} />
      {#if live.length > 0}<h2>{t('Your products', 'Ваши продукты')}</h2>{/if}
    {/if}
    {#if found.length > 0}
      <ProductList products={found} onbin={bin} />
    {:else if search}
      <p class="muted">
        {t('No product matches; try fewer words.', 'Продуктов не найдено; сократите запрос.')}
      </p>
    {/if}
  </div>
</div>

{#if binOpen && binned.length > 0}<BinDialog
    products={binned}
    onrestore={restore}
    onempty={empty}
    onclose={() => (binOpen = false)}
  />{/if}

<style>
  .page {
    max-width: 1160px;
    padding: var(--gap-4) var(--gap-5);
    margin: 0 auto;
  }

  input {
    width: 200px;
  }
</style>
