<script lang="ts">
  import type { Session } from '../editor/session.svelte';
  import { t } from '../shared/environment.svelte';
  import Tabs from '../shared/Tabs.svelte';
  import Working from '../shared/Working.svelte';
  import Explanation from './Explanation.svelte';
  import FormulasPane from './FormulasPane.svelte';
  import JustificationPane from './JustificationPane.svelte';
  import PreviewPane from './PreviewPane.svelte';
  import ProblemList from './ProblemList.svelte';
  import QuotePane from './QuotePane.svelte';
  import RatesPane from './RatesPane.svelte';
  import SolvePane from './SolvePane.svelte';
  import { resultTabs } from './tabs';

  const { session }: { session: Session } = $props();
  const tabs = $derived(resultTabs());
  const tab = $derived(session.result);
</script>

<section class="pane" data-subject="results" aria-label={t('Results', 'Результаты')}>
  <Tabs
    label={t('Kinds of result', 'Виды результатов')}
    {tabs}
    bind:selected={() => tab, (chosen) => (session.result = chosen)}
  >
    <ProblemList {session} />
    <div class="pane" class:stale={session.rates.stale} inert={session.rates.stale}>
      {#if !session.rates.value && !session.rates.stale}
        <Working />
      {:else if tab === 'rates'}
        <RatesPane {session} />
        {#if session.explaining}<Explanation {session} />{/if}
      {:else if tab === 'formulas'}
        <FormulasPane {session} />
      {:else if tab === 'quote'}
        <QuotePane {session} />
      {:else if tab === 'justification'}
        <JustificationPane {session} />
      {:else if tab === 'solve'}
        <SolvePane {session} />
      {/if}
      <PreviewPane {session} shown={tab === 'preview'} />
    </div>
  </Tabs>
</section>
