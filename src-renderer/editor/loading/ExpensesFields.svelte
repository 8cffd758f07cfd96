<script lang="ts">
  import type { Expense } from '@main/product/loading-schema';
  import { EXPENSE_BASE_NAMES } from '@main/product/names';
  import AddButton from '../../form/AddButton.svelte';
  import Choice from '../../form/Choice.svelte';
  import { money, numberList, percentage, plainText } from '../../form/codecs';
  import { append, removeAt, type Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import { byYearHelp } from '../../form/help';
  import Input from '../../form/Input.svelte';
  import Item from '../../form/Item.svelte';
  import { t } from '../../shared/environment.svelte';
  import { optionsOf } from '../../shared/format';

  /** With `kept`, removing the last expense leaves an empty list. */
  const { expenses, kept = false }: { expenses: Field<Expense[] | undefined>; kept?: boolean } = $props();
  /** A change of base changes the unit, so the old figures would mean something else. */
  const STARTS = { premium: [0.05], sum: [0.001], policy: [500], claim: [5000] };
  const charged: Record<Expense['base'], string> = $derived({
    premium: t('Charged as each premium is paid.', 'Списываются при уплате взноса.'),
    sum: t('At the start of each year in force.', 'В начале каждого года страхования.'),
    policy: t('At the start of each year in force.', 'В начале каждого года страхования.'),
    claim: t('Paid together with the claim.', 'Вместе с выплатой по смерти.'),
  });
</script>

<GroupProblem problem={expenses.ownProblem} />
{#each expenses.value ?? [] as { name, base }, index (index)}
  {@const expense = expenses.at(index)}
  {@const inMoney = base === 'policy' || base === 'claim'}
  <Item
    title={name || t(`Expense ${index + 1}`, `Статья ${index + 1}`)}
    onremove={() => (kept ? expenses.set(expenses.value?.toSpliced(index, 1)) : removeAt(expenses, index))}
  >
    <Input field={expense.at('name')} codec={plainText} label={t('Name', 'Название')} wide />
    <Choice
      field={expense.at('base')}
      label={t('Base', 'База начисления')}
      help={charged[base]}
      wide
      options={optionsOf(EXPENSE_BASE_NAMES)}
      onchoose={(chosen) => expense.set({ ...expense.value, base: chosen, byYear: STARTS[chosen] })}
    />
    <Input
      field={expense.at('byYear')}
      codec={numberList(inMoney ? money : percentage)}
      label={t('By year', 'Размер по годам')}
      unit={inMoney ? '₽' : '%'}
      help={byYearHelp(inMoney ? '3000; 500' : '30; 10; 3')}
      wide
    />
  </Item>
{/each}
<AddButton
  label={t('Add an expense', 'Добавить статью расходов')}
  onclick={() => append(expenses, { base: 'premium', byYear: STARTS.premium })}
/>
