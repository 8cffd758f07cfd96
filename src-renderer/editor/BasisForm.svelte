<script lang="ts">
  import { SEXES } from '@main/mortality/table';
  import { FRACTIONAL_AGE_NAMES } from '@main/product/names';
  import type { DeathPayment, Product } from '@main/product/schema';
  import Choice from '../form/Choice.svelte';
  import { percentage, plainNumber } from '../form/codecs';
  import type { Field } from '../form/form.svelte';
  import GroupProblem from '../form/GroupProblem.svelte';
  import Input from '../form/Input.svelte';
  import Section from '../form/Section.svelte';
  import type { ResultOf } from '../shared/api';
  import { t } from '../shared/environment.svelte';
  import { optionsOf } from '../shared/format';
  import { Query } from '../shared/query.svelte';
  import MortalitySource from './mortality/MortalitySource.svelte';

  const { basis, limits }: { basis: Field<Product['basis']>; limits: ResultOf<'rates'>['limits'] } = $props();
  const tables = new Query('listTables', () => []);
  const payment = $derived(basis.at('deathPayment'));
  const periods = $derived(payment.as<{ perYear: number }>().at('perYear'));

  const chooseTiming = (at: DeathPayment['at']) =>
    payment.set(at === 'death' ? { at } : { at, perYear: periods.value ?? 1 });
</script>

<Section title={t('Interest and claims', 'Доходность и выплаты')}>
  <div class="fields">
    <Input
      field={basis.at('interest')}
      codec={percentage}
      label={t('Interest rate', 'Норма доходности')}
      symbol="i"
      unit="%"
      help={t('Effective, a year.', 'Эффективная годовая ставка.')}
    />
    <span></span>
    <Choice
      field={payment.at('at')}
      label={t('A death claim is paid', 'Выплата по смерти')}
      help={t('When its value is counted.', 'К какому моменту она относится.')}
      options={[
        ['period-start', t('At the period’s start', 'В начале периода')],
        ['period-end', t('At the period’s end', 'В конце периода')],
        ['death', t('At the moment of death', 'В момент смерти')],
      ] as const}
      onchoose={chooseTiming}
    />
    {#if payment.value.at !== 'death'}
      <Input
        field={periods}
        codec={plainNumber}
        label={t('Periods in a year', 'Периодов в году')}
        symbol="u"
        help={t('1 for years, 12 for months.', '1 — по годам, 12 — по месяцам.')}
      />
    {/if}
  </div>
</Section>

<Section title={t('Mortality', 'Смертность')}>
  <GroupProblem problem={basis.at('mortality').ownProblem} />
  {#each SEXES as sex (sex)}
    <MortalitySource
      {sex}
      source={basis.at('mortality').at(sex)}
      tables={tables.value ?? []}
      limit={limits.find((it) => it.sex === sex)}
    />
  {/each}
</Section>

<Section title={t('Within the year', 'Внутри года')}>
  <Choice
    field={basis.at('fractionalAges')}
    label={t('Fractional ages', 'Дробные возрасты')}
    help={t(
      'How a table’s deaths are spread between birthdays.',
      'Как смерти распределяются между целыми возрастами таблицы.',
    )}
    options={optionsOf(FRACTIONAL_AGE_NAMES)}
  />
  <Choice
    field={basis.at('instalmentMethod')}
    label={t('Payments several times a year', 'Платежи несколько раз в год')}
    help={t('Applies to premiums and annuities.', 'Относится к взносам и рентам.')}
    options={[
      ['exact', t('Exactly, payment by payment', 'Точно, по каждому платежу')],
      ['woolhouse', t('By Woolhouse’s approximation', 'Приближенно, по формуле Вулхауза')],
    ] as const}
  />
</Section>
