<script lang="ts">
  import type { Sex } from '@main/mortality/table';
  import { SEX_NAMES } from '@main/product/names';
  import type { RiskEntry, RiskSource } from '@main/product/risk-schema';
  import type { TableSummary } from '@main/store/tables';
  import { ageBands, numberList, percentage, plainNumber } from '../../form/codecs';
  import Disclosure from '../../form/Disclosure.svelte';
  import type { Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import Input from '../../form/Input.svelte';
  import Picker from '../../form/Picker.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import { asTitle } from '../../shared/format';
  import { blank } from './edits';

  /** One sex's rates of a risk. */
  interface Props {
    sex: Sex;
    kind: RiskEntry['kind'];
    source: Field<RiskSource | undefined>;
    tables: TableSummary[];
    pasting: boolean;
    onpaste: () => void;
  }
  const { sex, kind, source, tables, pasting, onpaste }: Props = $props();

  const TYPED = ['rate', 'bands', 'shareOfMortality'] as const;
  const value = $derived(source.value);
  const form = $derived(
    !value ? '' : 'table' in value ? `table ${value.table}` : (TYPED.find((it) => it in value) ?? 'own'),
  );
  const typed = $derived(
    source.as<{ rate: number; shareOfMortality: number; bands: { from: number; rate: number }[] }>(),
  );
  const options: [string, string][] = $derived([
    ...(form === '' ? [['', t('Not given', 'Не заданы')] as [string, string]] : []),
    ['rate', t('One figure', 'Одно число')],
    ['bands', t('Age bands', 'По возрастным группам')],
    ['shareOfMortality', t('A share of mortality', 'Доля от смертности')],
    ...(value && form === 'own'
      ? [
          [
            'own',
            `${t('In the product', 'В составе продукта')}: ${'name' in value ? say(value.name ?? '') : ''}`,
          ] as [string, string],
        ]
      : []),
    ...tables.map(({ id, name }): [string, string] => [`table ${id}`, say(name)]),
    ['paste', t('Paste a table…', 'Вставить таблицу…')],
  ]);
  const meaning = $derived(
    kind === 'repeated'
      ? t('Claims a year, per 100 policies.', 'Случаев в год на 100 договоров.')
      : t('The probability within a year.', 'Вероятность в течение года.'),
  );
  /** What no field below would show. */
  const problem = $derived(TYPED.some((it) => it === form) ? source.ownProblem : source.problem);

  function choose(key: string) {
    if (key === 'paste') return onpaste();
    const { factor, selectFactors } = value ?? {};
    const field = TYPED.find((it) => it === key);
    source.set({ ...(field ? blank(field) : { table: key.slice('table '.length) }), factor, selectFactors });
  }
</script>

<div class="fields wide" role="group" aria-label="{t('Rates', 'Частоты')}: {say(SEX_NAMES[sex])}">
  <Picker
    label={sex === 'unisex' ? t('Rates', 'Частоты') : asTitle(SEX_NAMES[sex])}
    wide={!TYPED.some((it) => it === form)}
    {options}
    bind:value={() => (pasting ? 'paste' : form), choose}
  />
  {#if form === 'bands'}
    <Input
      field={typed.at('bands')}
      codec={ageBands}
      empty={[]}
      multiline
      label={t('From age: rate, %', 'С возраста: частота, %')}
      placeholder={t('18: 0.1\n45: 0.4', '18: 0,1\n45: 0,4')}
      help={t('A line a band; the last has no end.', 'По строке на группу; последняя открыта.')}
      expected={t(
        'Type an age and a rate on each line, as “18: 0.1”.',
        'В каждой строке введите возраст и частоту: «18: 0,1».',
      )}
    />
  {:else if form === 'rate' || form === 'shareOfMortality'}
    <Input
      field={typed.at(form)}
      codec={percentage}
      empty={'' as never}
      unit="%"
      label={form === 'rate' ? t('Yearly rate', 'Годовая частота') : t('Share', 'Доля')}
      help={form === 'rate'
        ? meaning
        : t('Of each year’s probability of death.', 'От вероятности смерти в каждом году.')}
      expected={t('Type a number, in per cent.', 'Введите число в процентах.')}
    />
  {/if}
  <GroupProblem {problem} />
  {#if value}
    <Disclosure
      title={t('Adjustments', 'Поправки')}
      filled={value.factor !== undefined || !!value.selectFactors}
    >
      <Input
        field={source.at('factor')}
        codec={plainNumber}
        label={t('Factor', 'Множитель')}
        placeholder="1"
        help={t('Multiplies every rate.', 'На него умножаются все частоты.')}
      />
      <Input
        field={source.at('selectFactors')}
        codec={numberList(plainNumber)}
        label={t('Factors in the first years', 'Множители первых лет')}
        help={t('0.75 for a wait of three months.', '0,75 — период ожидания 3 месяца.')}
      />
    </Disclosure>
  {/if}
</div>

<style>
  div {
    row-gap: var(--gap-1);
  }
</style>
