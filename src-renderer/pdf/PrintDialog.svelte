<script lang="ts">
  import { pagesIn } from '@main/text/page-ranges';
  import Labelled from '../form/Labelled.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { t } from '../shared/environment.svelte';
  import { printing } from './print.svelte';

  const { count }: { count: number } = $props();
  let typed = $state('');
  const pages = $derived(pagesIn(typed, count));
  const print = () => pages && printing.print(pages);
</script>

<Dialog title={t('Print', 'Печать')} onclose={() => printing.dismiss()}>
  <div class="padded">
    <Labelled
      label={t('Pages', 'Страницы')}
      help={t('You choose the printer next.', 'Принтер выбирается на следующем шаге.')}
      error={pages
        ? undefined
        : t(
            `Type pages from 1 to ${count}, such as 1-3, 7.`,
            `Укажите страницы от 1 до ${count}, например 1-3, 7.`,
          )}
    >
      {#snippet children(attributes)}
        <input
          {...attributes}
          placeholder={t(`all, 1–${count}`, `все, 1–${count}`)}
          bind:value={typed}
          onkeyup={({ key }) => key === 'Enter' && typed && print()}
        />
      {/snippet}
    </Labelled>
  </div>
  {#snippet actions()}<button type="button" class="primary" disabled={!pages} onclick={print}>
      {t('Print', 'Печатать')}
    </button>{/snippet}
</Dialog>
