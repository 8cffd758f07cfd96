<script lang="ts">
  import { usualScenarios } from '@main/product/defaults';
  import { coversLoan } from '@main/product/own-terms';
  import { usesRisks } from '@main/product/risk-use';
  import type { Product } from '@main/product/schema';
  import { STARTING_PORTFOLIO } from '@main/product/starting-values';
  import { numberList, percentage } from '../../form/codecs';
  import type { Field } from '../../form/form.svelte';
  import { byYearHelp } from '../../form/help';
  import Input from '../../form/Input.svelte';
  import Override from '../../form/Override.svelte';
  import { t } from '../../shared/environment.svelte';
  import OwnExpenses from '../loading/OwnExpenses.svelte';
  import Optional from './Optional.svelte';
  import PortfolioFields from './PortfolioFields.svelte';
  import ScenarioFields from './ScenarioFields.svelte';
  import { firstRate, startingProfitTest } from './starts';

  const { product }: { product: Field<Product> } = $props();
  const asPriced = $derived(t('as priced', 'как в тарифе'));
  const ofPricing = $derived(t('Of the pricing mortality.', 'От тарифной смертности.'));
</script>

<Optional
  title={t('Profit test', 'Тест прибыльности')}
  note={t(
    'The gross premium against what you really expect.',
    'Сопоставляет брутто-взнос с ожидаемыми выплатами и расходами.',
  )}
  field={product.at('profitTest')}
  start={startingProfitTest(product.value)}
>
  {#snippet children(test)}
    <Input
      field={test.at('earnedInterest')}
      codec={percentage}
      label={t('Interest earned', 'Доходность инвестиций')}
      help={t('Expected, a year.', 'Ожидаемая, годовых.')}
    />
    <Input
      field={test.at('requiredReturn')}
      codec={percentage}
      label={t('Required return', 'Требуемая доходность')}
      help={t('Discounts the profit.', 'По ней дисконтируется прибыль.')}
    />
    <Input
      field={test.at('reserveInterest')}
      codec={percentage}
      placeholder={product.value.reserveBasis ? t('the reserve basis', 'резервный базис') : asPriced}
      label={t('Interest in reserves', 'Доходность в резервах')}
      help={t('For the reserves that the test holds.', 'Для резервов, формируемых в тесте.')}
    />
    <Input
      field={test.at('mortalityFactor')}
      codec={percentage}
      placeholder="100"
      label={t('Expected mortality', 'Ожидаемая смертность')}
      help={ofPricing}
    />
    {#if product.value.programmes.some(usesRisks) || test.value.riskFactor !== undefined}
      <Input
        field={test.at('riskFactor')}
        codec={percentage}
        placeholder="100"
        label={t('Expected rates of risks', 'Ожидаемые частоты рисков')}
        help={t('Of the pricing rates.', 'От тарифных частот.')}
      />
    {/if}
    <Input
      field={test.at('lapses')}
      codec={numberList(percentage)}
      label={t('Lapses by year', 'Расторжения по годам')}
      help={byYearHelp('10; 5; 3')}
    />
    <Input
      field={test.at('targetMargin')}
      codec={percentage}
      label={t('Target margin', 'Целевая маржа')}
      help={t('Finds the loading that meets it.', 'Под нее подбирается нагрузка.')}
    />
    <Input
      field={test.at('participation')}
      codec={percentage}
      placeholder="0"
      label={t('Profit participation', 'Участие в прибыли (ДИД)')}
      help={t('Of interest above the pricing rate.', 'От дохода сверх нормы доходности.')}
    />
    {#if product.value.programmes.some(coversLoan) || test.value.earlyRepayment}
      <Input
        field={test.at('earlyRepayment')}
        codec={numberList(percentage)}
        label={t('Loans repaid early', 'Досрочное погашение')}
        help={byYearHelp('20; 15')}
      />
    {/if}
    {#if product.value.programmes.some(({ mix }) => mix) || test.value.useMix}
      <Override
        label={t('Test the expected sales as one portfolio', 'Проверять структуру продаж как единый портфель')}
        field={test.at('useMix')}
        inherited={true}
      />
    {/if}
    <OwnExpenses
      expenses={test.at('expenses')}
      inherited={product.value.loading?.expenses}
      label={t('Charge other expenses than were filed', 'Учитывать не те расходы, что заложены в тариф')}
      otherwise={t(
        'The test charges the filed expenses, and the loading less the profit in it.',
        'В тесте вычитаются расходы по статьям и нагрузка за вычетом прибыли в ее составе.',
      )}
    />
  {/snippet}
</Optional>

<Optional
  title={t('Sensitivity', 'Чувствительность')}
  note={t(
    'How the premium and the profit move with each assumption.',
    'Как взнос и прибыль зависят от каждого допущения.',
  )}
  field={product.at('sensitivity')}
  start={{}}
>
  {#snippet children(sensitivity)}<ScenarioFields
      scenarios={sensitivity.at('scenarios')}
      start={usualScenarios(product.value)}
    />{/snippet}
</Optional>

<Optional
  title={t('Separate reserve basis', 'Отдельный резервный базис')}
  note={t(
    'Shown beside the reserves on the pricing basis.',
    'Показывается рядом с резервами на тарифном базисе.',
  )}
  field={product.at('reserveBasis')}
  start={{ interest: firstRate(product.value.basis) }}
>
  {#snippet children(basis)}
    <Input
      field={basis.at('interest')}
      codec={percentage}
      placeholder={asPriced}
      label={t('Reserving interest', 'Резервная норма доходности')}
      help={t('The effective yearly rate.', 'Эффективная годовая ставка.')}
    />
    <Input
      field={basis.at('mortalityFactor')}
      codec={percentage}
      placeholder="100"
      label={t('Reserving mortality', 'Резервная смертность')}
      help={ofPricing}
    />
  {/snippet}
</Optional>

<Optional
  title={t('One-year portfolio', 'Одногодичный портфель')}
  note={t(
    'The exact distribution of a year’s claims, and the fund that they need.',
    'Точное распределение выплат за год и необходимый фонд.',
  )}
  field={product.at('portfolio')}
  start={STARTING_PORTFOLIO}
>
  {#snippet children(portfolio)}<PortfolioFields {portfolio} />{/snippet}
</Optional>
