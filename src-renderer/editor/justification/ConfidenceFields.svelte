<script lang="ts">
  import type { Safety } from '@main/product/justification-schema';
  import { percentage, plainNumber } from '../../form/codecs';
  import type { Field } from '../../form/form.svelte';
  import Input from '../../form/Input.svelte';
  import { t } from '../../shared/environment.svelte';

  const { field }: { field: Field<Pick<Safety, 'confidence' | 'quantile'>> } = $props();
</script>

<Input
  field={field.at('confidence')}
  codec={percentage}
  label={t('Confidence', 'Надежность')}
  help={t('The chance that premiums suffice.', 'Вероятность того, что взносов хватит на выплаты.')}
/>
<Input
  field={field.at('quantile')}
  codec={plainNumber}
  label={t('Quantile', 'Квантиль')}
  placeholder={t('exact', 'точный')}
  help={t('To use a rounded one, such as 1.645.', 'Если нужен округленный, например 1,645.')}
/>
