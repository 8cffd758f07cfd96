<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Finding } from '@main/review/finding';
  import { say, t } from '../shared/environment.svelte';

  interface Props {
    finding: Finding;
    ongo: () => void;
    /** Where one step mends it. */
    onfix: (fix: NonNullable<Finding['fix']>) => void;
    /** Without a reason, it takes the acceptance back. */
    onaccept: (reason?: string) => void;
  }

  const { finding, ongo, onfix, onaccept }: Props = $props();
  let reason = $state<string>();

  function accept() {
    onaccept(reason?.trim());
    reason = undefined;
  }
</script>

<li class={finding.accepted ? 'accepted' : finding.severity}>
  {#if finding.accepted}<Check />{:else if finding.severity === 'error'}<CircleAlert />{:else}<TriangleAlert
    />{/if}
  <div class="stack">
    <p>{say(finding.message)}</p>
    {#if finding.accepted}<p class="small muted">{t('Accepted', 'Принято')}: {finding.accepted}</p>{/if}
    {#if finding.fix && !finding.accepted}
      {@const { fix } = finding}
      <div><button type="button" class="primary" onclick={() => onfix(fix)}>{say(fix.label)}</button></div>
    {/if}
    {#if reason !== undefined}
      <div class="row">
        <input
          class="grow"
          aria-label={t('Reason', 'Обоснование')}
          placeholder={t(
            'Why it may stand. The filing prints this.',
            'Почему это допустимо. Текст войдет в документ.',
          )}
          bind:value={reason}
          {@attach (input) => input.focus()}
        />
        <button type="button" disabled={!reason.trim()} onclick={accept}>{t('Accept', 'Принять')}</button>
      </div>
    {/if}
  </div>
  {#if finding.accepted}
    <button type="button" class="quiet" onclick={() => onaccept()}>{t('Withdraw', 'Отозвать')}</button>
  {:else}
    <button type="button" class="quiet" onclick={() => (reason = reason === undefined ? '' : undefined)}>
      {reason === undefined ? t('Accept…', 'Принять…') : t('Cancel', 'Отмена')}
    </button>
  {/if}
  <button type="button" onclick={ongo}>{t('Go to it', 'Перейти')}</button>
</li>

<style>
  li {
    display: grid;
    grid-template-columns: 16px 1fr auto auto;
    gap: var(--gap-2);
    align-items: start;
    padding-block: var(--gap-2);
    border-top: 1px solid var(--line);
  }

  li > :global(svg) {
    margin-top: 2px;
    color: var(--warning);
  }

  .error > :global(svg) {
    color: var(--danger);
  }

  .accepted > :global(svg) {
    color: var(--good);
  }
</style>
