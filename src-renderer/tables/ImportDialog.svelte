<script lang="ts">
  import { untrack } from 'svelte';
  import { itemAt, sumOf } from '@main/numeric/lists';
  import Check from '../form/Check.svelte';
  import { plainNumber, plainText } from '../form/codecs';
  import Input from '../form/Input.svelte';
  import Labelled from '../form/Labelled.svelte';
  import { call } from '../shared/api';
  import Dialog from '../shared/Dialog.svelte';
  import { say, t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import { attempt, notices } from '../shared/notices.svelte';
  import Excerpt from './Excerpt.svelte';
  import FoundList from './FoundList.svelte';
  import { ImportState } from './import-state.svelte';
  import ReadingOptions from './ReadingOptions.svelte';
  import SeriesReview from './SeriesReview.svelte';
  import type { Source } from './sources';

  interface Props {
    sources: Source[];
    /** The table is wanted for a risk. */
    incidence?: boolean;
    onclose: () => void;
    ondone: (ids: string[]) => void;
  }
  const { sources, incidence = false, onclose, ondone }: Props = $props();
  const files = untrack(() => sources.map((source) => new ImportState(source, incidence, sources.length > 1)));
  let importing = $state.raw(itemAt(files, 0));
  const wanted = $derived(files.filter(({ skipped }) => !skipped));
  const result = $derived(importing.tables.length > 0 ? importing.resultOf(importing.current) : undefined);
  const choice = $derived(importing.choiceOf(importing.current));
  const question = $derived(result && 'question' in result.reading ? result.reading.question : undefined);
  const unsettled = $derived(
    files.flatMap((file) =>
      file.picked
        .filter((index) => !file.skipped && file.resultOf(index)?.ready === false)
        .map((index) => ({ file, index })),
    ),
  );
  const [problem] = $derived(importing.found.problems);

  async function save() {
    const ids = await attempt(
      'importTables',
      wanted.map(({ request }) => request),
    );
    if (ids) ondone(ids);
  }

  function close() {
    if (files.some(({ found, read }) => found.pending || read.pending)) void call('cancel');
    onclose();
  }
</script>

<Dialog
  title="{t('Import', 'Импорт')}: {sources.map(({ name }) => name).join(', ')}"
  size="full"
  subject="tables"
  onclose={close}
>
  <div class="columns">
    <div class="pane side">
      <div class="fields padded">
        <Input
          field={importing.search.root.at('range')}
          codec={plainText}
          label={t('Range of cells', 'Диапазон ячеек')}
          wide
          placeholder={result?.range ?? t('whole file', 'весь файл')}
        />
        {#if problem?.path[0] === 'firstAge' || importing.search.value.firstAge !== undefined}
          <Input
            field={importing.search.root.at('firstAge')}
            codec={plainNumber}
            label={t('First age', 'Начальный возраст')}
            wide
          />
        {/if}
        <div class="wide">
          <Check
            label={t('Rates of a risk, not mortality', 'Частоты риска, а не смертность')}
            disabled={incidence}
            bind:checked={
              () => !!importing.search.value.incidence,
              (on) => importing.search.root.at('incidence').set(on || undefined)
            }
          />
        </div>
      </div>
      <div class="scroll">
        {#each files as file (file)}<FoundList
            importing={file}
            shown={file === importing}
            named={files.length > 1}
            onshow={() => (importing = file)}
          />{/each}
      </div>
    </div>
    <div class="scroll stack padded">
      {#if importing.found.pending && !importing.found.value}
        <label class="row">
          {t('Reading the file…', 'Файл читается…')}<progress value={notices.progress}></progress>
        </label>
      {:else if problem && problem.path[0] !== 'range' && problem.path[0] !== 'firstAge'}
        <Failure problems={[problem]} />
        <p class="muted">
          {files.length > 1
            ? t('This file will be passed over.', 'Этот файл будет пропущен.')
            : t(
                'Nothing was stored. Close this and choose another file, or paste the table itself.',
                'Ничего не сохранено. Закройте окно и выберите другой файл или вставьте саму таблицу.',
              )}
        </p>
      {:else if result}
        <Failure problems={importing.read.problems} />
        <div class="options">
          <Labelled label={t('Name', 'Название')}>
            {#snippet children(attributes)}
              <input
                {...attributes}
                bind:value={
                  () => importing.nameOf(importing.current),
                  (name) => importing.change(importing.current, { name })
                }
              />
            {/snippet}
          </Labelled>
          <ReadingOptions
            answers={choice.answers}
            asked={question?.answer}
            incidence={importing.tables[importing.current]?.incidence}
            select={'series' in result.reading && result.reading.series.select !== undefined}
            onanswer={(answers) => importing.answer(answers)}
          />
        </div>
        {#if result.excerpt}<Excerpt excerpt={result.excerpt} />{/if}
        {#if question}
          <p class="callout warning" role="alert">{say(question.text)}</p>
        {:else if 'refused' in result.reading}
          <p class="callout error row" role="alert">
            <span class="grow">{say(result.reading.refused)}</span>
            {#if choice.repairs.length > 0}
              <button
                type="button"
                onclick={() => importing.change(importing.current, { repairs: choice.repairs.slice(0, -1) })}
              >
                {t('Undo the last repair', 'Отменить исправление')}
              </button>
            {/if}
          </p>
        {:else if 'series' in result.reading}
          <SeriesReview
            {...result.reading}
            offers={result.offers}
            repairs={choice.repairs}
            onrepairs={(repairs) => importing.change(importing.current, { repairs })}
          />
        {/if}
      {/if}
    </div>
  </div>
  {#snippet actions()}
    <label class="row grow">
      {t('Source, for the filing', 'Источник (для документа)')}<input
        class="grow"
        bind:value={importing.origin}
      />
    </label>
    {#if unsettled[0] && !unsettled.some(({ file, index }) => file === importing && index === file.current)}
      {@const { file, index } = unsettled[0]}
      <button type="button" class="primary" onclick={() => ([importing, file.current] = [file, index])}>
        {t('Next table to settle', 'К следующей таблице')}
      </button>
    {/if}
    <button type="button" onclick={close}>{t('Cancel', 'Отмена')}</button>
    <button
      type="button"
      class="primary"
      disabled={wanted.length === 0 || !wanted.every(({ ready }) => ready)}
      onclick={save}
    >
      {t('Import', 'Импортировать')} ({sumOf(wanted, ({ picked }) => picked.length)})
    </button>
  {/snippet}
</Dialog>

<style>
  .options {
    display: grid;
    grid-template-columns: 2fr repeat(3, minmax(0, 1fr));
    gap: var(--gap-3);
  }
</style>
