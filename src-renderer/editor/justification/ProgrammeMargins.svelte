<script lang="ts">
  import type { Programme } from '@main/product/schema';
  import { integerList, numberList, percentage, plainNumber } from '../../form/codecs';
  import type { Field } from '../../form/form.svelte';
  import { byYearHelp } from '../../form/help';
  import Input from '../../form/Input.svelte';
  import { t } from '../../shared/environment.svelte';
  import ConfidenceFields from './ConfidenceFields.svelte';
  import Optional from './Optional.svelte';

  const { programme }: { programme: Field<Programme> } = $props();
</script>

<Optional
  title={t('Safety loading', 'Рисковая надбавка')}
  note={t(
    'Covers chance excesses of claims in a portfolio of this size.',
    'Покрывает случайное превышение выплат в портфеле заданного размера.',
  )}
  field={programme.at('safety')}
  start={{ policies: 10000, confidence: 0.95 }}
>
  {#snippet children(safety)}
    <Input
      field={safety.at('policies')}
      codec={plainNumber}
      label={t('Contracts in the portfolio', 'Договоров в портфеле')}
      help={t('The fewer, the higher the loading.', 'Чем их меньше, тем выше надбавка.')}
      wide
    />
    <ConfidenceFields field={safety.as()} />
  {/snippet}
</Optional>

<Optional
  title={t('Surrender values', 'Выкупные суммы')}
  note={t(
    'A share of the Zillmer reserve, with paid-up sums.',
    'Доля цильмеризованного резерва и редуцированные суммы.',
  )}
  field={programme.at('surrender')}
  start={{ shareByYear: [0, 0.8, 0.9] }}
>
  {#snippet children(surrender)}
    <Input
      field={surrender.at('shareByYear')}
      codec={numberList(percentage)}
      label={t('Share paid, by year', 'Доля резерва по годам')}
      help={byYearHelp('0; 80; 90')}
    />
    <Input
      field={surrender.at('zillmer')}
      codec={percentage}
      placeholder="0"
      label={t('Zillmer rate', 'Цильмеризация')}
      help={t('Of the sum insured.', 'От страховой суммы.')}
    />
    <Input
      field={surrender.at('floorByYear')}
      codec={numberList(percentage)}
      label={t('At least this share of the premiums paid', 'Не меньше этой доли уплаченных взносов')}
      help={byYearHelp('30; 45; 60')}
      wide
    />
    <Input
      field={surrender.at('ages')}
      codec={integerList}
      label={t('Entry ages in the printed tables', 'Возрасты вступления в таблицах документа')}
      placeholder={t('multiples of ten', 'кратные десяти')}
      wide
    />
  {/snippet}
</Optional>
