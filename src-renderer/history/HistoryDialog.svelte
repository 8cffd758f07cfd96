<script lang="ts">
  import type { Session } from '../editor/session.svelte';
  import type { InputOf } from '../shared/api';
  import Dialog from '../shared/Dialog.svelte';
  import { t } from '../shared/environment.svelte';
  import { asMoment } from '../shared/format';
  import { attempt } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';
  import Select from '../shared/Select.svelte';
  import Comparison from './Comparison.svelte';

  const { session, onclose }: { session: Session; onclose: () => void } = $props();
  const versions = new Query('listVersions', () => [session.id]);
  const products = new Query('listProducts', () => []);
  let name = $state('');
  let chosen = $state({ before: '', after: '' });

  const sides = $derived([
    ...(versions.value ?? []).map(
      ({ id, name: title, createdAt }) =>
        [
          `version ${id}`,
          `${title ?? t('Kept on opening', 'Сохранена при открытии')} · ${asMoment(createdAt)}`,
        ] as const,
    ),
    ...(products.value ?? [])
      .filter(({ id, binned }) => id !== session.id && !binned)
      .map(({ id, name: title }) => [`product ${id}`, `${t('Product', 'Продукт')}: ${title}`] as const),
  ]);
  const beforeKey = $derived(chosen.before || (versions.value && sides[0]?.[0]) || '');

  function sideOf(key: string): InputOf<'compare'>['before'] | undefined {
    const [kind, id] = key.split(' ');
    return kind === 'version' || kind === 'product' ? { kind, id: Number(id) } : undefined;
  }
  const before = $derived(sideOf(beforeKey));

  async function keep(event: SubmitEvent) {
    event.preventDefault();
    await attempt('nameVersion', { product: session.id, name });
    name = '';
    await versions.refresh();
  }

  async function restore(version: number) {
    const product = await attempt('restoreVersion', { product: session.id, version });
    if (!product) return;
    session.form.root.set(product);
    onclose();
  }
</script>

<Dialog title={t('Versions', 'Версии')} size="full" {onclose}>
  <form class="bar" onsubmit={keep}>
    <input
      class="grow"
      aria-label={t('Name of the version', 'Название версии')}
      placeholder={t(
        'Name today’s state, such as “Sent to the director”',
        'Назовите текущее состояние, например «Направлено директору»',
      )}
      maxlength="200"
      bind:value={name}
    />
    <button type="submit" disabled={!name.trim() || session.rates.stale}>
      {t('Keep as a version', 'Сохранить версию')}
    </button>
  </form>
  <div class="bar">
    <span class="muted">{t('Compare', 'Сравнить')}</span>
    <Select
      class="grow"
      aria-label={t('Earlier', 'Было')}
      options={sides}
      bind:value={() => beforeKey, (key) => (chosen.before = key)}
    />
    <span class="muted">→</span>
    <Select
      class="grow"
      aria-label={t('Later', 'Стало')}
      options={[['', t('This product now', 'Этот продукт сейчас')], ...sides]}
      bind:value={chosen.after}
    />
    <button type="button" disabled={before?.kind !== 'version'} onclick={() => before && restore(before.id)}>
      {t('Restore the earlier', 'Вернуть прежнюю версию')}
    </button>
  </div>
  {#if before}<Comparison {before} after={sideOf(chosen.after) ?? { form: session.form.value }} />{/if}
</Dialog>
