<script lang="ts">
  import { t } from './environment.svelte';

  const { text }: { text: string } = $props();
</script>

<svelte:head><title>{text} — {t('Tarifnik', 'Тарифник (Tarifnik)')}</title></svelte:head>
<h1 class="clipped">{text}</h1>
