<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { run } from '../app/commands.svelte';
  import { company } from '../app/company.svelte';
  import { navigation } from '../app/navigation.svelte';
  import { t } from '../shared/environment.svelte';
  import { attempt, notices } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';
  import { matching } from '../shared/search';
  import Title from '../shared/Title.svelte';
  import BinDialog from './BinDialog.svelte';
  import ProductList from './ProductList.svelte';
  import Templates from './Templates.svelte';

  const products = new Query('listProducts', () => []);
  let search = $state('');
  let binOpen = $state(false);
  const live = $derived(products.value?.filter(({ binned }) => !binned) ?? []);
  const binned = $derived(products.value?.filter((it) => it.binned) ?? []);
  const found = $derived(matching(live, search, (it) => `${it.name} ${it.company ?? ''}`));

  async function restore(id: number) {
    await attempt('binProduct', { id, binned: false });
    await products.refresh();
  }

  async function bin({ id, name }: { id: number; name: string }) {
    await attempt('binProduct', { id, binned: true });
    await products.refresh();
    notices.tell({
      tone: 'good',
      text: t(`Moved to the bin: ${name}`, `Перемещен в корзину: ${name}`),
      action: { label: t('Put back', 'Вернуть'), run: () => void restore(id) },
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
  <button type="button" onclick={() => run('verify')}>{t('Verify a PDF…', 'Проверить PDF…')}</button>
  <button type="button" onclick={() => run('openFile')}>{t('Open a file…', 'Открыть файл…')}</button>
</header>
<div class="scroll">
  <div class="page stack">
    {#if products.value && live.length <= 1 && !company.value.company}
      <div class="callout row">
        <p class="grow">
          <strong>{t('Welcome to Tarifnik.', 'Добро пожаловать в Тарифник.')}</strong>
          {t(
            'Open the example or a template, set the basis, and export a filing ready to sign.',
            'Откройте пример или шаблон, задайте базис и получите расчет, готовый к подписи.',
          )}
        </p>
        <button type="button" onclick={() => (navigation.screen = 'tables')}>
          {t('Bring in a table', 'Загрузить таблицу')}
        </button>
        <button type="button" onclick={() => run('settings')}>
          {t('Name your company', 'Указать страховщика')}
        </button>
      </div>
    {/if}
    {#if found.length > 0}
      <ProductList products={found} onbin={bin} />
    {:else if search}
      <p class="muted">
        {t('No product matches; try fewer words.', 'Продуктов не найдено; сократите запрос.')}
      </p>
    {/if}
    <h2>{t('New product from a template', 'Новый продукт по шаблону')}</h2>
    <Templates />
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
    padding: var(--gap-5);
    margin: 0 auto;
  }

  input {
    width: 200px;
  }
</style>
