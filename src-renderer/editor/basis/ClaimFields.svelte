<script lang="ts">
  import type { DeathPayment } from '@main/product/schema';
  import Choice from '../../form/Choice.svelte';
  import { plainNumber } from '../../form/codecs';
  import type { Field } from '../../form/form.svelte';
  import Input from '../../form/Input.svelte';
  import { t } from '../../shared/environment.svelte';

  const { payment }: { payment: Field<DeathPayment> } = $props();

  const periods = $derived(payment.as<{ perYear: number }>().at('perYear'));

  const chooseTiming = (at: DeathPayment['at']) =>
    payment.set(at === 'death' ? { at } : { at, perYear: periods.value ?? 1 });
</script>

<Choice
  field={payment.at('at')}
  label={t('A death claim is paid', 'Выплата по смерти')}
  help={t('When its value is counted.', 'К какому моменту она относится.')}
  options={[
    ['period-start', t('At the period’s start', 'В начале периода')],
    ['period-end', t('At the period’s end', 'В конце периода')],
    ['death', t('At the moment of death', 'В момент смерти')],
  ] as const}
  onchoose={chooseTiming}
/>
{#if payment.value.at !== 'death'}
  <Input
    field={periods}
    codec={plainNumber}
    label={t('Periods in a year', 'Периодов в году')}
    symbol="u"
    help={t('1 for years, 12 for months.', '1 — по годам, 12 — по месяцам.')}
  />
{/if}
