<script lang="ts">
  import type { Expense } from '@main/product/loading-schema';
  import { EXPENSE_BASE_NAMES } from '@main/product/names';
  import AddButton from '../../form/AddButton.svelte';
  import Choice from '../../form/Choice.svelte';
  import { money, numberList, percentage, plainText } from '../../form/codecs';
  import { append, removeAt, type Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import Input from '../../form/Input.svelte';
  import Item from '../../form/Item.svelte';
  import { t } from '../../shared/environment.svelte';
  import { optionsOf } from '../../shared/format';

  const { expenses }: { expenses: Field<Expense[] | undefined> } = $props();
  /** A change of base changes the unit, so the old figures would mean something else. */
  const STARTS = { premium: [0.05], sum: [0.001], policy: [500], claim: [5000] };
</script>

<GroupProblem problem={expenses.ownProblem} />
{#each expenses.value ?? [] as { name, base }, index (index)}
  {@const expense = expenses.at(index)}
  {@const inMoney = base === 'policy' || base === 'claim'}
  <Item
    title={name || t(`Expense ${index + 1}`, `Расходы ${index + 1}`)}
    onremove={() => removeAt(expenses, index)}
  >
    <Input field={expense.at('name')} codec={plainText} label={t('Name', 'Название')} wide />
    <Choice
      field={expense.at('base')}
      label={t('Base', 'База начисления')}
      options={optionsOf(EXPENSE_BASE_NAMES)}
      onchoose={(chosen) => expense.set({ ...expense.value, base: chosen, byYear: STARTS[chosen] })}
    />
    <Input
      field={expense.at('byYear')}
      codec={numberList(inMoney ? money : percentage)}
      label={t('By year', 'По годам')}
      unit={inMoney ? '₽' : '%'}
      help={t('30; 10; 3. The last repeats.', '30; 10; 3. Последнее повторяется.')}
    />
  </Item>
{/each}
<AddButton
  label={t('Add an expense', 'Добавить расходы')}
  onclick={() => append(expenses, { base: 'premium', byYear: STARTS.premium })}
/>
