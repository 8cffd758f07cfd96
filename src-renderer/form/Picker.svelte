<script lang="ts" generics="T">
  import Select from '../shared/Select.svelte';
  import Labelled, { type Labelling } from './Labelled.svelte';

  /** A labelled select for a choice that is not one field of the form. */
  interface Props extends Labelling {
    options: readonly (readonly [T, string])[];
    value: T;
    error?: string | undefined;
  }

  let { options, value = $bindable(), ...labelling }: Props = $props();
</script>

<Labelled {...labelling}>
  {#snippet children(attributes)}<Select {...attributes} {options} bind:value />{/snippet}
</Labelled>
