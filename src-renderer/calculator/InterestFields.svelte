<script lang="ts">
  import type { Asked } from '@main/calculator/questions';
  import AddButton from '../form/AddButton.svelte';
  import Choice from '../form/Choice.svelte';
  import { money, numberList, percentage, plainNumber } from '../form/codecs';
  import { append, removeAt } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import Item from '../form/Item.svelte';
  import { t } from '../shared/environment.svelte';
  import { forms } from './questions.svelte';

  const { topic }: { topic: Asked<'interest' | 'annuity' | 'payments'>['topic'] } = $props();
  const [rate, annuity, series] = [forms.interest.root, forms.annuity.root, forms.payments.root];
  const payments = series.at('payments');
  const interest = $derived(t('Interest, a year', 'Процентная ставка, годовых'));
</script>

{#if topic === 'interest'}
  <Choice
    field={rate.at('given')}
    label={t('What is known', 'Что известно')}
    wide
    options={[
      ['effective', t('Effective rate of interest', 'Эффективная процентная ставка')],
      ['nominal', t('Nominal rate of interest', 'Номинальная процентная ставка')],
      ['discount', t('Rate of discount', 'Учетная ставка')],
      ['nominalDiscount', t('Nominal rate of discount', 'Номинальная учетная ставка')],
      ['force', t('Force of interest', 'Интенсивность процентов')],
    ] as const}
  />
  <Input field={rate.at('rate')} codec={percentage} label={t('Rate', 'Ставка')} />
  <Input
    field={rate.at('perYear')}
    codec={plainNumber}
    placeholder="12"
    label={t('Conversions a year', 'Начислений в год')}
    help={t('For the nominal rates.', 'Для номинальных ставок.')}
  />
{:else if topic === 'annuity'}
  <Input field={annuity.at('interest')} codec={percentage} label={interest} />
  <Input
    field={annuity.at('firstRates')}
    codec={numberList(percentage)}
    label={t('Other rates in the first years', 'Иные ставки в первые годы')}
    help={t('For example, 10; 10; 8.', 'Например: 10; 10; 8.')}
  />
  <Input field={annuity.at('years')} codec={plainNumber} label={t('Years of payment', 'Срок выплат, лет')} />
  <Input
    field={annuity.at('deferral')}
    codec={plainNumber}
    placeholder="0"
    label={t('Deferred, years', 'Отсрочка, лет')}
  />
  <Choice
    field={annuity.at('perYear')}
    label={t('Payments a year', 'Выплат в год')}
    options={[
      [1, '1'],
      [2, '2'],
      [4, '4'],
      [12, '12'],
      ['continuous', t('Continuous', 'Непрерывно')],
    ] as const}
  />
  <Choice
    field={annuity.at('timing')}
    label={t('Paid', 'Момент выплаты')}
    options={[
      ['advance', t('In advance', 'Пренумерандо')],
      ['arrears', t('In arrears', 'Постнумерандо')],
    ] as const}
  />
  <Input
    field={annuity.at('payment')}
    codec={money}
    placeholder="1"
    label={t('First year’s total', 'Сумма за первый год')}
  />
  <Input
    field={annuity.at('step')}
    codec={money}
    placeholder="0"
    label={t('Yearly increase', 'Ежегодный прирост')}
  />
{:else}
  <Input field={series.at('interest')} codec={percentage} label={interest} />
  <Input
    field={series.at('at')}
    codec={plainNumber}
    label={t('Also value at time, years', 'Момент оценки, лет')}
    help={t('Besides the present value.', 'Помимо современной стоимости.')}
  />
  {#each payments.value.keys() as index (index)}
    <Item
      title={t(`Payment ${index + 1}`, `Платеж ${index + 1}`)}
      onremove={payments.value.length > 1 ? () => removeAt(payments, index) : undefined}
    >
      <Input
        field={payments.at(index).at('time')}
        codec={plainNumber}
        label={t('Time, years', 'Момент, лет')}
      />
      <Input
        field={payments.at(index).at('amount')}
        codec={money}
        label={t('Amount; outgo is negative', 'Сумма; расход — с минусом')}
      />
    </Item>
  {/each}
  <AddButton
    label={t('Add a payment', 'Добавить платеж')}
    onclick={() => append(payments, { time: (Number(payments.value.at(-1)?.time) || 0) + 1, amount: 100 })}
  />
{/if}
