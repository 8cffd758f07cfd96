<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Answer from '../document/Answer.svelte';
  import type { Session } from '../editor/session.svelte';
  import { t } from '../shared/environment.svelte';
  import IconButton from '../shared/IconButton.svelte';
  import { Query } from '../shared/query.svelte';

  /** The clicked rate, worked out under the table. */
  const { session }: { session: Session } = $props();
  const quote = new Query('quote', () => session.quoteRequest && [session.quoteRequest]);
  const close = () => (session.explaining = false);
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && close()} />

<aside class="pane" aria-label={t('How this rate is found', 'Как получена эта ставка')}>
  <div class="bar">
    <h2 class="grow">{t('How this rate is found', 'Как получена эта ставка')}</h2>
    <button type="button" class="quiet" onclick={() => (session.result = 'quote')}>
      {t('Open as a quote', 'Открыть как договор')}
    </button>
    <IconButton icon={X} label={t('Close', 'Закрыть')} onclick={close} />
  </div>
  <Answer label={t('The calculation', 'Расчет')} blocks={quote.value?.blocks} problems={quote.problems} />
</aside>

<style>
  aside {
    flex: 0 0 62%;
    border-top: 1px solid var(--line-strong);
  }

  .bar {
    min-height: 0;
    padding-block: var(--gap-1);
  }
</style>
