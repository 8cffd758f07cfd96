<script lang="ts" module>
  export type Side = InputOf<'compare'>['before'];
</script>

<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { untrack, type Snippet } from 'svelte';
  import type { PaperForm } from '@main/export/forms';
  import { writing } from '../filings/exports';
  import type { InputOf } from '../shared/api';
  import Dialog from '../shared/Dialog.svelte';
  import Empty from '../shared/Empty.svelte';
  import { t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import { attempt, notices } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';
  import Segments from '../shared/Segments.svelte';
  import Select from '../shared/Select.svelte';
  import Working from '../shared/Working.svelte';
  import ChangeMap from './ChangeMap.svelte';
  import SideBySide from './SideBySide.svelte';

  interface Props {
    title: string;
    sides: readonly (readonly [Side, string])[];
    /** Until the user chooses others. */
    usual: { before: Side | undefined; after: Side | undefined };
    /** They are different products, so their columns are first shown side by side. */
    apart?: boolean;
    /** Whether a note of changes makes sense: only for two states of one product. */
    noted?: boolean | ((sides: (Side | undefined)[]) => boolean);
    onclose: () => void;
    /** Further actions, given the earlier side. */
    tools?: Snippet<[Side | undefined]>;
  }

  const { title, sides, usual, apart = false, noted = !apart, onclose, tools }: Props = $props();
  let chosen = $state.raw<Partial<Props['usual']>>({});
  const { before, after } = $derived({ ...usual, ...chosen });
  let view = $state<'changes' | 'columns'>(untrack(() => (apart ? 'columns' : 'changes')));
  const comparison = new Query('compare', () => before && after && [{ before, after }]);
  const nameOf = (side: Side | undefined) =>
    sides.find(([it]) => JSON.stringify(it) === JSON.stringify(side))?.[1] ?? '';

  async function exportNote(as: PaperForm) {
    if (before && after) notices.written(await writing(attempt('exportChangeNote', { before, after, as })));
  }
</script>

<Dialog {title} size="full" subject="versions" {onclose}>
  <div class="bar">
    <Select
      class="grow"
      aria-label={t('Earlier', 'Было')}
      options={sides}
      bind:value={() => before, (it) => (chosen = { ...chosen, before: it })}
    />
    <span class="muted">→</span>
    <Select
      class="grow"
      aria-label={t('Later', 'Стало')}
      options={sides}
      bind:value={() => after, (it) => (chosen = { ...chosen, after: it })}
    />
    <Segments
      label={t('View', 'Вид')}
      options={[
        ['changes', t('What changed', 'Что изменилось')],
        ['columns', t('Side by side', 'Ставки рядом')],
      ] as const}
      bind:value={view}
    />
  </div>
  {#if comparison.stale}
    <div class="padded"><Failure problems={comparison.problems} /></div>
  {:else if !comparison.value}
    {#if comparison.pending}<Working />{:else}<Empty
        text={t('There is nothing to compare with yet.', 'Сравнивать пока не с чем.')}
      />{/if}
  {:else if view === 'columns'}
    {#key comparison.value}<SideBySide
        comparison={comparison.value}
        names={[before, after].map(nameOf)}
      />{/key}
  {:else if comparison.value.changes.length === 0}
    <Empty text={t('The two are the same.', 'Различий нет.')} />
  {:else}
    <ChangeMap comparison={comparison.value} onapart={() => (view = 'columns')} />
  {/if}
  {#snippet actions()}
    {@const disabled = !comparison.value?.changes.length || comparison.stale}
    {@render tools?.(before)}
    {#if typeof noted === 'function' ? noted([before, after]) : noted}
      <button type="button" class="primary" {disabled} onclick={() => exportNote('pdf')}>
        <Download />{t('Note of changes in PDF', 'Справка об изменениях в PDF')}
      </button>
      <button type="button" {disabled} onclick={() => exportNote('docx')}>{t('in Word', 'в Word')}</button>
    {:else if !tools}<button type="button" onclick={onclose}>{t('Done', 'Готово')}</button>{/if}
  {/snippet}
</Dialog>
