<script lang="ts" generics="T">
  import { say } from '../shared/environment.svelte';
  import Select from '../shared/Select.svelte';
  import type { FieldOf } from './form.svelte';
  import Labelled, { type Labelling } from './Labelled.svelte';

  interface Props extends Labelling {
    field: FieldOf<T>;
    /** The first is what an absent field means. */
    options: readonly (readonly [T, string])[];
    /** Replaces the plain assignment, where a choice changes other fields too. */
    onchoose?: (value: T) => void;
  }

  const { field, options, onchoose, ...labelling }: Props = $props();
  const choose = (value: T) => (onchoose ? onchoose(value) : field.set(value));
</script>

<Labelled {...labelling} error={field.problem && say(field.problem.message)}>
  {#snippet children(attributes)}
    <Select
      {...attributes}
      name={field.name}
      {options}
      bind:value={() => (field.value ?? options[0]?.[0]) as T, choose}
    />
  {/snippet}
</Labelled>
