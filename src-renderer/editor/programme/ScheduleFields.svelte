<script lang="ts">
  import type { Schedule } from '@main/product/benefit-schema';
  import { FREQUENCY_NAMES } from '@main/product/names';
  import Choice from '../../form/Choice.svelte';
  import { numberList, percentage } from '../../form/codecs';
  import type { Field } from '../../form/form.svelte';
  import { byYearHelp } from '../../form/help';
  import Input from '../../form/Input.svelte';
  import { t } from '../../shared/environment.svelte';
  import { asTitle } from '../../shared/format';

  /** `mayFall` offers the schedules that need a known last year. */
  const { schedule, mayFall }: { schedule: Field<Schedule | undefined>; mayFall: boolean } = $props();
  const kind = $derived(schedule.value?.kind);

  const STARTS: Record<Schedule['kind'], Schedule | undefined> = {
    level: undefined,
    increasing: { kind: 'increasing' },
    indexed: { kind: 'indexed', rate: 0.04 },
    'by-year': { kind: 'by-year', values: [0.5, 1] },
    decreasing: { kind: 'decreasing' },
    loan: { kind: 'loan', rate: 0.12 },
  };
  const options: [Schedule['kind'], string][] = $derived([
    ['level', t('Level', 'Постоянная')],
    ['increasing', t('Increasing: 1, 2, 3…', 'Растет: 1, 2, 3…')],
    ['indexed', t('Indexed', 'Индексируется')],
    ['by-year', t('Set by year', 'Задан по годам')],
    ['decreasing', t('Decreasing evenly', 'Убывает равномерно')],
    ['loan', t('A loan’s balance', 'Остаток кредита')],
  ]);
</script>

<Choice
  field={schedule.at('kind')}
  label={t('Amount over time', 'Изменение выплаты')}
  help={t('Level, or by a schedule.', 'Постоянная или по графику.')}
  options={mayFall ? options : options.slice(0, 4)}
  onchoose={(chosen) => schedule.set(STARTS[chosen ?? 'level'])}
/>
{#if kind === 'indexed' || kind === 'loan'}
  <Input
    field={schedule.as<{ rate: number }>().at('rate')}
    codec={percentage}
    label={kind === 'loan'
      ? t('Loan interest', 'Ставка по кредиту')
      : t('Indexation a year', 'Индексация за год')}
    help={kind === 'loan' ? t('Nominal, as a bank quotes it.', 'Номинальная, как в договоре.') : ''}
  />
{:else if kind === 'by-year'}
  <Input
    field={schedule.as<{ values: number[] }>().at('values')}
    codec={numberList(percentage)}
    label={t('Values', 'Значения')}
    help={byYearHelp('50; 100')}
  />
{/if}
{#if kind === 'loan' || kind === 'decreasing'}
  <Choice
    field={schedule.as<{ perYear?: 1 | 2 | 4 | 12 }>().at('perYear')}
    label={t('The sum falls', 'Сумма уменьшается')}
    help={t('With each repayment.', 'С каждым платежом по кредиту.')}
    options={([1, 2, 4, 12] as const).map((it) => [it, asTitle(FREQUENCY_NAMES[it])] as const)}
  />
{/if}
