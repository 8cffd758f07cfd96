<script lang="ts">
  import { DATE_ORDER_NAMES, ROLE_NAMES, ROLES, type Reading } from '@main/experience/reading';
  import { columnName } from '@main/import/sheet';
  import type { Sex } from '@main/mortality/table';
  import { SEX_NAMES } from '@main/product/names';
  import Check from '../form/Check.svelte';
  import { date } from '../form/codecs';
  import Disclosure from '../form/Disclosure.svelte';
  import type { Field } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import Picker from '../form/Picker.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { asFixed, asTitle, optionsOf } from '../shared/format';
  import type { StudyState } from './study.svelte';

  const { file, reading }: { file: Field<StudyState['file']['value']>; reading: Reading } = $props();
  const asked = $derived(reading.question?.about);
  const columns = $derived([
    ['none', '—'] as const,
    ...reading.heads.map((head, column) => [columnName(column), `${columnName(column)}: ${head}`] as const),
  ]);
  const choose = t('Choose…', 'Выберите…');
  const shown = ({ value, rows }: { value: string; rows: number }) =>
    `${value || t('(blank)', '(пусто)')} · ${asFixed(rows, 0)}`;
  const events = $derived(
    file.value.events ?? reading.outcomes.filter(({ counts }) => counts).map(({ value }) => value),
  );

  function setSex(value: string, sex: Sex | undefined) {
    const others = file.value.sexes?.filter(([it]) => it !== value) ?? [];
    file.at('sexes').set(sex ? [...others, [value, sex]] : others);
  }
</script>

<div class="fields">
  {#each [['from', t('From', 'Период с')], ['to', t('To', 'по')]] as const as [end, label] (end)}
    <Input field={file.at(end)} codec={date} {label} />
  {/each}
  {#if reading.dates ?? asked === 'dates'}
    <Picker
      label={t('Dates are written as', 'Порядок в датах')}
      wide
      options={[...(reading.dates ? [] : [[undefined, choose] as const]), ...optionsOf(DATE_ORDER_NAMES)]}
      bind:value={() => file.value.dates ?? reading.dates, (order) => file.at('dates').set(order)}
    />
  {/if}
  {#if reading.outcomes.length > 0}
    <div class="wide stack outcomes" role="group" aria-labelledby="outcomes">
      <h3 id="outcomes">{t('Outcomes that count', 'Какие причины считать событием')}</h3>
      {#each reading.outcomes as outcome (outcome.value)}
        <Check
          label={shown(outcome)}
          bind:checked={
            () => events.includes(outcome.value),
            (on) =>
              file
                .at('events')
                .set(on ? [...events, outcome.value] : events.filter((it) => it !== outcome.value))
          }
        />
      {/each}
    </div>
  {/if}
  <div class="wide">
    {#key asked === 'columns' || asked === 'sexes'}
      <Disclosure
        title={t('Columns and sexes', 'Столбцы и обозначения пола')}
        filled={asked === 'columns' || asked === 'sexes'}
      >
        {#each ROLES as role (role)}
          {@const column = reading.columns[role]}
          <Picker
            label={say(ROLE_NAMES[role])}
            options={columns}
            bind:value={
              () => (column === undefined ? 'none' : columnName(column)),
              (name) =>
                file.set({
                  ...file.value,
                  columns: { ...file.value.columns, [role]: name },
                  ...(role === 'outcome' && { events: undefined }),
                })
            }
          />
        {/each}
        {#each reading.sexes as it (it.value)}
          <Picker
            label="{t('Sex', 'Пол')}: {shown(it)}"
            options={[
              [undefined, choose],
              ['male', asTitle(SEX_NAMES.male)],
              ['female', asTitle(SEX_NAMES.female)],
            ] as const}
            bind:value={() => it.sex, (sex) => setSex(it.value, sex)}
          />
        {/each}
      </Disclosure>
    {/key}
  </div>
</div>

<style>
  .outcomes {
    gap: var(--gap-1);
  }
</style>
