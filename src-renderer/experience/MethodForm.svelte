<script lang="ts">
  import type { Sex } from '@main/mortality/table';
  import { SEX_NAMES } from '@main/product/names';
  import type { TableSummary } from '@main/store/tables';
  import { extensionOptions } from '../editor/mortality/laws';
  import Check from '../form/Check.svelte';
  import Choice from '../form/Choice.svelte';
  import { percentage, plainNumber } from '../form/codecs';
  import Input from '../form/Input.svelte';
  import Picker from '../form/Picker.svelte';
  import { say, t } from '../shared/environment.svelte';
  import type { StudyState } from './study.svelte';

  const { study, sexes, tables }: { study: StudyState; sexes: Sex[]; tables: TableSummary[] } = $props();
  const method = $derived(study.method.root);
  const standards = $derived([
    ['', t('None', 'Нет')] as const,
    ...tables
      .filter(({ incidence }) => !!incidence === study.risk)
      .map(({ id, name }) => [id, say(name)] as const),
  ]);
</script>

<div class="fields">
  <div class="wide">
    <Check
      label={t('Rates of a risk, not mortality', 'Частоты риска, а не смертность')}
      bind:checked={() => study.risk, (on) => method.at('risk').set(on)}
    />
  </div>
  {#each sexes as sex (sex)}
    <Picker
      label="{t('Standard table', 'Стандартная таблица')}: {say(SEX_NAMES[sex])}"
      wide
      options={standards}
      bind:value={() => study.standards[sex] ?? '', (id) => study.chooseStandard(sex, id)}
    />
  {/each}
  <Choice
    field={method.at('method')}
    label={t('Method', 'Метод')}
    wide
    options={[
      ['graduation', t('Graduation (Whittaker–Henderson)', 'Сглаживание (Уиттекер — Хендерсон)')],
      [
        'credibility',
        t('A multiple of the standard, for thin data', 'Поправка к стандартной таблице (мало данных)'),
      ],
    ] as const}
  />
  {#each [['from', t('From age', 'С возраста')], ['to', t('To age', 'По возраст')]] as const as [end, label] (end)}
    <Input field={method.at('ages').at(end)} codec={plainNumber} {label} placeholder={t('all', 'все')} />
  {/each}
  {#if method.value.method === 'credibility'}
    <Input
      field={method.at('confidence')}
      codec={percentage}
      label={t('Confidence', 'Вероятность')}
      placeholder="90"
    />
    <Input
      field={method.at('tolerance')}
      codec={percentage}
      label={t('Tolerance', 'Допуск')}
      symbol="r"
      placeholder="5"
    />
  {:else}
    <Input
      field={method.at('lambda')}
      codec={plainNumber}
      label={t('Smoothing', 'Сглаживание')}
      symbol="λ"
      placeholder={t('estimated', 'по данным')}
    />
    <Picker
      label={t('Extension', 'Продление')}
      options={[
        ...extensionOptions().slice(0, study.risk ? 1 : undefined),
        ['standard', t('By the standard', 'По стандартной')] as const,
      ]}
      bind:value={() => study.extension, (how) => method.at('extension').set(how)}
    />
  {/if}
  <Input
    field={method.at('margin')}
    codec={percentage}
    label={t('Margin', 'Надбавка')}
    placeholder="0"
    wide
    help={t(
      'Added to every rate. For annuities, give a negative one.',
      'Ко всем вероятностям. Для рент задайте отрицательную.',
    )}
  />
</div>
