<script lang="ts">
  import type { Portfolio } from '@main/product/justification-schema';
  import { STARTING_CAUSE, STARTING_GROUP } from '@main/product/starting-values';
  import AddButton from '../../form/AddButton.svelte';
  import { percentage, plainNumber, plainText, roubles } from '../../form/codecs';
  import { append, removeAt, type Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import Input from '../../form/Input.svelte';
  import Item from '../../form/Item.svelte';
  import Rows from '../../form/Rows.svelte';
  import { t } from '../../shared/environment.svelte';
  import ConfidenceFields from './ConfidenceFields.svelte';

  const { portfolio }: { portfolio: Field<Portfolio> } = $props();
  const groups = $derived(portfolio.at('groups'));
  const heads = $derived({
    name: t('Cause of a claim', 'Причина выплаты'),
    sum: t('Claim', 'Выплата'),
    probability: t('Yearly chance', 'Вероятность за год'),
  });
</script>

<ConfidenceFields field={portfolio.as()} />
<Input
  field={portfolio.at('fund')}
  codec={roubles}
  label={t('Fund in hand', 'Имеющийся фонд')}
  help={t('Finds its probability of ruin.', 'Для оценки вероятности разорения.')}
/>
<Input
  field={portfolio.at('relativeLoading')}
  codec={percentage}
  label={t('Tolerable loading', 'Допустимая надбавка')}
  help={t('Finds the smallest portfolio.', 'Для поиска наименьшего портфеля.')}
/>
{#each groups.value as { name }, index (index)}
  {@const group = groups.at(index)}
  {@const causes = group.at('causes')}
  <Item
    title={name || t(`Group ${index + 1}`, `Группа ${index + 1}`)}
    onremove={groups.value.length > 1 ? () => removeAt(groups, index) : undefined}
  >
    <Input field={group.at('name')} codec={plainText} label={t('Name', 'Название')} />
    <Input field={group.at('policies')} codec={plainNumber} label={t('Contracts', 'Договоров')} />
    <GroupProblem problem={group.ownProblem} />
    <Rows
      list={causes}
      columns={[
        [heads.name, 4],
        [heads.sum, 3],
        [heads.probability, 3],
      ]}
      title={(cause, place) => cause.name || t(`Cause ${place + 1}`, `Причина ${place + 1}`)}
      onremove={causes.value.length > 1 ? undefined : null}
    >
      {#snippet cells(cause)}
        <Input field={cause.at('name')} codec={plainText} label={heads.name} wraps />
        <Input field={cause.at('sum')} codec={roubles} label={heads.sum} />
        <Input field={cause.at('probability')} codec={percentage} label={heads.probability} />
      {/snippet}
    </Rows>
    <AddButton label={t('Add a cause', 'Добавить причину')} onclick={() => append(causes, STARTING_CAUSE)} />
  </Item>
{/each}
<AddButton label={t('Add a group', 'Добавить группу')} onclick={() => append(groups, STARTING_GROUP)} />
