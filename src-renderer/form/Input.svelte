<script lang="ts" generics="T">
  import { say } from '../shared/environment.svelte';
  import type { Codec } from './codecs';
  import type { FieldOf } from './form.svelte';
  import Labelled, { type Labelling } from './Labelled.svelte';

  interface Props extends Labelling {
    field: FieldOf<T>;
    codec: Codec<T>;
    unit?: string;
    placeholder?: string | undefined;
    multiline?: boolean;
    /** An emptied field holds this rather than nothing. */
    empty?: T;
    /** Says what to type, in place of the product file's wording of the same error. */
    expected?: string;
  }

  const { field, codec, unit, placeholder, multiline = false, empty, expected, ...labelling }: Props = $props();

  // While the user types, their own spelling stays: «5,» must not turn into «5».
  let typed = $state.raw<{ text: string; value: unknown }>();
  const value = $derived(field.value);
  const written = $derived(
    value === undefined
      ? ''
      : typeof value === 'string' && codec.read(value) === undefined
        ? value
        : codec.write(value),
  );
  const text = $derived(typed && typed.value === value ? typed.text : written);
  const error = $derived.by(() => {
    const message = field.problem?.message;
    return message && (expected && /^(Expected|The list needs)/.test(message.en) ? expected : say(message));
  });

  function type(entered: string) {
    typed = { text: entered, value: entered.trim() === '' ? empty : (codec.read(entered) ?? entered) };
    field.as<unknown>().set(typed.value);
  }

  const onblur = () => (typed = undefined);
</script>

<Labelled {...labelling} {error}>
  {#snippet children(attributes)}
    {#if multiline}
      <textarea {...attributes} name={field.name} {placeholder} bind:value={() => text, type} {onblur}
      ></textarea>
    {:else}
      <div>
        <input
          {...attributes}
          name={field.name}
          {placeholder}
          autocomplete="off"
          style:padding-right={unit && `${unit.length + 2}ch`}
          bind:value={() => text, type}
          {onblur}
        />
        {#if unit}<span class="muted">{unit}</span>{/if}
      </div>
    {/if}
  {/snippet}
</Labelled>

<style>
  div {
    position: relative;
    display: grid;
    align-items: center;
  }

  span {
    position: absolute;
    right: var(--gap-2);
    pointer-events: none;
  }
</style>
