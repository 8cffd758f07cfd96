<script lang="ts">
  import { untrack } from 'svelte';
  import { rejectedText } from '@main/experience/reading';
  import type { TableSummary } from '@main/store/tables';
  import Blocks from '../document/Blocks.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { say, t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import Figures from '../shared/Figures.svelte';
  import { asFixed, asTitle } from '../shared/format';
  import { attempt, notices } from '../shared/notices.svelte';
  import Scroll from '../shared/Scroll.svelte';
  import Segments from '../shared/Segments.svelte';
  import MethodForm from './MethodForm.svelte';
  import RecordsForm from './RecordsForm.svelte';
  import { StudyState } from './study.svelte';

  interface Props {
    source: { id: string; name: string };
    tables: TableSummary[];
    onclose: () => void;
    ondone: (ids: string[]) => void;
  }

  const { source, tables, onclose, ondone }: Props = $props();
  const study = untrack(() => new StudyState(source.id));
  const reading = $derived(study.reading.value);
  const results = $derived((study.request && study.tables.value) ?? []);
  let chosen = $state(0);
  const place = $derived(Math.min(chosen, results.length - 1));
  const result = $derived(results[place]);
  const titles = $state<Record<number, string>>({});
  const names = $derived(
    results.map(({ table }, index) => (table ? (titles[index] ?? say(table.name ?? '')).trim() || null : null)),
  );
  const count = $derived(names.filter(Boolean).length);
  const busy = $derived(study.reading.pending || study.tables.pending);

  async function save() {
    const ids = study.request && (await attempt('saveStudy', { ...study.request, names }));
    if (ids) ondone(ids);
  }

  function close() {
    study.stop();
    onclose();
  }
</script>

<Dialog
  title="{t('Experience study', 'Собственная статистика')}: {source.name}"
  size="full"
  subject="experience"
  onclose={close}
>
  <div class="columns">
    <div class="scroll stack padded side">
      {#if reading?.kind === 'policies'}
        <h2>{t('Records', 'Исходные данные')}</h2>
        <RecordsForm file={study.file.root} {reading} />
      {/if}
      {#if reading?.totals.length}
        <h2>{t('The table', 'Построение таблицы')}</h2>
        <MethodForm {study} {tables} sexes={reading.totals.map(({ sex }) => sex ?? 'unisex')} />
      {/if}
    </div>
    <Scroll label={t('Results of the study', 'Результаты исследования')}>
      <div class="stack" aria-busy={busy}>
        {#if study.reading.pending}
          <label class="row">
            {t('Reading the file…', 'Файл читается…')}<progress value={notices.progress}></progress>
          </label>
        {:else if study.reading.stale}
          <Failure
            problems={study.reading.problems.filter(({ path }) => path[0] !== 'from' && path[0] !== 'to')}
          />
        {:else if reading?.question}
          <p class="callout" class:warning={reading.question.about !== 'period'} role="status">
            {say(reading.question.text)}
          </p>
        {:else if reading?.totals.length === 0}
          <p class="callout warning" role="status">
            {t('No sound row falls within the period.', 'Ни одна верная строка не попадает в период.')}
          </p>
        {/if}
        {#if reading?.facts.records && !reading.question}
          {@const { policies, rejected } = reading.facts.records}
          <Figures
            figures={[
              { name: t('Rows', 'Строк в файле'), value: asFixed(reading.rows, 0) },
              { name: t('Exposed in the period', 'Под наблюдением'), value: asFixed(policies, 0) },
              {
                name: t('Outside the period', 'Вне периода'),
                value: asFixed(reading.rows - policies - rejected, 0),
              },
              { name: t('Left out', 'Исключено'), value: asFixed(rejected, 0), bad: rejected > 0 },
            ]}
          />
          {#if rejected > 0}
            <div class="callout warning row">
              <div class="grow">
                {#each reading.rejected as it, index (index)}<p>{say(rejectedText(it, 10))}</p>{/each}
              </div>
              <button
                type="button"
                onclick={async () => notices.written(await attempt('exportRejected', source.id))}
              >
                {t('Save the list…', 'Сохранить список…')}
              </button>
            </div>
          {/if}
          {#each reading.notes as note, index (index)}<p class="callout warning">{say(note)}</p>{/each}
        {/if}
        {#if result}
          <Failure problems={study.tables.problems.filter(({ path }) => path[0] !== 'choices')} />
          <div class="row">
            {#if results.length > 1}
              <Segments
                label={t('Sex', 'Пол')}
                options={results.map(({ name }, index) => [index, asTitle(name)] as const)}
                bind:value={chosen}
              />
            {/if}
            {#if result.table}
              <label class="row grow">
                {t('Name', 'Название')}
                <input
                  class="grow"
                  bind:value={
                    () => titles[place] ?? say(result.table?.name ?? ''), (title) => (titles[place] = title)
                  }
                />
              </label>
            {/if}
          </div>
          <Failure problems={result.problems} />
          {#each result.cautions as caution, index (index)}<p class="callout warning">{say(caution)}</p>{/each}
          <div class:stale={study.tables.stale}><Blocks blocks={result.blocks} /></div>
        {/if}
      </div>
    </Scroll>
  </div>
  {#snippet actions()}
    <span class="grow small muted">
      {t(
        'Only totals by age are kept. No policy enters the workspace or a document.',
        'Сохраняются только итоги по возрастам. Сведения о договорах не попадают ни в рабочую область, ни в документы.',
      )}
    </span>
    <button type="button" onclick={close}>{t('Cancel', 'Отмена')}</button>
    <button type="button" class="primary" disabled={count === 0 || busy || study.tables.stale} onclick={save}>
      {t('Save the tables', 'Сохранить таблицы')} ({count})
    </button>
  {/snippet}
</Dialog>

<style>
  .columns > .side {
    flex-basis: 380px;
  }
</style>
