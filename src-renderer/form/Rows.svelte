<script lang="ts" generics="T">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Snippet } from 'svelte';
  import { t } from '../shared/environment.svelte';
  import IconButton from '../shared/IconButton.svelte';
  import { Field, removeAt, type FieldOf } from './form.svelte';
  import GroupProblem from './GroupProblem.svelte';

  /** A list as a compact table. A field's label is its column's head, and its message goes under the row. */
  interface Props {
    list: FieldOf<T[]>;
    /** Each column's head and its share of the width. */
    columns: readonly (readonly [head: string, width: number])[];
    title: (item: T, index: number) => string;
    /** Null where no row may be removed. */
    onremove?: ((index: number) => void) | null;
    cells: Snippet<[Field<T>, number]>;
    /** Rarely changed fields, folded under the row. */
    more?: Snippet<[Field<T>, number]>;
  }

  const { list, columns, title, onremove = (index) => removeAt(list, index), cells, more }: Props = $props();
  const id = $props.id();
  let open = $state<number>();
  const widths = $derived(columns.map(([, width]) => `minmax(0, ${width}fr)`).join(' '));

  function remove(index: number) {
    open = undefined;
    onremove?.(index);
  }
</script>

<GroupProblem problem={list.ownProblem} />
{#if list.value?.length}
  <div class="rows wide" style:grid-template-columns="{widths} auto">
    <div class="line small muted" aria-hidden="true">
      {#each columns as [head] (head)}<span>{head}</span>{/each}
    </div>
    {#each list.value as item, index (index)}
      {@const [name, field] = [title(item, index), list.as<T[]>().at(index)]}
      <div class="line" role="group" aria-label={name}>
        {@render cells(field, index)}
        <span class="tools">
          {#if more}
            <button
              type="button"
              class="quiet icon"
              title={t('More', 'Подробнее')}
              aria-label="{t('More', 'Подробнее')}: {name}"
              aria-expanded={open === index}
              aria-controls="{id}-{index}"
              onclick={() => (open = open === index ? undefined : index)}
            >
              {#if open === index}<ChevronUp />{:else}<ChevronDown />{/if}
            </button>
          {/if}
          {#if onremove}<IconButton
              icon={Trash}
              label="{t('Remove', 'Удалить')}: {name}"
              onclick={() => remove(index)}
            />{/if}
        </span>
        {#if more}
          <div id="{id}-{index}" class="fields card more" class:open={open === index}>
            {@render more(field, index)}
          </div>
        {/if}
      </div>
    {/each}
  </div>
{/if}

<style>
  .rows {
    display: grid;
    gap: var(--gap-1);
  }

  .line {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: start;
    row-gap: var(--gap-1);
  }

  .tools {
    display: flex;
    grid-area: 1 / -2 / 2 / -1;
  }

  .line > :global(.field) {
    display: contents;
  }

  .line > :global(.field > :is(.caption, p:not(.error))) {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  .line > :global(.field > .error),
  .line > :global(.wide),
  .more {
    grid-column: 1 / -1;
    order: 1;
  }

  .more {
    padding: var(--gap-3);
    margin-bottom: var(--gap-2);
  }

  .more:not(.open, :focus-within, :has(:global([aria-invalid='true'], [role='alert']))) {
    display: none;
  }
</style>
