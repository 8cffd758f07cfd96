<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { PaperForm } from '@main/export/forms';
  import Blocks from '../document/Blocks.svelte';
  import type { Session } from '../editor/session.svelte';
  import { say, t } from '../shared/environment.svelte';
  import Figures from '../shared/Figures.svelte';
  import { asMoney, asNumber } from '../shared/format';
  import { attempt, notices } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';
  import Scroll from '../shared/Scroll.svelte';
  import Working from '../shared/Working.svelte';
  import FactorFields from './FactorFields.svelte';
  import PolicyBar from './PolicyBar.svelte';

  const { session }: { session: Session } = $props();
  const quote = new Query('quote', () => session.quoteRequest && [session.quoteRequest]);

  async function exportAs(as: PaperForm) {
    if (session.policyRequest)
      notices.written(await attempt('exportQuotation', { ...session.policyRequest, as }));
  }
</script>

<PolicyBar {session} problems={quote.problems.filter(({ path }) => path[0] !== 'adjustments')} />
<FactorFields {session} problems={quote.problems} />
{#if quote.value}
  {@const { premiums, blocks, adjustment, warnings, ages } = quote.value}
  <Scroll label={t('The quote', 'Расчет договора')} stale={quote.stale}>
    {#each warnings as warning, place (place)}<p class="callout warning" role="status">{say(warning)}</p>{/each}
    <Figures
      figures={[
        ...(adjustment
          ? [
              {
                name: t(
                  `With the factor ${asNumber(adjustment.applied, 6)}, ₽`,
                  `С коэффициентом ${asNumber(adjustment.applied, 6)}, ₽`,
                ),
                value: asMoney(adjustment.gross),
              },
            ]
          : []),
        ...(session.policy?.start
          ? [{ name: t('Entry age', 'Возраст вступления'), value: ages.join(' / ') }]
          : []),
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
    <div class="row">
      <button type="button" disabled={quote.stale} onclick={() => exportAs('pdf')}>
        <Download />{t('Quotation in PDF', 'Предложение в PDF')}
      </button>
      <button type="button" class="quiet" disabled={quote.stale} onclick={() => exportAs('docx')}>
        {t('in Word', 'в Word')}
      </button>
      <span class="small muted">
        {t(
          'For a quote by date of birth, type it in place of the age.',
          'Для расчета по дате рождения введите ее вместо возраста.',
        )}
      </span>
    </div>
    <Blocks {blocks} />
  </Scroll>
{:else if quote.pending}
  <Working />
{/if}
