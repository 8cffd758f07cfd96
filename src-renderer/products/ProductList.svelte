<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { ProductSummary } from '@main/store/products';
  import { navigation } from '../app/navigation.svelte';
  import { t } from '../shared/environment.svelte';
  import { asMoment, asPercent } from '../shared/format';
  import IconButton from '../shared/IconButton.svelte';
  import { attempt } from '../shared/notices.svelte';
  import StateBadge from './StateBadge.svelte';

  const { products, onbin }: { products: ProductSummary[]; onbin: (product: ProductSummary) => void } =
    $props();
  const AT_FIRST = 30;
  let shown = $state(AT_FIRST);
  const duplicate = async (id: number) => navigation.openProduct(await attempt('duplicateProduct', id));
</script>

<div class="card">
  <table class="list">
    <thead>
      <tr>
        <th>{t('Name', 'Название')}</th>
        <th>{t('State', 'Статус')}</th>
        <th>{t('Company', 'Страховщик')}</th>
        <th class="figure">{t('Interest', 'Норма доходности')}</th>
        <th class="figure">{t('Programmes', 'Программ')}</th>
        <th>{t('Changed', 'Изменен')}</th>
        <th><span class="unseen">{t('Actions', 'Действия')}</span></th>
      </tr>
    </thead>
    <tbody>
      {#each products.slice(0, shown) as product (product.id)}
        <tr>
          <th scope="row">
            <button type="button" class="link" onclick={() => navigation.openProduct(product.id)}>
              {product.name}
            </button>
            {#if product.unfinished}<span class="badge warning">{t('has errors', 'есть ошибки')}</span>{/if}
          </th>
          <td><StateBadge state={product.state} /></td>
          <td>{product.company}</td>
          <td class="figure">{[...new Set(product.interest)].map((it) => asPercent(it)).join(' – ')}</td>
          <td class="figure">{product.programmes}</td>
          <td class="muted moment">{asMoment(product.updatedAt)}</td>
          <td class="figure">
            <IconButton
              icon={Copy}
              label={t('Duplicate', 'Создать копию')}
              onclick={() => duplicate(product.id)}
            />
            <IconButton icon={Trash} label={t('Move to the bin', 'В корзину')} onclick={() => onbin(product)} />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if products.length > shown}
  <div>
    <button type="button" onclick={() => (shown += 100)}>
      {t('Show more', 'Показать еще')} ({products.length - shown})
    </button>
  </div>
{/if}
