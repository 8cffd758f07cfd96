<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { openDialogs } from '../shared/dialogs.svelte';
  import { t } from '../shared/environment.svelte';
  import IconButton from '../shared/IconButton.svelte';
  import { notices } from '../shared/notices.svelte';

  /** Behind an open dialog nothing can be clicked, so the notices move into it. Shown again, they rise to the top. */
  function onTop(element: HTMLElement) {
    (openDialogs.list.at(-1) ?? document.body).append(element);
    if (notices.shown.length > 0 || notices.busy) element.showPopover();
    return () => element.isConnected && element.hidePopover();
  }
</script>

<div class="notices" popover="manual" {@attach onTop}>
  {#each notices.shown as notice (notice)}
    <div class="card row {notice.tone}" role={notice.tone === 'error' ? 'alert' : 'status'}>
      <div class="grow stack">
        <p>{notice.text}</p>
        {#if notice.actions}
          <div class="row">
            {#each notice.actions as { label, run } (label)}<button
                type="button"
                onclick={() => (run(), notices.dismiss(notice))}
              >
                {label}
              </button>{/each}
          </div>
        {/if}
      </div>
      <IconButton icon={X} label={t('Dismiss', 'Скрыть')} onclick={() => notices.dismiss(notice)} />
    </div>
  {/each}
  {#if notices.busy}
    <div class="card row" role="status">
      <p class="grow">{notices.busy}</p>
      {#if notices.progress > 0}<progress aria-label={notices.busy} value={notices.progress}
        ></progress>{:else}<progress aria-label={notices.busy}></progress>{/if}
      <button type="button" onclick={() => notices.cancel()}>{t('Cancel', 'Отменить')}</button>
    </div>
  {/if}
</div>

<style>
  .notices {
    inset: auto var(--gap-4) var(--gap-2) auto;
    width: 440px;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
  }

  /* Clear of a dialog's buttons. */
  :global(dialog) > .notices {
    inset: auto 40px 76px auto;
  }

  .card {
    margin-bottom: var(--gap-2);
    padding: var(--gap-2) var(--gap-2) var(--gap-2) var(--gap-3);
    border-left: 3px solid var(--accent);
    box-shadow: var(--shadow);
  }

  .good {
    border-left-color: var(--good);
  }

  .error {
    border-left-color: var(--danger);
  }

  p {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }

  .stack {
    gap: var(--gap-2);
  }

  progress {
    width: 110px;
  }
</style>
