<script lang="ts">
  import { t } from './environment.svelte';

  const { text = t('Calculating…', 'Идет расчет…') }: { text?: string } = $props();
</script>

<label class="row muted padded">{text}<progress></progress></label>

<style>
  label {
    margin: auto;
    animation: appear 0.15s 0.1s both;
  }

  /* A quick answer comes before it shows. */
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
