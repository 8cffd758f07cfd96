<script lang="ts">
  import type { Loading } from '@main/product/schema';
  import { percentage } from '../form/codecs';
  import type { Field } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import Section from '../form/Section.svelte';
  import { t } from '../shared/environment.svelte';

  const { loading }: { loading: Field<Loading | undefined> } = $props();
</script>

<Section title={t('Loading', 'Нагрузка')}>
  <div class="fields">
    <Input
      field={loading.at('share')}
      codec={percentage}
      label={t('Share of the gross rate', 'Доля в брутто-ставке')}
      symbol="f"
      unit="%"
      placeholder="0"
      help={t('Gross = net / (1 − f).', 'Брутто = нетто / (1 − f).')}
    />
  </div>
</Section>

<Section
  title={t('Rate structure', 'Структура ставки')}
  note={t(
    'How the loading is spent. It is printed, and changes no rate.',
    'На что расходуется нагрузка. Печатается в документе и на ставки не влияет.',
  )}
>
  <div class="fields">
    <Input
      field={loading.at('structure').at('commission')}
      codec={percentage}
      label={t('Commission', 'Комиссия')}
      unit="%"
      help={t('Of the gross rate.', 'От брутто-ставки.')}
    />
    <Input
      field={loading.at('structure').at('profit')}
      codec={percentage}
      label={t('Profit', 'Прибыль')}
      unit="%"
      help={t('The rest is other expenses.', 'Остальное — прочие расходы.')}
    />
  </div>
</Section>
