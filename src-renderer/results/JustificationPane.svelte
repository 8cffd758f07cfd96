<script lang="ts">
  import { STARTING_PORTFOLIO } from '@main/product/starting-values';
  import { startingProfitTest } from '../editor/justification/starts';
  import type { Session } from '../editor/session.svelte';
  import Empty from '../shared/Empty.svelte';
  import { t } from '../shared/environment.svelte';
  import Segments from '../shared/Segments.svelte';
  import MarginsPane from './MarginsPane.svelte';
  import PartPane from './PartPane.svelte';
  import PortfolioPane from './PortfolioPane.svelte';

  const { session }: { session: Session } = $props();
  const parts = $derived([
    ['reserves', t('Reserves', 'Резервы')],
    ['projection', t('Cash flows', 'Потоки')],
    ['profit', t('Profit', 'Прибыль')],
    ['margins', t('Margins', 'Маржа')],
    ['sensitivity', t('Sensitivity', 'Чувствительность')],
    ['portfolio', t('Portfolio', 'Портфель')],
  ] as const);
  const part = $derived(session.part);

  function setUp() {
    const { root, value } = session.form;
    if (part === 'portfolio') root.at('portfolio').set(STARTING_PORTFOLIO);
    else root.at('profitTest').set(startingProfitTest(value));
    session.tab = 'justification';
  }
</script>

<div class="bar">
  <Segments
    label={t('Part of the justification', 'Часть обоснования')}
    options={parts}
    bind:value={session.part}
  />
</div>
{#if (part === 'profit' || part === 'margins') && !session.priced?.profitTest}
  <Empty text={t('This product has no profit test yet.', 'Для этого продукта еще не задан тест прибыльности.')}>
    <button type="button" class="primary" onclick={setUp}>{t('Set up the test', 'Задать тест')}</button>
  </Empty>
{:else if part === 'portfolio' && !session.priced?.portfolio}
  <Empty
    text={t(
      'Describe a portfolio of one-year contracts to see the fund that it needs.',
      'Опишите портфель одногодичных договоров, чтобы найти необходимый фонд.',
    )}
  >
    <button type="button" class="primary" onclick={setUp}>
      {t('Describe a portfolio', 'Описать портфель')}
    </button>
  </Empty>
{:else if part === 'portfolio'}
  <PortfolioPane {session} />
{:else if part === 'margins'}
  <MarginsPane {session} />
{:else}
  {#key part}<PartPane {session} {part} label={parts.find(([id]) => id === part)?.[1] ?? ''} />{/key}
{/if}
