<script lang="ts">
  import { untrack } from 'svelte';
  import type { Product } from '@main/product/schema';
  import type { ProductState } from '@main/store/issues';
  import { overlay } from '../app/overlay.svelte';
  import Results from '../results/Results.svelte';
  import { environment, t } from '../shared/environment.svelte';
  import Splitter from '../shared/Splitter.svelte';
  import Tabs from '../shared/Tabs.svelte';
  import EditorBar from './EditorBar.svelte';
  import FieldIndex from './FieldIndex.svelte';
  import FormPage from './FormPage.svelte';
  import { openSession } from './open-session';
  import { tabOf, type FormTab } from './session.svelte';

  const { id, initial, standing }: { id: number; initial: Product; standing: ProductState } = $props();
  const session = untrack(() => openSession(id, initial, standing));
  let width = $state(environment.current.preferences.editorWidth);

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
<div class="columns">
  <form
    class="pane"
    aria-label={t('Product', 'Продукт')}
    data-subject={session.tab}
    style:width="{width}px"
    onsubmit={(event) => event.preventDefault()}
  >
    <Tabs label={t('Parts of the product', 'Разделы продукта')} {tabs} bind:selected={session.tab}>
      {#key session.tab}
        <div class="scroll">
          <FormPage {session} tab={session.tab} />
        </div>
      {/key}
    </Tabs>
  </form>
  <Splitter bind:width least={380} most={900} onsettle={() => environment.prefer({ editorWidth: width })} />
  <Results {session} />
</div>
{#if overlay.shown === 'goTo'}<FieldIndex {session} tabs={names} />{/if}

<style>
  form {
    flex: none;
    max-width: 55%;
  }

  /* A field that takes the focus shows its label and its message too. */
  .scroll {
    scroll-padding-block: 80px 48px;
  }
</style>
