<script lang="ts">
  import { untrack } from 'svelte';
  import type { Product } from '@main/product/schema';
  import { SECTIONS } from '@main/product/section-names';
  import Results from '../results/Results.svelte';
  import { environment, t } from '../shared/environment.svelte';
  import Splitter from '../shared/Splitter.svelte';
  import Tabs from '../shared/Tabs.svelte';
  import BasisForm from './basis/BasisForm.svelte';
  import DocumentForm from './document/DocumentForm.svelte';
  import SectionsForm from './document/SectionsForm.svelte';
  import EditorBar from './EditorBar.svelte';
  import JustificationForm from './justification/JustificationForm.svelte';
  import RequirementsForm from './justification/RequirementsForm.svelte';
  import LoadingForm from './loading/LoadingForm.svelte';
  import { openSession } from './open-session';
  import ProgrammesForm from './programme/ProgrammesForm.svelte';
  import RidersForm from './RidersForm.svelte';
  import RisksForm from './risks/RisksForm.svelte';
  import { tabOf, type FormTab } from './session.svelte';

  const { id, initial }: { id: number; initial: Product } = $props();
  const session = untrack(() => openSession(id, initial));
  const product = session.form.root;
  let width = $state(environment.current.preferences.editorWidth);

  const limits = $derived(
    session.priced?.basis.mortality === product.value.basis.mortality || !session.rates.stale
      ? (session.rates.value?.limits ?? [])
      : [],
  );

  const names: [FormTab, string][] = $derived([
    ['basis', t('Basis', 'Базис')],
    ['loading', t('Loading', 'Нагрузка')],
    ['programmes', t('Programmes', 'Программы')],
    ['riders', t('Risks', 'Риски')],
    ['justification', t('Tests', 'Тесты')],
    ['document', t('Document', 'Документ')],
  ]);
  const tabs = $derived(
    names.map(([tab, name]) => ({
      id: tab,
      name,
      faulty: session.problems.some(({ path }) => tabOf(path) === tab),
    })),
  );
</script>

<EditorBar {session} />
<div class="split">
  <form
    class="pane"
    aria-label={t('Product', 'Продукт')}
    style:width="{width}px"
    onsubmit={(event) => event.preventDefault()}
  >
    <Tabs label={t('Parts of the product', 'Разделы продукта')} {tabs} bind:selected={session.tab}>
      {#key session.tab}
        <div class="scroll">
          {#if session.tab === 'basis'}
            <BasisForm basis={product.at('basis')} {limits} />
          {:else if session.tab === 'loading'}
            <LoadingForm loading={product.at('loading')} whole={session.wholeLoading((it) => !it.loading)} />
          {:else if session.tab === 'programmes'}
            <ProgrammesForm {session} />
          {:else if session.tab === 'riders'}
            <RisksForm {session} />
            <RidersForm {session} />
          {:else if session.tab === 'justification'}
            <JustificationForm {product} />
            <RequirementsForm {product} />
          {:else}
            <DocumentForm {product} />
            <SectionsForm {product} printable={session.rates.value?.printable ?? SECTIONS} />
          {/if}
        </div>
      {/key}
    </Tabs>
  </form>
  <Splitter bind:width least={380} most={900} onsettle={() => environment.prefer({ editorWidth: width })} />
  <Results {session} />
</div>

<style>
  .split {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  form {
    flex: none;
    max-width: 55%;
  }

  /* A field that takes the focus shows its label and its message too. */
  .scroll {
    scroll-padding-block: 80px 48px;
  }
</style>
