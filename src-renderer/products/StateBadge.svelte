<script lang="ts">
  import type { ProductState } from '@main/store/issues';
  import { t } from '../shared/environment.svelte';

  const { state }: { state: ProductState } = $props();
  const shown = $derived(
    {
      draft: { tone: '', name: t('draft', 'черновик') },
      issued: { tone: 'good', name: t('issued', 'выпущен') },
      changed: { tone: 'warning', name: t('changed since issue', 'изменен после выпуска') },
    }[state],
  );
</script>

<span class="badge {shown.tone}">{shown.name}</span>
