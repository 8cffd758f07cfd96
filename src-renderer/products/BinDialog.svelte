<script lang="ts">
  import type { ProductSummary } from '@main/store/products';
  import Dialog from '../shared/Dialog.svelte';
  import { t } from '../shared/environment.svelte';

  interface Props {
    products: ProductSummary[];
    onrestore: (id: number) => void;
    onempty: () => void;
    onclose: () => void;
  }

  const { products, onrestore, onempty, onclose }: Props = $props();
  let sure = $state(false);
</script>

<Dialog title={t('Bin', 'Корзина')} {onclose}>
  <div class="scroll padded stack">
    {#each products as { id, name } (id)}
      <div class="row">
        <span class="grow">{name}</span><button type="button" onclick={() => onrestore(id)}>
          {t('Put back', 'Вернуть')}
        </button>
      </div>
    {/each}
    {#if sure}
      <p class="callout warning" role="alert">
        {t(
          'These products and their versions will be gone for good. Issued filings stay.',
          'Эти продукты и их версии будут удалены безвозвратно. Выпущенные документы останутся.',
        )}
      </p>
    {/if}
  </div>
  {#snippet actions()}
    <button type="button" onclick={() => (sure ? (onempty(), onclose()) : (sure = true))}>
      {sure ? t('Delete for good', 'Удалить безвозвратно') : t('Empty the bin…', 'Очистить корзину…')}
    </button>
  {/snippet}
</Dialog>
