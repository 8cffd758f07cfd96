<script lang="ts">
  import { FRACTIONAL_AGE_NAMES } from '@main/product/names';
  import MortalitySource from '../editor/mortality/MortalitySource.svelte';
  import AddButton from '../form/AddButton.svelte';
  import Choice from '../form/Choice.svelte';
  import { percentage, plainNumber } from '../form/codecs';
  import { append, removeAt } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import Item from '../form/Item.svelte';
  import { t } from '../shared/environment.svelte';
  import { optionsOf } from '../shared/format';
  import { Query } from '../shared/query.svelte';
  import { forms, STARTING_LIFE } from './questions.svelte';

  const { topic }: { topic: 'survival' | 'life' } = $props();
  const MOST_LIVES = 4;
  const tables = new Query('listTables', () => []);
  const [survival, life] = [forms.survival.root, forms.life.root];
  const lives = life.at('lives');
  const asked = $derived(topic === 'life' ? life : survival.as<typeof life.value>());
  const source = $derived({
    sex: 'unisex' as const,
    label: t('Mortality', 'Смертность'),
    tables: tables.value ?? [],
    limit: undefined,
  });
</script>

{#if topic === 'survival'}
  <div class="wide"><MortalitySource {...source} source={survival.at('mortality').as()} /></div>
  <Input
    field={survival.at('age')}
    codec={plainNumber}
    label={t('Age', 'Возраст')}
    help={t('May be fractional.', 'Может быть дробным.')}
  />
  <Input field={survival.at('years')} codec={plainNumber} label={t('Over, years', 'Период, лет')} />
{:else}
  {#each lives.value.keys() as index (index)}
    <Item
      title={t(`Life ${index + 1}`, `Лицо ${index + 1}`)}
      onremove={lives.value.length > 1 ? () => removeAt(lives, index) : undefined}
    >
      <div class="wide"><MortalitySource {...source} source={lives.at(index).at('mortality').as()} /></div>
      <Input field={lives.at(index).at('age')} codec={plainNumber} label={t('Age', 'Возраст')} />
    </Item>
  {/each}
  {#if lives.value.length < MOST_LIVES}<AddButton
      label={t('Add a life', 'Добавить лицо')}
      onclick={() => append(lives, STARTING_LIFE)}
    />{/if}
  {#if lives.value.length > 1}
    <Choice
      field={life.at('status')}
      label={t('Status', 'Статус')}
      wide
      options={[
        ['first-death', t('Until the first death', 'До первой смерти')],
        ['last-death', t('Until the last death', 'До последней смерти')],
      ] as const}
    />
  {/if}
  <Input field={life.at('interest')} codec={percentage} label={t('Interest, a year', 'Норма доходности')} />
  <Input
    field={life.at('term')}
    codec={plainNumber}
    placeholder={t('life', 'пожизненно')}
    label={t('Term, years', 'Срок, лет')}
  />
  <Choice
    field={life.at('perYear')}
    label={t('Instalments a year', 'Выплат ренты в год')}
    options={[
      [12, '12'],
      [4, '4'],
      [2, '2'],
      [1, '1'],
    ] as const}
  />
{/if}
<Input
  field={asked.at('deferral')}
  codec={plainNumber}
  placeholder="0"
  label={t('Deferred, years', 'Отсрочка, лет')}
/>
<Choice
  field={asked.at('fractionalAges')}
  label={t('Fractional ages', 'Дробные возрасты')}
  options={optionsOf(FRACTIONAL_AGE_NAMES)}
  wide
/>
