<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';

  const { label, onclick }: { label: string; onclick: () => void } = $props();
</script>

<div class="wide"><button type="button" {onclick}><Plus />{label}</button></div>
