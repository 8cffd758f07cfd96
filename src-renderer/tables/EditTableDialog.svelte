<script lang="ts">
  import { untrack } from 'svelte';
  import { SEX_NAMES } from '@main/product/names';
  import Choice from '../form/Choice.svelte';
  import { plainText } from '../form/codecs';
  import { Form } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import type { ResultOf } from '../shared/api';
  import Dialog from '../shared/Dialog.svelte';
  import { say, t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import { optionsOf } from '../shared/format';
  import { attempt } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';
  import Dependents from './Dependents.svelte';
  import SeriesReview from './SeriesReview.svelte';

  const {
    detail,
    onclose,
    onsaved,
  }: { detail: ResultOf<'readTable'>; onclose: () => void; onsaved: () => void } = $props();
  const { id, table, sex, repairs: saved } = untrack(() => detail);
  const form = new Form({ name: say(table.name ?? ''), origin: say(table.origin ?? ''), sex });
  let repairs = $state.raw(saved);
  const review = new Query('reviewTable', () => [{ id, repairs }]);

  async function save() {
    // An untouched source keeps both its languages.
    const origin = table.origin && form.value.origin === say(table.origin) ? table.origin : form.value.origin;
    if (await attempt('updateTable', { id, ...form.value, origin, repairs })) onsaved();
  }
</script>

<Dialog title={t('Edit the table', 'Изменение таблицы')} size="wide" {onclose}>
  <div class="scroll stack padded">
    <div class="fields">
      <Input field={form.root.at('name')} codec={plainText} empty="" label={t('Name', 'Название')} />
      <Choice
        field={form.root.at('sex')}
        label={t('Sex', 'Пол')}
        options={[[null, t('Not stated', 'Не указан')], ...optionsOf(SEX_NAMES)]}
      />
      <Input
        field={form.root.at('origin')}
        codec={plainText}
        empty=""
        label={t('Source, for the filing', 'Источник (для документа)')}
        wide
      />
    </div>
    <Dependents
      dependents={detail.dependents}
      warning
      text={t(
        'A change of values will change the rates of:',
        'Изменение значений повлияет на ставки продуктов:',
      )}
    />
    <Failure problems={review.problems} />
    {#if review.value}<SeriesReview
        {...review.value}
        {repairs}
        onrepairs={(changed) => (repairs = changed)}
      />{/if}
  </div>
  {#snippet actions()}
    <button type="button" onclick={onclose}>{t('Cancel', 'Отмена')}</button>
    <button
      type="button"
      class="primary"
      disabled={!review.value?.ready || review.stale || form.value.name === ''}
      onclick={save}
    >
      {t('Save', 'Сохранить')}
    </button>
  {/snippet}
</Dialog>
