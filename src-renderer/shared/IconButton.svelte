<script lang="ts">
  import type { Component } from 'svelte';

  interface Props {
    icon: Component;
    label: string;
    onclick: () => unknown;
    disabled?: boolean;
    pressed?: boolean;
  }

  const { icon: Icon, label, onclick, disabled = false, pressed }: Props = $props();
</script>

<button
  type="button"
  class="quiet icon"
  title={label}
  aria-label={label}
  aria-pressed={pressed}
  {disabled}
  onclick={() => onclick()}
>
  <Icon />
</button>
