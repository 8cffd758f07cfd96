<script lang="ts">
  import { REASON_TITLES, reasonsDue } from '@main/product/reasons';
  import type { Product } from '@main/product/schema';
  import { plainText } from '../../form/codecs';
  import Disclosure from '../../form/Disclosure.svelte';
  import type { Field } from '../../form/form.svelte';
  import Input from '../../form/Input.svelte';
  import Section from '../../form/Section.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import MortalityFields from '../basis/MortalityFields.svelte';

  const { product }: { product: Field<Product> } = $props();
  const document = $derived(product.at('document'));
</script>

<Section
  title={t('Reasons for the assumptions', 'Обоснование допущений')}
  note={t(
    'The filing states the facts. Say why you chose each assumption.',
    'Факты документ приведет сам. Объясните, почему выбрано каждое допущение.',
  )}
>
  {#each reasonsDue(product.value) as reason (reason)}
    <Input
      field={document.at('reasons').at(reason)}
      codec={plainText}
      label={say(REASON_TITLES[reason])}
      multiline
    />
  {/each}
  <Disclosure
    title={t('Mortality for comparison', 'Смертность для сравнения')}
    filled={!!document.value?.comparison}
  >
    <div class="wide stack"><MortalityFields field={document.at('comparison').as()} /></div>
  </Disclosure>
</Section>
