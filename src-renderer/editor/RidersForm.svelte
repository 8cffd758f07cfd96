<script lang="ts">
  import { DEFAULT_RATE_FORMAT } from '@main/product/defaults';
  import { METHOD_ALPHAS } from '@main/product/method-alphas';
  import { RIDER_RISK_NAMES, riderName } from '@main/product/names';
  import { rateUnit } from '@main/product/rate-unit';
  import { STARTING_RIDER } from '@main/product/starting-values';
  import AddButton from '../form/AddButton.svelte';
  import Choice from '../form/Choice.svelte';
  import { money, percentage, plainNumber, plainText, roubles } from '../form/codecs';
  import { append, removeAt, unusedId } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import Item from '../form/Item.svelte';
  import Rows from '../form/Rows.svelte';
  import Section from '../form/Section.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { asFixed, asNumber, optionsOf } from '../shared/format';
  import IdField from './IdField.svelte';
  import type { Session } from './session.svelte';

  const { session }: { session: Session } = $props();
  const riders = $derived(session.form.root.at('riders'));
  const factors = $derived(session.form.root.at('adjustmentFactors'));
  const cap = $derived(session.form.root.at('adjustmentCap'));
  const format = $derived(session.rates.value?.format ?? DEFAULT_RATE_FORMAT);
  const shown = (rate: number) => asFixed(rate * format.per, format.decimals);

  const addRider = () => append(riders, { id: unusedId('rider', riders.value), ...STARTING_RIDER });
</script>

<Section
  title={t('One-year riders', 'Дополнительные риски на один год')}
  note={t('Priced by Method (I) of 1993.', 'Рассчитываются по Методике (I) 1993 года.')}
>
  {#each riders.value ?? [] as value, index (index)}
    {@const rider = riders.at(index)}
    {@const rates = session.rates.stale ? undefined : session.rates.value?.riders[index]}
    <Item title={say(riderName(value) ?? '')} onremove={() => removeAt(riders, index)}>
      <Input field={rider.at('name')} codec={plainText} label={t('Name', 'Название')} wide />
      <Choice field={rider.at('risk')} label={t('Risk', 'Риск')} options={optionsOf(RIDER_RISK_NAMES)} />
      <Input
        field={rider.at('probability')}
        codec={percentage}
        label={t('Probability of a claim', 'Вероятность случая')}
        symbol="q"
        help={t('In one year.', 'За один год.')}
      />
      <Input
        field={rider.at('contracts')}
        codec={money}
        label={t('Contracts expected', 'Число договоров')}
        help={t('The fewer, the higher the safety loading.', 'Чем их меньше, тем выше надбавка.')}
        symbol="n"
      />
      <Input
        field={rider.at('meanSum')}
        codec={roubles}
        label={t('Mean sum insured', 'Средняя сумма')}
        help={t('Over all contracts.', 'По всем договорам.')}
        symbol="S"
      />
      <Input
        field={rider.at('meanClaim')}
        codec={roubles}
        label={t('Mean claim', 'Средняя выплата')}
        help={t('When a claim occurs.', 'На один страховой случай.')}
      />
      <Input
        field={rider.at('claimDeviation')}
        codec={roubles}
        label={t('Deviation of a claim', 'Отклонение выплат')}
        placeholder={t('unknown', 'неизвестно')}
        help={t('The standard deviation.', 'Среднеквадратическое.')}
      />
      <Choice
        field={rider.at('confidence')}
        label={t('Guarantee', 'Гарантия безопасности')}
        symbol="γ"
        help={t('The chance that premiums suffice.', 'Вероятность того, что взносов хватит на выплаты.')}
        options={[...METHOD_ALPHAS.keys()].map((it) => [it, asNumber(it)] as const)}
      />
      <Input
        field={rider.at('share')}
        codec={percentage}
        label={t('Loading', 'Нагрузка')}
        help={t('Of the gross rate.', 'Доля в брутто-ставке.')}
        symbol="f"
      />
      {#if rates}<p class="callout wide">
          {t('Net rate', 'Нетто-ставка')} <strong>{shown(rates.net)}</strong>, {t(
            'gross rate',
            'брутто-ставка',
          )} <strong>{shown(rates.gross)}</strong>
          <span class="small">({say(rateUnit(format))})</span>
        </p>{/if}
      <IdField field={rider.at('id')} />
    </Item>
  {/each}
  <AddButton label={t('Add a rider', 'Добавить риск на один год')} onclick={addRider} />
</Section>

<Section
  title={t('Adjustment factors', 'Поправочные коэффициенты')}
  note={t(
    'Ranges within which the base rates may be adjusted.',
    'Пределы, в которых можно корректировать базовые ставки.',
  )}
>
  {@const heads = {
    name: t('Risk factor', 'Фактор риска'),
    from: t('Lowest', 'Наименьшее'),
    to: t('Highest', 'Наибольшее'),
  }}
  <Rows
    list={factors}
    columns={[
      [heads.name, 2],
      [heads.from, 1],
      [heads.to, 1],
    ]}
    title={({ name }) => name || heads.name}
  >
    {#snippet cells(factor)}
      <Input field={factor.at('name')} codec={plainText} label={heads.name} />
      <Input field={factor.at('from')} codec={plainNumber} label={heads.from} />
      <Input field={factor.at('to')} codec={plainNumber} label={heads.to} />
    {/snippet}
  </Rows>
  <AddButton
    label={t('Add a factor', 'Добавить коэффициент')}
    onclick={() => append(factors, { name: t('State of health', 'Состояние здоровья'), from: 1, to: 2 })}
  />
  {#if factors.value ?? cap.value}
    {@const help = t('Of all the factors multiplied.', 'Для произведения коэффициентов.')}
    <div class="fields">
      <Input
        field={cap.at('from')}
        codec={plainNumber}
        label={t('Together at least', 'В совокупности не меньше')}
        {help}
      />
      <Input
        field={cap.at('to')}
        codec={plainNumber}
        label={t('Together at most', 'В совокупности не больше')}
        {help}
      />
    </div>
  {/if}
</Section>
