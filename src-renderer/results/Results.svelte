<script lang="ts">
  import type { Session } from '../editor/session.svelte';
  import { t } from '../shared/environment.svelte';
  import Tabs from '../shared/Tabs.svelte';
  import PreviewPane from './PreviewPane.svelte';
  import ProblemList from './ProblemList.svelte';
  import RatesPane from './RatesPane.svelte';

  const { session }: { session: Session } = $props();
  const tabs = $derived([
    { id: 'rates', name: t('Rates', 'Ставки') },
    { id: 'preview', name: t('Preview', 'Просмотр') },
  ]);
  let tab = $state('rates');
</script>

<section class="pane" aria-label={t('Results', 'Результаты')}>
  <Tabs label={t('Kinds of result', 'Виды результатов')} {tabs} bind:selected={tab}>
    <ProblemList {session} />
    <div class="pane" class:stale={session.rates.stale} inert={session.rates.stale}>
      {#if tab === 'rates'}<RatesPane {session} />{/if}
      <PreviewPane {session} shown={tab === 'preview'} />
    </div>
  </Tabs>
</section>
