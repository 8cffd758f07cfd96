<script lang="ts" generics="Value">
  import type { HTMLSelectAttributes } from 'svelte/elements';

  interface Props extends Omit<HTMLSelectAttributes, 'value'> {
    options: readonly (readonly [Value, string])[];
    value: Value;
  }

  let { options, value = $bindable(), ...attributes }: Props = $props();
  const same = (one: Value, other: Value) => JSON.stringify(one) === JSON.stringify(other);

  function choose(index: number) {
    const option = options[index];
    if (option) value = option[0];
  }
</script>

<select {...attributes} bind:value={() => options.findIndex(([option]) => same(option, value)), choose}>
  {#each options as [, text], index (index)}
    <option value={index}>{text}</option>
  {/each}
</select>
