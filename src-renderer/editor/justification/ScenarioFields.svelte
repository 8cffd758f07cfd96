<script lang="ts">
  import { USUAL_SCENARIOS } from '@main/product/defaults';
  import type { Scenario } from '@main/product/justification-schema';
  import { FACTOR_NAMES } from '@main/product/names';
  import AddButton from '../../form/AddButton.svelte';
  import Choice from '../../form/Choice.svelte';
  import { percentage } from '../../form/codecs';
  import { append, type Field } from '../../form/form.svelte';
  import Input from '../../form/Input.svelte';
  import Rows from '../../form/Rows.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import { optionsOf } from '../../shared/format';

  const { scenarios, start }: { scenarios: Field<Scenario[] | undefined>; start: Scenario[] } = $props();
  const usual = (factor: Scenario['factor']): Scenario =>
    USUAL_SCENARIOS.find((it) => it.factor === factor) ?? { factor, down: 0, up: 0 };
  const heads = $derived({
    factor: t('Assumption', 'Допущение'),
    down: t('Down, with a minus', 'Вниз, с минусом'),
    up: t('Up', 'Вверх'),
  });
</script>

<Rows
  list={scenarios}
  columns={[
    [heads.factor, 3],
    [heads.down, 2],
    [heads.up, 2],
  ]}
  title={({ factor }) => say(FACTOR_NAMES[factor])}
>
  {#snippet cells(scenario)}
    {@const unit = scenario.value.factor === 'interest' ? t('pp', 'п. п.') : '%'}
    <Choice
      field={scenario.at('factor')}
      label={heads.factor}
      options={optionsOf(FACTOR_NAMES)}
      onchoose={(chosen) => scenario.set(usual(chosen))}
    />
    <Input field={scenario.at('down')} codec={percentage} {unit} label={heads.down} />
    <Input field={scenario.at('up')} codec={percentage} {unit} label={heads.up} />
  {/snippet}
</Rows>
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
