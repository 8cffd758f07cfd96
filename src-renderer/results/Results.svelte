<script lang="ts">
  import type { Session } from '../editor/session.svelte';
  import { t } from '../shared/environment.svelte';
  import Tabs from '../shared/Tabs.svelte';
  import Explanation from './Explanation.svelte';
  import FormulasPane from './FormulasPane.svelte';
  import JustificationPane from './JustificationPane.svelte';
  import PreviewPane from './PreviewPane.svelte';
  import ProblemList from './ProblemList.svelte';
  import QuotePane from './QuotePane.svelte';
  import RatesPane from './RatesPane.svelte';
  import SolvePane from './SolvePane.svelte';

  const { session }: { session: Session } = $props();
  const tabs = $derived([
    { id: 'rates', name: t('Rates', 'Ставки') },
    { id: 'formulas', name: t('Formulas', 'Формулы') },
    { id: 'quote', name: t('Quote', 'Договор') },
    { id: 'justification', name: t('Justification', 'Обоснование') },
    { id: 'solve', name: t('Solve', 'Подбор') },
    { id: 'preview', name: t('Preview', 'Просмотр') },
  ]);
  const tab = $derived(session.result);
</script>

<section class="pane" aria-label={t('Results', 'Результаты')}>
  <Tabs
    label={t('Kinds of result', 'Виды результатов')}
    {tabs}
    bind:selected={() => tab, (chosen) => (session.result = chosen)}
  >
    <ProblemList {session} />
    <div class="pane" class:stale={session.rates.stale} inert={session.rates.stale}>
      {#if tab === 'rates'}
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
