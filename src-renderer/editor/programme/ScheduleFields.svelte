<script lang="ts">
  import type { Schedule } from '@main/product/benefit-schema';
  import Choice from '../../form/Choice.svelte';
  import { numberList, percentage } from '../../form/codecs';
  import type { Field } from '../../form/form.svelte';
  import { byYearHelp } from '../../form/help';
  import Input from '../../form/Input.svelte';
  import { t } from '../../shared/environment.svelte';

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
    ['level', t('Level', 'Постоянный')],
    ['increasing', t('Increasing: 1, 2, 3…', 'Растет: 1, 2, 3…')],
    ['indexed', t('Indexed', 'Индексируется')],
    ['by-year', t('Set by year', 'Задан по годам')],
    ['decreasing', t('Decreasing evenly', 'Убывает равномерно')],
    ['loan', t('A loan’s balance', 'Остаток кредита')],
  ]);
</script>

<Choice
  field={schedule.at('kind')}
  label={t('Amount by year', 'Размер по годам')}
  help={t('How the benefit changes.', 'Как меняется выплата.')}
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
    unit="%"
  />
{:else if kind === 'by-year'}
  <Input
    field={schedule.as<{ values: number[] }>().at('values')}
    codec={numberList(percentage)}
    label={t('Values', 'Значения')}
    unit="%"
    help={byYearHelp('50; 100')}
  />
{/if}
