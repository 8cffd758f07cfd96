<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import type { CsvCell } from '@main/text/csv';
  import { t } from './environment.svelte';
  import { cellsOf, type GridData } from './grid';
  import IconButton from './IconButton.svelte';
  import { attempt, notices } from './notices.svelte';

  const { data }: { data: GridData | (() => CsvCell[][]) } = $props();

  async function copy() {
    await attempt('copyCells', typeof data === 'function' ? data() : cellsOf(data));
    notices.tell({
      tone: 'good',
      text: t(
        'The table is copied; paste it into a spreadsheet.',
        'Таблица скопирована; вставьте ее в электронную таблицу.',
      ),
    });
  }
</script>

<IconButton icon={Copy} label={t('Copy the table', 'Копировать таблицу')} onclick={copy} />
