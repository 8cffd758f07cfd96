<script lang="ts">
  import type { Sex } from '@main/mortality/table';
  import { range } from '@main/numeric/lists';
  import { LIMITS } from '@main/product/limits';
  import { PERSON_NAMES } from '@main/product/names';
  import type { Programme } from '@main/product/schema';
  import Check from '../../form/Check.svelte';
  import Choice from '../../form/Choice.svelte';
  import { integerList, plainNumber } from '../../form/codecs';
  import type { Field } from '../../form/form.svelte';
  import Input from '../../form/Input.svelte';
  import Picker from '../../form/Picker.svelte';
  import Section from '../../form/Section.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import { asTitle } from '../../shared/format';

  const { programme, sexes }: { programme: Field<Programme>; sexes: Sex[] } = $props();
  const { status, secondAges } = $derived(programme.value);
  const sexAt = (index: number): Sex => sexes[index % sexes.length] ?? 'male';
  const lives = $derived(programme.value.lives ?? [sexAt(0), sexAt(1)]);

  function insure(chosen: Programme['status']) {
    const {
      status: _status,
      lives: _lives,
      premiumsUntil: _until,
      secondAges: _ages,
      ageDifferences: _differences,
      ...single
    } = programme.value;
    const { premiumsUntil: _premiumsUntil, ...several } = programme.value;
    programme.set(
      chosen ? { ...several, status: chosen, lives: chosen === 'payer' ? undefined : lives } : single,
    );
  }

  function layOut(byAges: boolean) {
    const { secondAges: _ages, ageDifferences: _differences, ...rest } = programme.value;
    programme.set(byAges ? { ...rest, secondAges: { from: 30, to: 60, step: 5 } } : rest);
  }
</script>

<Section title={t('Lives', 'Застрахованные')}>
  <div class="fields">
    <Choice
      field={programme.at('status').as<Programme['status']>()}
      label={t('Insured', 'Кто страхуется')}
      help={t('Several lives are taken as independent.', 'Жизни нескольких лиц считаются независимыми.')}
      wide
      options={[
        [undefined, t('One life', 'Одно лицо')],
        ['first-death', t('Several lives, to the first death', 'Несколько лиц, до первой смерти')],
        ['last-death', t('Several lives, to the last death', 'Несколько лиц, до последней смерти')],
        ['payer', t('One life, and another who pays', 'Одно лицо, взносы платит другое')],
      ] as const}
      onchoose={insure}
    />
    {#if status && status !== 'payer'}
      <Picker
        label={t('Number of lives', 'Число лиц')}
        options={range(2, LIMITS.lives).map((count) => [count, String(count)] as const)}
        bind:value={
          () => lives.length,
          (count) => programme.at('lives').set(range(0, count - 1).map((index) => lives[index] ?? sexAt(index)))
        }
      />
      {#if status === 'last-death'}
        <Choice
          field={programme.at('premiumsUntil').as<Programme['premiumsUntil']>()}
          label={t('Premiums stop', 'Взносы прекращаются')}
          options={[
            [undefined, t('At the last death', 'С последней смертью')],
            ['first-death', t('At the first death', 'С первой смертью')],
          ] as const}
        />
      {:else}<span></span>{/if}
    {/if}
    {#if status}
      {#if status === 'payer'}
        <div class="wide">
          <Check
            label={t('Tables for every pair of sexes', 'Таблицы для всех сочетаний полов')}
            bind:checked={
              () => !programme.value.lives, (all) => programme.at('lives').set(all ? undefined : lives)
            }
          />
        </div>
      {/if}
      {#each status === 'payer' && !programme.value.lives ? [] : lives as sex, index (index)}
        {@const problem = programme.at('lives').at(index).problem}
        <Picker
          label={status !== 'payer'
            ? t(`Life ${index + 1}`, `Лицо ${index + 1}`)
            : index === 0
              ? t('The insured', 'Застрахованный')
              : t('The payer', 'Плательщик')}
          error={problem && say(problem.message)}
          options={[...new Set([...sexes, sex])].map((it) => [it, asTitle(PERSON_NAMES[it])] as const)}
          bind:value={() => sex, (chosen) => programme.at('lives').set(lives.with(index, chosen))}
        />
      {/each}
      <Picker
        label={t('Tables go by', 'Таблицы строятся')}
        wide
        options={[
          [false, t('The difference in age', 'По разнице возрастов')],
          [true, t('Both ages', 'По двум возрастам')],
        ]}
        bind:value={() => secondAges !== undefined, layOut}
      />
      {#if secondAges}
        <Input
          field={programme.at('secondAges').at('from')}
          codec={plainNumber}
          label={t('Second age from', 'Второй возраст от')}
          help={t('The second life’s, at issue.', 'Второго лица, при вступлении.')}
          symbol="y"
        />
        <Input
          field={programme.at('secondAges').at('to')}
          codec={plainNumber}
          label={t('Second age to', 'Второй возраст до')}
          help={t('The oldest age accepted.', 'Наибольший при вступлении.')}
        />
        <Input
          field={programme.at('secondAges').at('step')}
          codec={plainNumber}
          label={t('Step of the second age', 'Шаг второго возраста')}
          help={t('Each is paired with every first age.', 'Сочетается с каждым первым.')}
          placeholder="1"
        />
      {:else}
        <Input
          field={programme.at('ageDifferences')}
          codec={integerList}
          label={t('Differences', 'Разница возрастов')}
          wide
          placeholder="0"
          help={t(
            'The second life’s age less the first’s, such as 0, −3, 5.',
            'Возраст второго лица минус возраст первого, например 0, −3, 5.',
          )}
        />
      {/if}
    {/if}
  </div>
</Section>
