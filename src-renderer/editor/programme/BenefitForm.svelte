<script lang="ts">
  import type { Benefit, BenefitOf } from '@main/product/benefit-schema';
  import { benefitName, FREQUENCY_NAMES } from '@main/product/names';
  import type { Product } from '@main/product/schema';
  import Check from '../../form/Check.svelte';
  import Choice from '../../form/Choice.svelte';
  import { percentage, plainNumber } from '../../form/codecs';
  import type { Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import Input from '../../form/Input.svelte';
  import Item from '../../form/Item.svelte';
  import Override from '../../form/Override.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import { asTitle } from '../../shared/format';
  import InterestFields from '../basis/InterestFields.svelte';
  import MortalityFields from '../basis/MortalityFields.svelte';
  import RiskChoice from '../risks/RiskChoice.svelte';
  import ScheduleFields from './ScheduleFields.svelte';

  interface Props {
    benefit: Field<Benefit>;
    basis: Product['basis'];
    onremove: (() => void) | undefined;
  }
  const { benefit, basis, onremove }: Props = $props();

  const risks = $derived(basis.risks ?? []);
  const kind = $derived(benefit.value.kind);
  const death = $derived(benefit.as<BenefitOf<'death'>>());
  const event = $derived(benefit.as<BenefitOf<'event'>>());
  const riskKind = $derived(risks.find(({ id }) => id === event.value.risk)?.kind);
  const annuity = $derived(benefit.as<BenefitOf<'annuity'>>());
  const periodic = $derived(kind === 'annuity' || kind === 'family-income' || kind === 'reversionary-annuity');
  const ofWhat = $derived(
    kind === 'premium-refund'
      ? t('Of the premiums paid.', 'От уплаченных взносов.')
      : periodic
        ? t('Of the sum insured, a year.', 'От страховой суммы, в год.')
        : riskKind === 'repeated'
          ? t('Of the sum insured, for each claim.', 'От страховой суммы, за каждый случай.')
          : t('Of the sum insured.', 'От страховой суммы.'),
  );

  function start(chosen: 'issue' | 'term-end') {
    const { years: _years, basis: _basis, ...rest } = annuity.value;
    annuity.set({ ...rest, start: chosen });
  }
</script>

<Item title={say(benefitName(benefit.value, risks))} {onremove}>
  <GroupProblem problem={benefit.at('kind').problem} />
  <Input
    field={benefit.at('amount')}
    codec={percentage}
    label={t('Amount', 'Размер')}
    placeholder="100"
    help={ofWhat}
  />
  {#if kind === 'death'}
    <Input
      field={death.at('deferral')}
      codec={plainNumber}
      label={t('Deferral, years', 'Отсрочка, лет')}
      placeholder="0"
      help={t('First years without cover.', 'Первые годы без покрытия.')}
    />
    <ScheduleFields schedule={death.at('schedule')} mayFall />
  {:else if kind === 'event'}
    <ScheduleFields schedule={event.at('schedule')} mayFall />
    {#if riskKind === 'first' || event.value.endsPolicy}
      <div class="wide">
        <Check
          label={t('The policy ends with this payment', 'С этой выплатой договор прекращается')}
          bind:checked={
            () => event.value.endsPolicy ?? false, (on) => event.at('endsPolicy').set(on || undefined)
          }
        />
      </div>
    {/if}
    <GroupProblem problem={event.at('risk').problem ?? event.at('endsPolicy').problem} />
  {:else if kind === 'premium-refund'}
    <Input
      field={benefit.as<BenefitOf<'premium-refund'>>().at('interest')}
      codec={percentage}
      label={t('Interest on the refund', 'Проценты на взносы')}
      placeholder="0"
      help={t('A year, until it is paid.', 'Годовых, до даты выплаты.')}
    />
  {:else if periodic}
    <Choice
      field={annuity.at('perYear')}
      label={t('Paid', 'Выплачивается')}
      help={t('The year’s amount, in equal parts.', 'Годовая сумма делится поровну.')}
      options={([1, 2, 4, 12, 'continuous'] as const).map((it) => [it, asTitle(FREQUENCY_NAMES[it])] as const)}
    />
    {#if annuity.value.perYear !== 'continuous'}
      <Choice
        field={annuity.at('timing')}
        label={t('In each period', 'Момент выплаты')}
        help={t('At its start or its end.', 'Пренумерандо или постнумерандо.')}
        options={[
          ['advance', t('In advance', 'В начале периода')],
          ['arrears', t('In arrears', 'В конце периода')],
        ] as const}
      />
    {/if}
  {/if}
  {#if kind === 'annuity'}
    <Choice
      field={annuity.at('start')}
      label={t('Starts', 'Начало выплат')}
      help={t('At once, or after saving up.', 'Сразу или после накопления.')}
      options={[
        ['issue', t('At issue', 'Сразу')],
        ['term-end', t('At the term’s end', 'По окончании срока')],
      ] as const}
      onchoose={start}
    />
    {#if annuity.value.start === 'term-end' || annuity.at('years').problem}
      <Input
        field={annuity.at('years').as<number | undefined>()}
        codec={plainNumber}
        label={t('Paid for, years', 'Срок выплат, лет')}
        help={t('From the end of the term.', 'От окончания срока страхования.')}
        placeholder={t('for life', 'пожизненно')}
      />
    {/if}
    <Input
      field={annuity.at('guarantee')}
      codec={plainNumber}
      label={t('Guarantee, years', 'Гарантия, лет')}
      placeholder="0"
      help={t('Paid even after death.', 'Выплачивается и после смерти.')}
    />
    <ScheduleFields schedule={annuity.at('schedule').as()} mayFall={false} />
    <RiskChoice
      field={annuity.at('after')}
      {risks}
      label={t('Paid only after', 'Только после случая')}
      help={t('As a disability annuity is.', 'Например, рента по инвалидности.')}
      none={t('No condition', 'Без условия')}
    />
    <GroupProblem problem={annuity.at('settlement').problem} />
    {#if annuity.value.perYear !== 'continuous'}
      <div class="wide">
        <Check
          label={t('Settle the part of a period at death', 'Перерасчет за неполный период при смерти')}
          bind:checked={
            () => annuity.value.settlement ?? false, (on) => annuity.at('settlement').set(on || undefined)
          }
        />
      </div>
    {/if}
    {#if annuity.value.start === 'term-end' || annuity.value.basis}
      {@const own = annuity.at('basis')}
      <GroupProblem problem={own.ownProblem} />
      <Override
        label={t('Own interest in payment', 'Своя норма доходности в периоде выплат')}
        field={own.at('interest')}
        inherited={basis.interest}
      >
        {#snippet children(field)}<InterestFields {field} kept />{/snippet}
      </Override>
      <Override
        label={t('Own mortality in payment', 'Своя смертность в периоде выплат')}
        field={own.at('mortality')}
        inherited={basis.mortality}
      >
        {#snippet children(field)}<div class="wide stack"><MortalityFields {field} /></div>{/snippet}
      </Override>
    {/if}
  {/if}
</Item>
