<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import Check from '../../form/Check.svelte';
  import type { Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import Section from '../../form/Section.svelte';
  import { t } from '../../shared/environment.svelte';

  /** A part that a product may do without. Switched off and on again, it comes back as it was. */
  interface Props {
    title: string;
    note: string;
    field: Field<T | undefined>;
    start: T;
    children: Snippet<[Field<T>]>;
  }

  const { title, note, field, start, children }: Props = $props();
  let before: T | undefined;

  function toggle(on: boolean) {
    if (!on) before = field.value;
    field.set(on ? (before ?? start) : undefined);
  }
</script>

<Section {title} {note}>
  {#snippet action()}
    <Check
      label={t('Include', 'Включить')}
      name={field.name}
      bind:checked={() => field.value !== undefined, toggle}
    />
  {/snippet}
  {#if field.value !== undefined}
    <div class="fields">
      <GroupProblem problem={field.ownProblem} />
      {@render children(field.as<T>())}
    </div>
  {/if}
</Section>
