<script lang="ts">
  import type { PartName } from '@main/filing/justification';
  import Blocks from '../document/Blocks.svelte';
  import type { Session } from '../editor/session.svelte';
  import { plainNumber } from '../form/codecs';
  import { Field } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import { t } from '../shared/environment.svelte';
  import Figures from '../shared/Figures.svelte';
  import { asMoney, asPercent } from '../shared/format';
  import { Query } from '../shared/query.svelte';
  import Scroll from '../shared/Scroll.svelte';
  import Working from '../shared/Working.svelte';
  import PolicyBar from './PolicyBar.svelte';

  const { session, part, label }: { session: Session; part: PartName; label: string } = $props();
  let moment = $state<{ at?: number }>({});
  const query = new Query(
    'justification',
    () => session.policyRequest && [{ ...session.policyRequest, part, ...moment }],
  );
  const at = Field.of(
    () => moment,
    (changed) => (moment = changed),
    () => query.problems,
  ).at('at');
</script>

<PolicyBar {session} problems={query.problems.filter(({ path }) => path[0] !== 'at')} />
{#if query.value}
  {@const { results, method, profit, reserve } = query.value}
  <Scroll {label} stale={query.stale && !at.problem}>
    {#if profit}
      <Figures
        figures={[
          {
            name: t('Present value of profit, ₽', 'Стоимость прибыли (NPV), ₽'),
            value: asMoney(profit.npv),
            bad: profit.loss,
          },
          { name: t('Margin', 'Маржа'), value: asPercent(profit.margin, 4), bad: profit.loss },
          {
            name: t('Internal rate of return', 'Доходность (IRR)'),
            value: profit.irr === null || profit.irrNote ? '—' : asPercent(profit.irr, 4),
          },
          { name: t('Payback year', 'Год окупаемости'), value: String(profit.paybackYear ?? '—') },
        ]}
      />
    {/if}
    {#if part === 'reserves'}
      <div class="row moment">
        <Input
          field={at}
          codec={plainNumber}
          label={t('Value at any time, years', 'Оценить на момент, лет')}
          placeholder={t('for example, 2.5', 'например, 2,5')}
        />
        {#if reserve && !at.problem}
          <Figures
            figures={[
              { name: t('Net reserve, ₽', 'Нетто-резерв, ₽'), value: asMoney(reserve.net) },
              { name: t('Gross reserve, ₽', 'Брутто-резерв, ₽'), value: asMoney(reserve.gross) },
            ]}
          />
        {/if}
      </div>
    {/if}
    <Blocks blocks={results} />
    <h2>{t('Method', 'Методика')}</h2>
    <Blocks blocks={method} />
  </Scroll>
{:else if query.pending}
  <Working />
{/if}

<style>
  .moment {
    gap: 24px;
  }
</style>
