<script lang="ts">
  import { AGE_RULE_NAMES } from '@main/product/age-rules';
  import { FRACTIONAL_AGE_NAMES } from '@main/product/names';
  import type { Product } from '@main/product/schema';
  import Choice from '../../form/Choice.svelte';
  import type { Field } from '../../form/form.svelte';
  import { t } from '../../shared/environment.svelte';
  import { optionsOf } from '../../shared/format';

  const { basis }: { basis: Field<Product['basis']> } = $props();
</script>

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
<Choice
  field={basis.at('ageRule')}
  label={t('From a date of birth', 'По дате рождения берется')}
  help={t('The entry age of a quote.', 'Так определяется возраст вступления при расчете договора.')}
  options={optionsOf(AGE_RULE_NAMES)}
/>
