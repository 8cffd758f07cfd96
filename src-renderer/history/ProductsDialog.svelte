<script lang="ts">
  import { t } from '../shared/environment.svelte';
  import { Query } from '../shared/query.svelte';
  import ComparisonDialog from './ComparisonDialog.svelte';
  import { productSides } from './sides';

  const { onclose }: { onclose: () => void } = $props();
  const products = new Query('listProducts', () => []);
  const sides = $derived(productSides(products.value));
</script>

<ComparisonDialog
  title={t('Compare products', 'Сравнение продуктов')}
  {sides}
  usual={{ before: sides[0]?.[0], after: sides[1]?.[0] }}
  apart
  {onclose}
/>
