<script lang="ts">
  import { usesRisks } from '@main/product/risk-use';
  import type { Product, Programme } from '@main/product/schema';
  import Check from '../../form/Check.svelte';
  import Disclosure from '../../form/Disclosure.svelte';
  import type { Field } from '../../form/form.svelte';
  import Override from '../../form/Override.svelte';
  import Section from '../../form/Section.svelte';
  import { t } from '../../shared/environment.svelte';
  import ClaimFields from '../basis/ClaimFields.svelte';
  import ConventionFields from '../basis/ConventionFields.svelte';
  import InterestFields from '../basis/InterestFields.svelte';
  import MortalityFields from '../basis/MortalityFields.svelte';
  import LoadingForm from '../loading/LoadingForm.svelte';
  import RiskRows from '../risks/RiskRows.svelte';

  const { programme, product, whole }: { programme: Field<Programme>; product: Product; whole: number[] } =
    $props();

  const basis = $derived(programme.at('basis'));
  const { fractionalAges, instalmentMethod, ageRule, ...others } = $derived(basis.value ?? {});
  const hasConventions = $derived(!!(fractionalAges ?? instalmentMethod ?? ageRule));

  function ownConventions(on: boolean) {
    const { fractionalAges = 'uniform', instalmentMethod = 'exact', ageRule = 'last-birthday' } = product.basis;
    const own = on ? { ...others, fractionalAges, instalmentMethod, ageRule } : others;
    basis.set(Object.keys(own).length > 0 ? own : undefined);
  }
</script>

<Section title={t('Own basis and loading', 'Собственный базис и нагрузка')}>
  <Disclosure
    title={t('What differs from the product', 'Чем программа отличается от продукта')}
    filled={!!(basis.value ?? programme.value.loading)}
  >
    <Override
      label={t('Own interest', 'Своя норма доходности')}
      field={basis.at('interest')}
      inherited={product.basis.interest}
    >
      {#snippet children(field)}<InterestFields {field} kept />{/snippet}
    </Override>
    <Override
      label={t('Own mortality', 'Своя смертность')}
      field={basis.at('mortality')}
      inherited={product.basis.mortality}
    >
      {#snippet children(field)}<div class="wide stack"><MortalityFields {field} /></div>{/snippet}
    </Override>
    {#if usesRisks(programme.value) || basis.value?.risks}
      <Override
        label={t('Own rates of risks', 'Свои частоты рисков')}
        field={basis.at('risks')}
        inherited={product.basis.risks ?? []}
      >
        {#snippet children(risks)}
          <RiskRows {risks} onremove={null} />
        {/snippet}
      </Override>
    {/if}
    <Override
      label={t('Own timing of claims', 'Свой момент выплаты')}
      field={basis.at('deathPayment')}
      inherited={product.basis.deathPayment}
    >
      {#snippet children(payment)}<ClaimFields {payment} />{/snippet}
    </Override>
    <div class="wide stack">
      <Check
        label={t('Own rules within the year', 'Свои правила внутри года')}
        bind:checked={() => hasConventions, ownConventions}
      />
      {#if hasConventions}<ConventionFields basis={basis.as()} />{/if}
    </div>
    <Override
      label={t('Own loading', 'Своя нагрузка')}
      field={programme.at('loading')}
      inherited={product.loading ?? {}}
    />
  </Disclosure>
</Section>
{#if programme.value.loading}<LoadingForm loading={programme.at('loading')} {whole} />{/if}
