<script lang="ts">
  import type { Product } from '@main/product/schema';
  import type { Field } from '../../form/form.svelte';
  import Section from '../../form/Section.svelte';
  import type { ResultOf } from '../../shared/api';
  import { t } from '../../shared/environment.svelte';
  import ClaimFields from './ClaimFields.svelte';
  import ConventionFields from './ConventionFields.svelte';
  import InterestFields from './InterestFields.svelte';
  import MortalityFields from './MortalityFields.svelte';

  const { basis, limits }: { basis: Field<Product['basis']>; limits: ResultOf<'rates'>['limits'] } = $props();
</script>

<Section title={t('Interest and claims', 'Доходность и выплаты')}>
  <div class="fields">
    <InterestFields field={basis.at('interest')} />
    <ClaimFields payment={basis.at('deathPayment')} />
  </div>
</Section>

<Section title={t('Mortality', 'Смертность')}>
  <MortalityFields field={basis.at('mortality')} {limits} />
</Section>

<Section title={t('Within the year', 'Внутри года')}><ConventionFields {basis} /></Section>
