<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Path } from '@main/text/problem';
  import { navigation } from '../app/navigation.svelte';
  import type { Session } from '../editor/session.svelte';
  import Dialog from '../shared/Dialog.svelte';
  import { say, t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import { attempt, notices } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';

  const { session, onclose }: { session: Session; onclose: () => void } = $props();
  const checklist = new Query('checklist', () => [session.form.value]);
  const doubtful = $derived(checklist.value?.some(({ sound }) => !sound));

  function mend(path: Path) {
    void session.reveal(path);
    onclose();
  }

  async function issue() {
    const job = attempt('issueFiling', session.form.value);
    onclose();
    const id = await notices.during(t('Issuing the filing…', 'Документ выпускается…'), job);
    if (id !== undefined) [navigation.screen, navigation.filing] = ['filings', id];
  }
</script>

<Dialog title={t('Issue the filing', 'Выпуск документа')} size="wide" {onclose}>
  <div class="scroll padded stack">
    <p>
      {t(
        'The product, its tables and the PDF will be frozen under Filings. Later edits never change them.',
        'Продукт, его таблицы и PDF будут зафиксированы в разделе «Документы». Дальнейшие правки их не изменят.',
      )}
    </p>
    <Failure problems={checklist.problems} />
    <ul aria-label={t('Checklist', 'Проверка перед выпуском')} aria-busy={checklist.pending}>
      {#each checklist.value?.toSorted((one, other) => Number(one.sound) - Number(other.sound)) ?? [] as { sound, text, path }, index (index)}
        <li class="row" class:sound>
          {#if sound}<Check />{:else}<TriangleAlert />{/if}
          <span class="grow">{say(text)}</span>
          {#if !sound}<button type="button" onclick={() => mend(path)}>{t('Go to it', 'Перейти')}</button>{/if}
        </li>
      {/each}
    </ul>
  </div>
  {#snippet actions()}
    <button type="button" onclick={onclose}>{t('Not yet', 'Не сейчас')}</button>
    <button type="button" class="primary" disabled={!checklist.value} onclick={issue}>
      {doubtful ? t('Issue anyway', 'Все равно выпустить') : t('Issue', 'Выпустить')}
    </button>
  {/snippet}
</Dialog>

<style>
  ul {
    padding: 0;
    margin: 0;
  }

  li {
    min-height: 34px;
    color: var(--warning);
  }

  .sound {
    color: var(--good);
  }

  span {
    color: var(--ink);
  }
</style>
