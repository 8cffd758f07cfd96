<script lang="ts">
  import Blocks from '../document/Blocks.svelte';
  import type { Session } from '../editor/session.svelte';
  import { t } from '../shared/environment.svelte';
  import Figures from '../shared/Figures.svelte';
  import { asMoney, asNumber } from '../shared/format';
  import { Query } from '../shared/query.svelte';
  import Scroll from '../shared/Scroll.svelte';
  import PolicyBar from './PolicyBar.svelte';

  const { session }: { session: Session } = $props();
  const quote = new Query('quote', () => session.policyRequest && [session.policyRequest]);
</script>

<PolicyBar {session} problems={quote.problems} />
{#if quote.value}
  {@const { premiums, blocks } = quote.value}
  <Scroll label={t('The quote', 'Расчет договора')} stale={quote.stale}>
    <Figures
      figures={[
        { name: t('Gross premium, ₽', 'Брутто-взнос, ₽'), value: asMoney(premiums.gross) },
        { name: t('Net premium, ₽', 'Нетто-взнос, ₽'), value: asMoney(premiums.net) },
        ...(premiums.loadedNet === undefined
          ? []
          : [
              {
                name: t('Net with safety loading, ₽', 'Нетто с надбавкой, ₽'),
                value: asMoney(premiums.loadedNet),
              },
            ]),
        {
          name: t('Instalment factor', 'Коэффициент рассрочки'),
          value: asNumber(premiums.instalmentFactor, 7),
        },
      ]}
    />
    <Blocks {blocks} />
  </Scroll>
{/if}
