<script lang="ts" generics="Id extends string">
  import type { Snippet } from 'svelte';
  import { t } from './environment.svelte';

  interface Props {
    label: string;
    tabs: { id: Id; name: string; faulty?: boolean }[];
    selected: Id;
    children: Snippet;
  }

  let { label, tabs, selected = $bindable(), children }: Props = $props();
  const uid = $props.id();

  function move(event: KeyboardEvent, index: number) {
    const target = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    const next = target === undefined ? undefined : tabs.at(target % tabs.length);
    if (!next) return;
    event.preventDefault();
    selected = next.id;
    document.getElementById(`${uid}-${next.id}`)?.focus();
  }
</script>

<div class="tabs" role="tablist" aria-label={label}>
  {#each tabs as { id, name, faulty }, index (id)}
    <button
      type="button"
      role="tab"
      id="{uid}-{id}"
      aria-selected={id === selected}
      aria-controls="{uid}-panel"
      tabindex={id === selected ? 0 : -1}
      onclick={() => (selected = id)}
      onkeydown={(event) => move(event, index)}
    >
      {name}
      {#if faulty}<span class="dot" role="img" aria-label={t('has errors', 'есть ошибки')}></span>{/if}
    </button>
  {/each}
</div>
<div class="pane" role="tabpanel" id="{uid}-panel" aria-labelledby="{uid}-{selected}">{@render children()}</div>

<style>
  .tabs {
    display: flex;
    flex: none;
    padding: 0 var(--gap-2);
    overflow-x: auto;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    scrollbar-width: none;
  }

  button {
    position: relative;
    height: 36px;
    padding: 0 var(--gap-2);
    border: 0;
    border-radius: 0;
    background: none;
    color: var(--muted);
    outline-offset: -3px;
  }

  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--ink);
  }

  .dot {
    position: absolute;
    top: 7px;
    right: 1px;
    width: 6px;
    height: 6px;
    border-radius: 50%;
    background: var(--danger);
  }
</style>
