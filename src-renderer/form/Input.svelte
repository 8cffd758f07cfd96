<script lang="ts" generics="T">
  import { say, t } from '../shared/environment.svelte';
  import type { Codec } from './codecs';
  import type { FieldOf } from './form.svelte';
  import Labelled, { type Labelling } from './Labelled.svelte';
  import { holdTyped, settleTyped } from './typing';

  interface Props extends Labelling {
    field: FieldOf<T>;
    codec: Codec<T>;
    unit?: string;
    placeholder?: string | undefined;
    /** What holds while the field is empty: the company's own detail. */
    inherited?: string | undefined;
    multiline?: boolean;
    /** One line that wraps, for a name in a narrow column. */
    wraps?: boolean;
    /** An emptied field holds this rather than nothing. */
    empty?: T;
    /** Says what to type, in place of the product file's wording of the same error. */
    expected?: string;
  }

  const {
    field,
    codec,
    unit: ownUnit,
    placeholder: hint,
    inherited,
    multiline = false,
    wraps = false,
    empty,
    expected,
    ...labelling
  }: Props = $props();

  // While the user types, their own spelling stays: «5,» must not turn into «5».
  let typed = $state.raw<{ text: string; value: unknown }>();
  let waiting = $state(false);
  const value = $derived(field.value);
  const unit = $derived(ownUnit ?? codec.unit);
  const placeholder = $derived(inherited ?? hint ?? codec.hint?.());
  const help = $derived(
    inherited && !value ? t('From the company’s settings.', 'Из настроек страховщика.') : labelling.help,
  );
  const written = $derived(
    value === undefined
      ? ''
      : typeof value === 'string' && codec.read(value) === undefined
        ? value
        : codec.write(value),
  );
  const text = $derived(typed && (waiting || typed.value === value) ? typed.text : written);
  const error = $derived.by(() => {
    const message = field.problem?.message;
    return message && (expected && /^(Expected|The list needs)/.test(message.en) ? expected : say(message));
  });

  function type(entered: string) {
    const [target, blank] = [field.as<unknown>(), entered.trim() === ''];
    const read = blank ? empty : codec.read(entered);
    const meant = blank ? empty : (read ?? entered);
    const commit = () => ((waiting = false), target.set(meant));
    typed = { text: entered, value: meant };
    waiting = !!codec.isUnfinished && (read === undefined || codec.isUnfinished(entered));
    holdTyped(waiting ? commit : undefined);
    if (!waiting) commit();
  }

  const onblur = () => (settleTyped(), (typed = undefined));

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== 'Enter' || multiline) return;
    if (wraps) event.preventDefault();
    settleTyped();
  }
</script>

<Labelled {...labelling} {help} {error}>
  {#snippet children(attributes)}
    {#if multiline || wraps}
      <textarea
        {...attributes}
        name={field.name}
        {placeholder}
        bind:value={() => text, type}
        {onblur}
        {onkeydown}></textarea>
    {:else}
      <div>
        <input
          {...attributes}
          name={field.name}
          {placeholder}
          autocomplete="off"
          class:inherited
          {onkeydown}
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
  input.inherited::placeholder {
    color: var(--ink);
    opacity: 1;
  }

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
