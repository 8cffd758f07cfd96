<script lang="ts">
  import BasisForm from './basis/BasisForm.svelte';
  import NamedBasisField from './basis/NamedBasisField.svelte';
  import DocumentForm from './document/DocumentForm.svelte';
  import SectionsForm from './document/SectionsForm.svelte';
  import JustificationForm from './justification/JustificationForm.svelte';
  import RequirementsForm from './justification/RequirementsForm.svelte';
  import LoadingForm from './loading/LoadingForm.svelte';
  import ProgrammesForm from './programme/ProgrammesForm.svelte';
  import RidersForm from './RidersForm.svelte';
  import RisksForm from './risks/RisksForm.svelte';
  import { Session, type FormTab } from './session.svelte';

  const { session, tab }: { session: Session; tab: FormTab } = $props();
  const product = $derived(session.form.root);
  const limits = $derived(
    session.priced?.basis.mortality === product.value.basis.mortality || !session.rates.stale
      ? (session.rates.value?.limits ?? [])
      : [],
  );
</script>

{#if tab === 'basis'}
  <NamedBasisField {session} /><BasisForm basis={product.at('basis')} {limits} />
{:else if tab === 'loading'}
  <LoadingForm loading={product.at('loading')} whole={session.wholeLoading((it) => !it.loading)} />
{:else if tab === 'programmes'}
  <ProgrammesForm {session} />
{:else if tab === 'riders'}
  <RisksForm {session} />
  <RidersForm {session} />
{:else if tab === 'justification'}
  <JustificationForm {product} />
  <RequirementsForm {product} />
{:else}
  <DocumentForm {product} />
  <SectionsForm {product} priced={session.priced} />
{/if}
