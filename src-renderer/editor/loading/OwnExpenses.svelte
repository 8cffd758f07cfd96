<script lang="ts">
  import type { Expense } from '@main/product/loading-schema';
  import type { Field } from '../../form/form.svelte';
  import Override from '../../form/Override.svelte';
  import { t } from '../../shared/environment.svelte';
  import ExpensesFields from './ExpensesFields.svelte';

  /** A list that replaces the filed expenses. Empty, it means none; absent, the filed ones. */
  interface Props {
    expenses: Field<Expense[] | undefined>;
    inherited: Expense[] | undefined;
    label: string;
    otherwise?: string;
  }

  const { expenses, inherited = [], label, otherwise }: Props = $props();

  const note = $derived(
    expenses.value
      ? expenses.value.length === 0 && t('No expenses are charged.', 'Расходы не учитываются.')
      : otherwise,
  );
</script>

<Override {label} field={expenses} {inherited} />
{#if note}<p class="small muted wide">{note}</p>{/if}
{#if expenses.value}<ExpensesFields {expenses} kept />{/if}
