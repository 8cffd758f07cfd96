<script lang="ts">
  import { MIX_HEADER, mixLine, readMix } from '@main/product/mix-text';
  import type { Programme } from '@main/product/schema';
  import Disclosure from '../../form/Disclosure.svelte';
  import type { Field } from '../../form/form.svelte';
  import PastedInput from '../../form/PastedInput.svelte';
  import Section from '../../form/Section.svelte';
  import { t } from '../../shared/environment.svelte';

  const { mix }: { mix: Field<Programme['mix']> } = $props();
</script>

<Section title={t('Expected sales', 'Структура продаж')}>
  <Disclosure
    title={t(
      'A mix of policies, for solving and the profit test',
      'Набор договоров для подбора и теста прибыльности',
    )}
    filled={!!mix.value}
  >
    <PastedInput
      field={mix}
      list={{ header: MIX_HEADER, read: readMix, line: mixLine }}
      label={t('A line for each policy', 'По строке на договор')}
      placeholder={t('m; 40; 10; 12; 1000000; 60', 'м; 40; 10; 12; 1000000; 60')}
    />
  </Disclosure>
</Section>
