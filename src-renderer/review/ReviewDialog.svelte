<script lang="ts">
  import type { FilingForm } from '@main/export/forms';
  import type { Finding } from '@main/review/finding';
  import type { Session } from '../editor/session.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { say, t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import { Query } from '../shared/query.svelte';
  import Working from '../shared/Working.svelte';
  import FindingItem from './FindingItem.svelte';

  interface Props {
    session: Session;
    /** What the user set out to do, if more than to read the findings. */
    next?: { form: FilingForm; issue: boolean; run: (name: string) => unknown } | undefined;
    onclose: () => void;
  }

  const { session, next, onclose }: Props = $props();
  const findings = new Query('findings', () => [session.form.value]);
  const contents = new Query('contents', () => next && [{ form: session.form.value, as: next.form }]);
  let name = $state('');
  const open = $derived(findings.value?.filter(({ accepted }) => !accepted) ?? []);
  const blocked = $derived(open.some(({ severity }) => severity === 'error'));
  const accepted = $derived(session.form.root.at('document').at('accepted'));

  function mend({ path }: Finding) {
    void session.reveal(path);
    onclose();
  }

  function accept({ code }: Finding, reason?: string) {
    const all = [
      ...(accepted.value ?? []).filter((it) => it.code !== code),
      ...(reason ? [{ code, reason }] : []),
    ];
    accepted.set(all.length > 0 ? all : undefined);
  }

  function proceed() {
    next?.run(name);
    onclose();
  }
</script>

<Dialog
  title={next?.issue ? t('Issue the filing', 'Выпуск документа') : t('Review', 'Проверка продукта')}
  size="wide"
  subject="review"
  {onclose}
>
  <div class="scroll padded stack">
    {#if next?.issue}
      <p>
        {t(
          'The product, its tables and the PDF will be frozen under Filings. Later edits never change them.',
          'Продукт, его таблицы и PDF будут зафиксированы в разделе «Документы». Дальнейшие правки их не изменят.',
        )}
      </p>
      <label class="row">
        {t('Name of this issue', 'Название выпуска')}
        <input
          class="grow"
          maxlength="200"
          placeholder={t('optional; issues are numbered', 'необязательно; выпуски нумеруются')}
          bind:value={name}
        />
      </label>
    {/if}
    {#if contents.value}<p class="small muted">{say(contents.value)}</p>{/if}
    {#if blocked}
      <p class="callout error">
        {t(
          'No filing is written while an error stands. Mend it, or accept it with a reason.',
          'Пока есть ошибка, документ не формируется. Исправьте ее или примите с обоснованием.',
        )}
      </p>
    {/if}
    <Failure problems={findings.problems} />
    {#if !findings.value && findings.pending}<Working />{/if}
    {#if findings.value?.length === 0}<p>{t('No findings.', 'Замечаний нет.')}</p>{/if}
    <ul aria-label={t('Findings', 'Замечания')} aria-busy={findings.pending}>
      {#each findings.value ?? [] as finding (finding.path.join() + finding.message.en)}
        <FindingItem
          {finding}
          ongo={() => mend(finding)}
          onfix={({ path, value }) => session.form.set(path, value)}
          onaccept={(reason) => accept(finding, reason)}
        />
      {/each}
    </ul>
  </div>
  {#snippet actions()}
    <button type="button" onclick={onclose}>{next ? t('Not yet', 'Не сейчас') : t('Done', 'Готово')}</button>
    {#if next}
      <button
        type="button"
        class="primary"
        disabled={!findings.value || findings.pending || blocked}
        onclick={proceed}
      >
        {#if !next.issue}{t('Export', 'Экспортировать')}
        {:else if open.length > 0}{t('Issue anyway', 'Все равно выпустить')}
        {:else}{t('Issue', 'Выпустить')}{/if}
      </button>
    {/if}
  {/snippet}
</Dialog>

<style>
  ul {
    padding: 0;
    margin: 0;
  }
</style>
