<script lang="ts">
  import type { ImprovementScale } from '@main/mortality/improvement';
  import { splitAdditions, type Additions } from '@main/mortality/model';
  import Choice from '../../form/Choice.svelte';
  import { numberList, percentage, plainNumber } from '../../form/codecs';
  import Disclosure from '../../form/Disclosure.svelte';
  import type { Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import Input from '../../form/Input.svelte';
  import Picker from '../../form/Picker.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import { attempt, notices } from '../../shared/notices.svelte';
  import { extensionOptions } from './laws';

  const { adjustments, ofTable }: { adjustments: Field<Additions>; ofTable: boolean } = $props();
  const improvement = $derived(adjustments.at('improvement'));
  const count = $derived(Object.keys(splitAdditions(adjustments.value).additions).length);
  let loaded = $state.raw<ImprovementScale[]>([]);

  const scales = $derived.by(() => {
    const own = improvement.value?.scale;
    return own && !loaded.includes(own) ? [own, ...loaded] : loaded;
  });
  const kind = $derived(
    improvement.value?.scale ? scales.indexOf(improvement.value.scale) : improvement.value ? 'rate' : 'none',
  );

  function improve(pace: { rate: number } | { scale: ImprovementScale }) {
    const year = new Date().getFullYear();
    const { baseYear = year, issueYear = year } = improvement.value ?? {};
    improvement.set({ ...pace, baseYear, issueYear });
  }

  function choose(chosen: number | string) {
    const scale = scales[Number(chosen)];
    if (chosen === 'none') improvement.set(undefined);
    else improve(scale ? { scale } : { rate: 0.01 });
  }

  async function load() {
    loaded =
      (await notices.during(t('Reading the scale…', 'Шкала читается…'), attempt('chooseScale'))) ?? loaded;
    if (loaded[0]) improve({ scale: loaded[0] });
  }
</script>

<Disclosure title="{t('Adjustments', 'Поправки')}{count > 0 ? ` (${count})` : ''}" filled={count > 0}>
  <Input
    field={adjustments.at('factor')}
    codec={percentage}
    label={t('Level of mortality', 'Уровень смертности')}
    placeholder="100"
    help={t('Multiplies q, or a law’s force.', 'Множитель к q или интенсивности.')}
  />
  <Input
    field={adjustments.at('ageShift')}
    codec={plainNumber}
    label={t('Age shift', 'Сдвиг возраста')}
    placeholder="0"
    help={t('Years added to the age.', 'Прибавляется к возрасту, лет.')}
  />
  <Input
    field={adjustments.at('selectFactors')}
    codec={numberList(percentage)}
    label={t('Select factors', 'Коэффициенты отбора')}
    wide
    help={t(
      'For policy years 1, 2, …, such as 50; 80. Later years take 100.',
      'Для 1-го, 2-го и следующих лет, например 50; 80. Далее — 100.',
    )}
  />
  {#if ofTable}
    <Choice
      field={adjustments.at('extension')}
      label={t('Extension to age 120', 'Продление до 120 лет')}
      wide
      options={extensionOptions()}
      help={t(
        'For a table that stops early. The filing states it.',
        'Для оборванной таблицы. Будет указано в документе.',
      )}
    />
  {/if}
  <Picker
    label={t('Improvement', 'Снижение смертности')}
    options={[
      ['none', t('None', 'Не учитывается')],
      ['rate', t('One yearly rate', 'С постоянным темпом')],
      ...scales.map((scale, index) => [index, say(scale.name ?? t('Scale', 'Шкала'))] as const),
    ] as const}
    bind:value={() => kind as number | string, choose}
  />
  {#if kind === 'rate'}
    <Input
      field={improvement.at('rate')}
      codec={percentage}
      label={t('Fall a year', 'Снижение за год')}
      help={t('Compounded from the table’s year.', 'Накапливается с года таблицы.')}
    />
  {:else}
    <button type="button" onclick={load}>{t('Load a scale…', 'Загрузить шкалу…')}</button>
  {/if}
  {#if improvement.value}
    <GroupProblem problem={improvement.at('scale').problem} />
    <Input
      field={improvement.at('baseYear')}
      codec={plainNumber}
      label={t('The table’s year', 'Год таблицы')}
    />
    <Input
      field={improvement.at('issueYear')}
      codec={plainNumber}
      label={t('Year of issue', 'Год заключения договоров')}
    />
  {/if}
</Disclosure>

<style>
  button {
    align-self: end;
  }
</style>
