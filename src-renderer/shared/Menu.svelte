<script lang="ts">
  import type { Snippet } from 'svelte';

  /** A button that drops a short list of actions. */
  interface Props {
    label: string;
    actions: readonly (readonly [name: string, run: () => unknown])[];
    disabled?: boolean;
    quiet?: boolean;
    children: Snippet;
  }

  const { label, actions, disabled = false, quiet = false, children }: Props = $props();
  const id = $props.id();
  let [opener, list] = $state<(HTMLElement | undefined)[]>([]);

  function ontoggle({ newState }: ToggleEvent) {
    if (newState === 'open') list?.querySelector('button')?.focus();
  }

  function onkeydown({ key }: KeyboardEvent) {
    const items = [...(list?.querySelectorAll('button') ?? [])];
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (step) items.at((items.findIndex((it) => it === document.activeElement) + step) % items.length)?.focus();
  }

  function place() {
    const { top = 0, bottom = 0, right = 0 } = opener?.getBoundingClientRect() ?? {};
    const [above, below] =
      bottom > innerHeight / 2 ? ['auto', `${innerHeight - top + 4}px`] : [`${bottom + 4}px`, 'auto'];
    list?.style.setProperty('inset', `${above} ${innerWidth - right}px ${below} auto`);
  }
</script>

<button
  type="button"
  class:quiet
  aria-label={label}
  title={label}
  aria-haspopup="menu"
  popovertarget={id}
  {disabled}
  bind:this={opener}
  onclick={place}
>
  {@render children()}
</button>
<div {id} popover="auto" role="menu" tabindex="-1" aria-label={label} bind:this={list} {ontoggle} {onkeydown}>
  {#each actions as [name, run] (name)}
    <button
      type="button"
      class="quiet"
      role="menuitem"
      popovertarget={id}
      popovertargetaction="hide"
      onclick={run}
    >
      {name}
    </button>
  {/each}
</div>

<style>
  div {
    padding: var(--gap-1);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    margin: 0;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }

  div button {
    display: flex;
    width: 100%;
    justify-content: start;
  }
</style>
