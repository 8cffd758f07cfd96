<script lang="ts">
  import { REASON_TITLES, reasonsDue } from '@main/product/reasons';
  import type { Product } from '@main/product/schema';
  import Disclosure from '../../form/Disclosure.svelte';
  import type { Field } from '../../form/form.svelte';
  import Section from '../../form/Section.svelte';
  import TextEditor from '../../form/TextEditor.svelte';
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
    <TextEditor field={document.at('reasons').at(reason)} label={say(REASON_TITLES[reason])} />
  {/each}
  <Disclosure
    title={t('Mortality for comparison', 'Смертность для сравнения')}
    filled={!!document.value?.comparison}
  >
    <div class="wide stack"><MortalityFields field={document.at('comparison').as()} /></div>
  </Disclosure>
</Section>
