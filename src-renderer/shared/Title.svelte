<script lang="ts">
  import { environment, t } from './environment.svelte';

  const { text }: { text: string } = $props();
</script>

<svelte:head>
  <title>{text} — {environment.current.workspaceName} — {t('Tarifnik', 'Тарифник (Tarifnik)')}</title>
</svelte:head>
<h1 class="clipped">{text}</h1>
