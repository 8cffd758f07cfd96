<script lang="ts">
  import { USUAL_SCENARIOS } from '@main/product/defaults';
  import type { Scenario } from '@main/product/justification-schema';
  import { FACTOR_NAMES } from '@main/product/names';
  import AddButton from '../../form/AddButton.svelte';
  import Choice from '../../form/Choice.svelte';
  import { percentage } from '../../form/codecs';
  import { append, removeAt, type Field } from '../../form/form.svelte';
  import Input from '../../form/Input.svelte';
  import Item from '../../form/Item.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import { optionsOf } from '../../shared/format';

  const { scenarios, start }: { scenarios: Field<Scenario[] | undefined>; start: Scenario[] } = $props();
  const usual = (factor: Scenario['factor']): Scenario =>
    USUAL_SCENARIOS.find((it) => it.factor === factor) ?? { factor, down: 0, up: 0 };
</script>

{#each scenarios.value ?? [] as { factor }, index (index)}
  {@const scenario = scenarios.at(index)}
  {@const unit = factor === 'interest' ? t('pp', 'п. п.') : '%'}
  <Item title={say(FACTOR_NAMES[factor])} onremove={() => removeAt(scenarios, index)}>
    <Choice
      field={scenario.at('factor')}
      label={t('Assumption', 'Допущение')}
      options={optionsOf(FACTOR_NAMES)}
      onchoose={(chosen) => scenario.set(usual(chosen))}
      wide
    />
    <Input
      field={scenario.at('down')}
      codec={percentage}
      {unit}
      label={t('Down', 'Снижение')}
      help={t('With a minus.', 'Со знаком минус.')}
    />
    <Input field={scenario.at('up')} codec={percentage} {unit} label={t('Up', 'Рост')} />
  </Item>
{/each}
{#if scenarios.value}
  <AddButton
    label={t('Add a scenario', 'Добавить сценарий')}
    onclick={() => append(scenarios, usual('mortality'))}
  />
{:else}
  <div class="wide">
    <button type="button" onclick={() => scenarios.set(start)}>
      {t('Edit the usual scenarios', 'Изменить типовые сценарии')}
    </button>
  </div>
{/if}
