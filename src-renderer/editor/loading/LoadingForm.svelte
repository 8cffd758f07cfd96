<script lang="ts">
  import { EXAMPLE_SUM } from '@main/product/defaults';
  import type { Loading } from '@main/product/loading-schema';
  import AddButton from '../../form/AddButton.svelte';
  import { money, numberList, percentage, plainText, roubles } from '../../form/codecs';
  import { append, type Field } from '../../form/form.svelte';
  import { byYearHelp } from '../../form/help';
  import Input from '../../form/Input.svelte';
  import Picker from '../../form/Picker.svelte';
  import Rows from '../../form/Rows.svelte';
  import Section from '../../form/Section.svelte';
  import { t } from '../../shared/environment.svelte';
  import { asFixed } from '../../shared/format';
  import ExpensesFields from './ExpensesFields.svelte';
  import OwnExpenses from './OwnExpenses.svelte';

  const { loading, whole }: { loading: Field<Loading | undefined>; whole: number[] } = $props();
  const itemised = $derived(!!loading.value?.expenses?.length);
  const total = $derived([...new Set(whole.map((it) => asFixed(100 * it, 2)))].join('–'));
  const byYear = $derived(loading.value?.shareByYear !== undefined);
  const variants = $derived(loading.at('variants'));

  function vary(wanted: boolean) {
    const { share = 0, shareByYear, variants: _variants, structure: _structure, ...rest } = loading.value ?? {};
    loading.set(wanted ? { ...rest, shareByYear: [share] } : { ...rest, share: shareByYear?.at(-1) ?? 0 });
  }

  function addVariant() {
    const number = (variants.value?.length ?? 0) + 2;
    append(variants, { name: t(`Channel ${number}`, `Канал ${number}`), share: loading.value?.share ?? 0 });
  }
</script>

{#snippet inAll(differs: boolean)}
  {#if differs && total}
    <p class="callout wide">
      {t('The whole loading is', 'Нагрузка в целом —')} <strong>{total}&nbsp;%</strong>
      {t('of the gross rate.', 'брутто-ставки.')}
    </p>
  {/if}
{/snippet}

<Section title={t('Loading', 'Нагрузка')}>
  <div class="fields">
    <Picker
      label={t('Share of loading', 'Доля нагрузки')}
      options={[
        [false, t('The same every year', 'Одна на все годы')],
        [true, t('Set by year', 'Задана по годам')],
      ]}
      bind:value={() => byYear, vary}
    />
    {#if byYear}
      <Input
        field={loading.at('shareByYear')}
        codec={numberList(percentage)}
        empty={[]}
        label={t('Share by year', 'Доля по годам')}
        help={byYearHelp('35; 12; 6')}
      />
      {@render inAll(true)}
    {:else}
      <Input
        field={loading.at('share')}
        codec={percentage}
        label={t('Share of the gross rate', 'Доля в брутто-ставке')}
        symbol="f"
        placeholder="0"
        help={itemised
          ? t('Itemised expenses come on top.', 'Расходы по статьям — сверх нее.')
          : t('Gross = net / (1 − f).', 'Брутто = нетто / (1 − f).')}
      />
      {@render inAll(itemised)}
      <Input
        field={loading.at('structure').at('commission')}
        codec={percentage}
        label={t('Of which commission', 'В том числе комиссия')}
        help={t('Changes no rate.', 'На ставки не влияет.')}
      />
      <Input
        field={loading.at('structure').at('profit')}
        codec={percentage}
        label={t('Of which profit', 'В том числе прибыль')}
        help={t('Both are of the gross rate.', 'Обе доли — от брутто-ставки.')}
      />

      {@const heads = [
        t('Sales channel', 'Канал продаж'),
        t('Share', 'Доля'),
        t('Commission', 'Комиссия'),
        t('Profit', 'Прибыль'),
      ] as const}
      <Rows
        list={variants}
        columns={heads.map((head, column) => [head, [13, 11, 9, 9][column] ?? 9])}
        title={({ name }) => name || heads[0]}
      >
        {#snippet cells(variant)}
          <Input field={variant.at('name')} codec={plainText} label={heads[0]} wraps />
          <Input field={variant.at('share')} codec={percentage} label={heads[1]} />
          <Input field={variant.at('structure').at('commission')} codec={percentage} label={heads[2]} />
          <Input field={variant.at('structure').at('profit')} codec={percentage} label={heads[3]} />
        {/snippet}
        {#snippet more(variant)}
          <OwnExpenses
            expenses={variant.at('expenses')}
            inherited={loading.value?.expenses}
            label={t('Own itemised expenses', 'Свои расходы по статьям')}
          />
        {/snippet}
      </Rows>
      <AddButton label={t('Add a sales channel', 'Добавить канал продаж')} onclick={addVariant} />
    {/if}
  </div>
</Section>

<Section
  title={t('Itemised expenses', 'Расходы по статьям')}
  note={t(
    'Borne in addition to the share above, or in its place.',
    'Учитываются сверх доли нагрузки или вместо нее.',
  )}
>
  <div class="fields">
    <ExpensesFields expenses={loading.at('expenses')} />
    <Input
      field={loading.at('referenceSum')}
      codec={roubles}
      label={t('Reference sum insured', 'Базовая страховая сумма')}
      wide
      placeholder={money.write(EXAMPLE_SUM)}
      help={t(
        'For the worked examples, and to turn expenses in money into rates.',
        'Для примеров расчета и перевода расходов в рублях в ставки.',
      )}
    />
  </div>
</Section>
