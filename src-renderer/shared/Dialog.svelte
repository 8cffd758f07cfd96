<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack, type Snippet } from 'svelte';
  import { openDialogs } from './dialogs.svelte';
  import { t } from './environment.svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    size?: 'narrow' | 'wide' | 'full';
    /** Its place in the guide. */
    subject?: string;
    onclose: () => void;
    children: Snippet;
    actions?: Snippet;
  }

  const { title, size = 'narrow', subject, onclose, children, actions }: Props = $props();

  function show(dialog: HTMLDialogElement) {
    const opener = document.activeElement;
    dialog.showModal();
    untrack(() => openDialogs.list.push(dialog));
    const first = ':scope > .pane :is(input, select, textarea, button):enabled, footer button';
    (
      dialog.querySelector<HTMLElement>('[aria-current="true"]') ?? dialog.querySelector<HTMLElement>(first)
    )?.focus();
    return () => {
      openDialogs.list = openDialogs.list.filter((it) => it !== dialog);
      if (opener instanceof HTMLElement) queueMicrotask(() => opener.focus());
    };
  }
</script>

<dialog class={size} aria-label={title} data-subject={subject} {onclose} {@attach show}>
  <div class="bar">
    <h1 class="grow clipped">{title}</h1>
    <IconButton icon={X} label={t('Close', 'Закрыть')} onclick={onclose} />
  </div>
  <div class="pane">{@render children()}</div>
  {#if actions}<footer class="bar">{@render actions()}</footer>{/if}
</dialog>

<style>
  dialog {
    flex-direction: column;
    width: 480px;
    max-width: calc(100vw - 48px);
    max-height: calc(100vh - 48px);
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }

  dialog[open] {
    display: flex;
  }

  dialog::backdrop {
    background: #10131b66;
  }

  .pane,
  .pane > :global(.scroll) {
    flex: 1 1 auto;
  }

  .wide {
    width: 860px;
  }

  .full {
    width: 1400px;
    height: 900px;
  }

  footer {
    justify-content: flex-end;
    border-top: 1px solid var(--line);
    border-bottom: 0;
  }
</style>
