<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { FractionalAges } from '@main/mortality/life';
  import type { TableSummary } from '@main/store/tables';
  import { navigation } from '../app/navigation.svelte';
  import Answer from '../document/Answer.svelte';
  import { Form } from '../form/form.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { attempt } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';
  import Tabs from '../shared/Tabs.svelte';
  import Dependents from './Dependents.svelte';
  import EditTableDialog from './EditTableDialog.svelte';
  import Findings from './Findings.svelte';
  import FitPane from './FitPane.svelte';
  import TableCharts from './TableCharts.svelte';
  import TableColumns from './TableColumns.svelte';

  interface Props {
    summary: TableSummary;
    all: TableSummary[];
    onchange: (show: string | undefined) => void;
  }

  const { summary, all, onchange }: Props = $props();
  const view = new Form<{ interest: number; rule: FractionalAges }>({ interest: 0.05, rule: 'uniform' });
  const detail = new Query('readTable', () => [{ id: summary.id, ...view.value }]);
  view.problems = () => detail.problems;

  let chosen = $state('columns');
  let dialog = $state<'edit' | 'delete'>();
  const tabs = $derived([
    { id: 'columns', name: t('Columns', 'Столбцы') },
    ...(summary.incidence
      ? []
      : [
          { id: 'charts', name: t('Charts', 'Графики') },
          { id: 'fit', name: t('Fit a law', 'Подбор закона') },
        ]),
    ...(detail.value?.table.study ? [{ id: 'study', name: t('Study', 'Исследование') }] : []),
    { id: 'source', name: t('Source and checks', 'Источник и проверки') },
  ]);

  const tab = $derived(tabs.some(({ id }) => id === chosen) ? chosen : 'columns');

  const study = new Query('storedStudy', () => (tab === 'study' ? [summary.id] : undefined));

  async function remove() {
    dialog = undefined;
    if (await attempt('deleteTable', summary.id)) onchange(undefined);
  }
</script>

<section class="pane surface" aria-label={say(summary.name)}>
  <div class="bar">
    <h2 class="grow clipped">{say(summary.name)}</h2>
    <button type="button" onclick={() => (navigation.tablesToUse = [summary.id])}>
      {t('Use in a product…', 'Использовать в продукте…')}
    </button>
    {#if !summary.bundled}
      <button type="button" onclick={() => (dialog = 'edit')}><Pencil />{t('Edit…', 'Изменить…')}</button>
      <button type="button" onclick={() => (dialog = 'delete')}><Trash />{t('Delete…', 'Удалить…')}</button>
    {/if}
  </div>
  <Tabs
    label={t('Views of the table', 'Представления таблицы')}
    {tabs}
    bind:selected={() => tab, (id) => (chosen = id)}
  >
    {#if tab === 'charts'}
      <TableCharts {summary} {all} />
    {:else if tab === 'study'}
      <Answer label={t('Study', 'Исследование')} blocks={study.value} problems={study.problems} />
    {:else if tab === 'fit'}
      <FitPane {summary} onsaved={onchange} />
    {:else if detail.value && tab === 'columns'}
      <TableColumns detail={detail.value} {view} stale={detail.stale} />
    {:else if detail.value}
      {@const { table, findings, dependents } = detail.value}
      <div class="scroll stack padded">
        <h3>
          {t('Stated in every filing that uses it', 'Что будет указано об этой таблице в документе')}
        </h3>
        <p>{t('Source:', 'Источник:')} {say(table.origin ?? '—')}</p>
        {#each table.notes ?? [] as note, index (index)}<p>{say(note)}</p>{/each}
        {#if findings.length > 0}<h3>{t('Checks', 'Проверки')}</h3>
          <Findings {findings} />{/if}
        <Dependents {dependents} text={t('Used by:', 'Используется в продуктах:')} />
      </div>
    {/if}
  </Tabs>
</section>

{#if detail.value && dialog === 'edit'}
  <EditTableDialog
    detail={detail.value}
    onclose={() => (dialog = undefined)}
    onsaved={() => ((dialog = undefined), onchange(summary.id))}
  />
{:else if detail.value && dialog === 'delete'}
  {@const { dependents } = detail.value}
  <Dialog title={t('Delete the table?', 'Удалить таблицу?')} onclose={() => (dialog = undefined)}>
    <div class="stack padded">
      <p>{say(summary.name)}</p>
      <Dependents
        {dependents}
        warning
        text={t(
          'These products depend on it. Choose another table in each first:',
          'От нее зависят эти продукты. Сначала выберите в них другую таблицу:',
        )}
      />
    </div>
    {#snippet actions()}
      <button type="button" onclick={() => (dialog = undefined)}>{t('Keep', 'Оставить')}</button>
      <button type="button" class="primary" disabled={dependents.length > 0} onclick={remove}>
        {t('Delete', 'Удалить')}
      </button>
    {/snippet}
  </Dialog>
{/if}
