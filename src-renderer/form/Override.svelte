<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import Check from './Check.svelte';
  import type { Field } from './form.svelte';

  /** A field that replaces an inherited one while it is ticked. It starts as a copy of that one. */
  interface Props {
    label: string;
    field: Field<T | undefined>;
    inherited: T;
    children?: Snippet<[Field<T>]>;
  }

  const { label, field, inherited, children }: Props = $props();
</script>

<div class="wide">
  <Check
    {label}
    bind:checked={() => field.value !== undefined, (on) => (on ? field.set(inherited) : field.unset())}
  />
</div>
{#if field.value !== undefined}{@render children?.(field.as<T>())}{/if}
