<script lang="ts">
  import type { Sex } from '@main/mortality/table';
  import { SEX_NAMES } from '@main/product/names';
  import type { RiskSource } from '@main/product/risk-schema';
  import type { TableSummary } from '@main/store/tables';
  import { ageBands, percentage } from '../../form/codecs';
  import type { Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import Input from '../../form/Input.svelte';
  import Picker from '../../form/Picker.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import { asTitle } from '../../shared/format';
  import { blank } from './edits';

  /** One sex's rates of a risk, as two cells of its row. */
  interface Props {
    sex: Sex;
    /** The risk's rates go by sex. */
    named: boolean;
    source: Field<RiskSource | undefined>;
    tables: TableSummary[];
    pasting: boolean;
    onpaste: () => void;
  }
  const { sex, named, source, tables, pasting, onpaste }: Props = $props();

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
    ['bands', t('Age bands', 'По возрастам')],
    ['shareOfMortality', t('Of mortality', 'От смертности')],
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
  /** What no field below would show. */
  const problem = $derived(TYPED.some((it) => it === form) ? source.ownProblem : source.problem);

  /** What was typed under another form comes back with it. */
  const earlier: Record<string, RiskSource | undefined> = {};

  function choose(key: string) {
    if (key === 'paste') return onpaste();
    earlier[form] = value;
    const { factor, selectFactors } = value ?? {};
    const field = TYPED.find((it) => it === key);
    source.set({
      ...(earlier[key] ?? (field ? blank(field) : { table: key.slice('table '.length) })),
      factor,
      selectFactors,
    });
  }
</script>

{#if named}<span class="small muted">{say(SEX_NAMES[sex])}</span>{/if}
<Picker
  label={named ? asTitle(SEX_NAMES[sex]) : t('Rates', 'Частоты')}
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
    label={form === 'rate' ? t('Yearly rate', 'Годовая частота') : t('Share', 'Доля')}
    expected={t('Type a number, in per cent.', 'Введите число в процентах.')}
  />
{/if}
<GroupProblem {problem} />

<style>
  span {
    grid-column: 1;
    padding: 5px var(--gap-1) 0 0;
    text-align: right;
  }
</style>
