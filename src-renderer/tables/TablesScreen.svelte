<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Users from '@lucide/svelte/icons/users';
  import { SEX_NAMES } from '@main/product/names';
  import { offer } from '../app/commands.svelte';
  import { navigation } from '../app/navigation.svelte';
  import StudyDialog from '../experience/StudyDialog.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { attempt, notices } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';
  import { matching } from '../shared/search';
  import Title from '../shared/Title.svelte';
  import ImportDialog from './ImportDialog.svelte';
  import PasteDialog from './PasteDialog.svelte';
  import { holdFile, holdText, type Source } from './sources';
  import TableDetail from './TableDetail.svelte';
  import UseDialog from './UseDialog.svelte';

  const tables = new Query('listTables', () => []);
  let sources = $state.raw<Source[]>([]);
  let records = $state.raw<Source>();
  let pasting = $state(false);
  let wanted = $state('');
  const all = $derived(tables.value ?? []);
  const current = $derived(all.find(({ id }) => id === navigation.table) ?? all[0]);

  async function show(id: string | undefined) {
    [sources, records] = [[], undefined];
    await tables.refresh();
    navigation.table = id;
  }

  async function added(ids: string[]) {
    await show(ids[0]);
    notices.tell({
      tone: 'good',
      text: t(`Tables added: ${ids.length}.`, `Добавлено таблиц: ${ids.length}.`),
      actions: [
        {
          label: t('Use in a product…', 'Использовать в продукте…'),
          run: () => ([navigation.screen, navigation.tablesToUse] = ['tables', ids]),
        },
      ],
    });
  }

  const open = (held: (Source | undefined)[] = []) => (sources = held.filter((it) => it !== undefined));
  const commands = {
    importTables: async () => open(await attempt('chooseTableFiles')),
    study: async () => (records = await attempt('choosePolicies')),
  };
  offer(commands);

  async function take(data: DataTransfer | null) {
    const [text, files] = [data?.getData('text/plain'), [...(data?.files ?? [])]];
    if (document.querySelector('dialog[open]')) return;
    // A spreadsheet puts a picture of the cells on the clipboard too, so text comes first.
    const pasted = text && files.every(({ type }) => type.startsWith('image/'));
    open(pasted ? [await holdText(text)] : await Promise.all(files.map(holdFile)));
  }

  function onpaste({ target, clipboardData }: ClipboardEvent) {
    if (!(target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement))
      void take(clipboardData);
  }

  function ondrop(event: DragEvent) {
    event.preventDefault();
    void take(event.dataTransfer);
  }
</script>

<svelte:document {onpaste} {ondrop} ondragover={(event) => event.preventDefault()} />

<header class="bar">
  <Title text={t('Tables of mortality and risks', 'Таблицы смертности и рисков')} />
  <span class="grow small muted clipped">
    {t('Drop files here, or press Ctrl+V.', 'Перетащите сюда файлы или нажмите Ctrl+V.')}
  </span>
  <button type="button" onclick={commands.study}>
    <Users />{t('From own policies…', 'По своим договорам…')}
  </button>
  <button type="button" onclick={() => (pasting = true)}><ClipboardPaste />{t('Paste…', 'Вставить…')}</button>
  <button type="button" class="primary" onclick={commands.importTables}>
    <FolderOpen />{t('Import files…', 'Импорт из файлов…')}
  </button>
</header>

<div class="columns">
  <div class="pane side">
    <input
      type="search"
      aria-label={t('Find a table', 'Найти таблицу')}
      placeholder={t('Find a table', 'Найти таблицу')}
      bind:value={wanted}
    />
    <ul class="scroll picks">
      {#each matching( all, wanted, ({ name }) => say(name) ) as { id, name, sex, firstAge, lastAge, bundled, incidence } (id)}
        <li>
          <button type="button" aria-current={id === current?.id} onclick={() => (navigation.table = id)}>
            <span>{say(name)}</span>
            <span class="small muted">
              {incidence ? t('rates of a risk, ', 'частоты риска, ') : ''}{sex
                ? `${say(SEX_NAMES[sex])}, `
                : ''}{firstAge}–{lastAge}{bundled ? t(', bundled', ', встроенная') : ''}
            </span>
          </button>
        </li>
      {:else}
        <li class="padded muted">{t('No table has such a name.', 'Таблиц с таким названием нет.')}</li>
      {/each}
    </ul>
  </div>
  {#if current}<TableDetail
      summary={current}
      all={all.filter(({ incidence }) => !incidence)}
      onchange={show}
    />{/if}
</div>

{#if pasting}
  <PasteDialog
    hint={t(
      'Paste a table copied from Excel, Word or a PDF, with its header.',
      'Вставьте таблицу из Excel, Word или PDF вместе с заголовком.',
    )}
    onclose={() => (pasting = false)}
    ontext={async (text) => ((pasting = false), open([await holdText(text)]))}
  />
{/if}
{#if records}
  <StudyDialog source={records} tables={all} onclose={() => (records = undefined)} ondone={added} />
{/if}
{#if sources.length > 0}
  {#key sources}<ImportDialog {sources} onclose={() => (sources = [])} ondone={added} />{/key}
{/if}
{#if navigation.tablesToUse && tables.value}
  <UseDialog
    tables={all.filter(({ id }) => navigation.tablesToUse?.includes(id))}
    onclose={() => (navigation.tablesToUse = undefined)}
  />
{/if}

<style>
  input {
    margin: var(--gap-3) var(--gap-3) 0;
  }
</style>
