<script lang="ts">
  import type { Expense } from '@main/product/loading-schema';
  import AddButton from '../../form/AddButton.svelte';
  import Choice from '../../form/Choice.svelte';
  import { numberList, percentage, plainText, roubles } from '../../form/codecs';
  import { focusNamed } from '../../form/focus';
  import { append, removeAt, type Field } from '../../form/form.svelte';
  import { byYearHelp } from '../../form/help';
  import Input from '../../form/Input.svelte';
  import Rows from '../../form/Rows.svelte';
  import { t } from '../../shared/environment.svelte';

  /** With `kept`, removing the last expense leaves an empty list. */
  const { expenses, kept = false }: { expenses: Field<Expense[] | undefined>; kept?: boolean } = $props();
  /** A change of base changes the unit, so the old figures would mean something else. */
  const STARTS = { premium: [0.05], sum: [0.001], policy: [500], claim: [5000] };
  const heads = $derived({
    name: t('Expense', 'Статья'),
    base: t('Base', 'База'),
    byYear: t('By year', 'По годам'),
  });
  const bases = $derived([
    ['premium', t('Of a premium', 'От взноса')],
    ['sum', t('Of the sum', 'От суммы')],
    ['policy', t('Per policy', 'На договор')],
    ['claim', t('Per death', 'На выплату')],
  ] as const);

  function add() {
    append(expenses, { base: 'premium', byYear: STARTS.premium });
    void focusNamed(expenses.at((expenses.value?.length ?? 0) - 1).at('name'));
  }
</script>

<Rows
  list={expenses}
  columns={[
    [heads.name, 15],
    [heads.base, 11],
    [heads.byYear, 11],
  ]}
  title={({ name }, index) => name || t(`Expense ${index + 1}`, `Статья ${index + 1}`)}
  onremove={(index) => (kept ? expenses.set(expenses.value?.toSpliced(index, 1)) : removeAt(expenses, index))}
>
  {#snippet cells(expense)}
    {@const inMoney = expense.value.base === 'policy' || expense.value.base === 'claim'}
    <Input field={expense.at('name')} codec={plainText} label={heads.name} wraps />
    <Choice
      field={expense.at('base')}
      label={heads.base}
      options={bases}
      onchoose={(base) => expense.set({ ...expense.value, base, byYear: STARTS[base] })}
    />
    <Input
      field={expense.at('byYear')}
      codec={numberList(inMoney ? roubles : percentage)}
      label={heads.byYear}
    />
  {/snippet}
</Rows>
{#if expenses.value?.length}
  <p class="small muted wide">
    {byYearHelp('30; 10; 3')}
    {t(
      'Expenses on the sum or the policy fall at the start of each year; those per death, with its claim.',
      'Расходы от суммы и на договор списываются в начале каждого года, на выплату — при выплате по смерти.',
    )}
  </p>
{/if}
<AddButton label={t('Add an expense', 'Добавить статью расходов')} onclick={add} />
