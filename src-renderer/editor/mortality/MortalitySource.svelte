<script lang="ts">
  import type { Blend } from '@main/mortality/blend';
  import { STARTING_TABLES } from '@main/mortality/bundled';
  import { DEFAULT_OMEGA, type Law } from '@main/mortality/laws';
  import { splitAdditions, type Additions } from '@main/mortality/model';
  import type { Sex } from '@main/mortality/table';
  import type { MortalitySource, TableSource } from '@main/product/mortality-schema';
  import { LAW_NAMES, SEX_NAMES } from '@main/product/names';
  import type { TableSummary } from '@main/store/tables';
  import { percentage, plainNumber } from '../../form/codecs';
  import type { Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import Input from '../../form/Input.svelte';
  import Picker from '../../form/Picker.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import { asNumber, asTitle, optionsOf } from '../../shared/format';
  import AdjustmentsForm from './AdjustmentsForm.svelte';
  import { PARAMETER_HELP, PARAMETER_SYMBOLS, STARTING_LAWS } from './laws';

  interface Props {
    sex: Sex;
    label?: string;
    source: Field<MortalitySource | undefined>;
    tables: TableSummary[];
    limit: { firstAge: number; omega: number } | undefined;
  }

  const { sex, label, source, tables, limit }: Props = $props();
  const value = $derived(source.value);
  const blend = $derived(
    source.as<{ blend: Omit<Blend, 'male' | 'female'> & Record<'male' | 'female', TableSource> }>().at('blend'),
  );

  function keyOf(it: MortalitySource | undefined): string {
    if (!it) return '';
    return 'table' in it
      ? `table ${it.table}`
      : 'law' in it
        ? `law ${it.law}`
        : 'blend' in it
          ? 'blend'
          : 'own';
  }

  const tableOptions = (it: MortalitySource | undefined): [string, string][] => [
    ...(it && keyOf(it) === 'own'
      ? [
          [
            'own',
            `${t('In the product', 'В составе продукта')}: ${'name' in it ? say(it.name ?? '') : ''}`,
          ] as [string, string],
        ]
      : []),
    ...tables
      .filter(({ incidence }) => !incidence)
      .map(({ id, name }): [string, string] => [`table ${id}`, say(name)]),
  ];
  const options: [string, string][] = $derived([
    ['', t('Not used', 'Не используется')],
    ...tableOptions(value),
    ...(sex === 'unisex' || keyOf(value) === 'blend'
      ? [['blend', t('A blend of two tables', 'Смесь двух таблиц')] as [string, string]]
      : []),
    ...optionsOf(LAW_NAMES).map(([law, name]): [string, string] => [`law ${law}`, name]),
  ]);

  const tableOf = (key: string) => ({ table: key.slice('table '.length) });

  function choose(key: string) {
    // An extension was chosen for one table, and another may not need it.
    const { extension: _extension, ...adjustments } = splitAdditions(value ?? {}).additions;
    const mixed = { blend: { ...STARTING_TABLES, maleShare: 0.5 } };
    const origin =
      key === 'blend'
        ? mixed
        : key.startsWith('law')
          ? STARTING_LAWS[key.slice(4) as Law['law']]
          : tableOf(key);
    source.as<unknown>().set(key === '' ? undefined : { ...origin, ...adjustments });
  }

  const problemOf = (field: Field<unknown>) =>
    field.ownProblem ??
    ['table', 'file', 'lx', 'qx', 'law']
      .map((key) => field.as<Record<string, unknown>>().at(key).problem)
      .find(Boolean);
  const error = (field: Field<unknown>) => {
    const problem = problemOf(field);
    return problem && say(problem.message);
  };
  const otherSex = $derived.by(() => {
    const of = value && 'table' in value ? tables.find(({ id }) => id === value.table)?.sex : undefined;
    return sex !== 'unisex' && of !== 'unisex' && of !== sex ? of : undefined;
  });
  const closure = $derived(
    limit &&
      t(
        `From age ${limit.firstAge}; closed at ω = ${asNumber(limit.omega)}.`,
        `С возраста ${limit.firstAge}; предельный возраст ω = ${asNumber(limit.omega)}.`,
      ),
  );
</script>

<div class="fields" role="group" aria-label="{t('Mortality', 'Смертность')}: {say(SEX_NAMES[sex])}">
  <Picker
    label={label ?? asTitle(SEX_NAMES[sex])}
    wide
    help={closure}
    error={error(source.as())}
    {options}
    bind:value={() => keyOf(value), choose}
  />
  {#if otherSex}
    <p class="callout warning small wide" role="status">
      {otherSex === 'male'
        ? t('This is a table of men’s mortality.', 'Выбрана таблица смертности мужчин.')
        : t('This is a table of women’s mortality.', 'Выбрана таблица смертности женщин.')}
    </p>
  {/if}
  {#if value && 'law' in value}
    {#each new Set([...Object.keys(STARTING_LAWS[value.law]).slice(1), 'omega']) as name (name)}
      <Input
        field={source.as<Record<string, number>>().at(name)}
        codec={plainNumber}
        label={name === 'omega'
          ? t('Limiting age', 'Предельный возраст')
          : `${t('Parameter', 'Параметр')} ${PARAMETER_SYMBOLS[name] ?? name}`}
        help={say(PARAMETER_HELP[name] ?? '')}
        placeholder={name === 'omega' && value.law !== 'de-moivre' ? String(DEFAULT_OMEGA) : ''}
      />
    {/each}
  {:else if value && 'blend' in value}
    {#each ['male', 'female'] as const as part (part)}
      <Picker
        label="{t('In the blend', 'В смеси')}: {say(SEX_NAMES[part])}"
        error={error(blend.at(part).as())}
        options={tableOptions(value.blend[part])}
        bind:value={() => keyOf(blend.at(part).value), (key) => blend.at(part).set(tableOf(key))}
      />
    {/each}
    <Input
      field={blend.at('maleShare')}
      codec={percentage}
      label={t('Share of men', 'Доля мужчин')}
      help={t('Among the insured.', 'Среди застрахованных.')}
    />
    <Input
      field={blend.at('atAge')}
      codec={plainNumber}
      label={t('At age', 'В возрасте')}
      placeholder={t('every age', 'в каждом')}
      help={t('Later the share follows the survivors.', 'Далее доля меняется по дожитию.')}
    />
    <GroupProblem problem={blend.ownProblem} />
  {/if}
  {#if value}<AdjustmentsForm adjustments={source.as<Additions>()} ofTable={!('law' in value)} />{/if}
</div>

<style>
  div {
    row-gap: var(--gap-2);
  }
</style>
