<script lang="ts">
  import { Session } from '../editor/session.svelte';
  import type { InputOf } from '../shared/api';
  import { t } from '../shared/environment.svelte';
  import { asMoment } from '../shared/format';
  import { attempt } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';
  import ComparisonDialog, { type Side } from './ComparisonDialog.svelte';
  import { issueSide, productSides } from './sides';

  const { session, onclose }: { session: Session; onclose: () => void } = $props();
  const history = new Query('listVersions', () => [session.id]);
  const products = new Query('listProducts', () => []);
  let name = $state('');

  const now = $derived({ form: session.form.value });
  const issues = $derived(history.value?.issues.map(issueSide) ?? []);
  const versions = $derived(
    (history.value?.versions ?? [])
      .toSorted((one, other) => Number(!one.name) - Number(!other.name))
      .map(({ id, name: title, createdAt }): [Side, string] => [
        { kind: 'version', id },
        `${title ?? t('Working copy', 'Рабочая копия')} · ${asMoment(createdAt)}`,
      ]),
  );
  const others = $derived(
    productSides(products.value?.filter(({ id }) => id !== session.id)).map(
      ([side, title]) => [side, `${t('Product', 'Продукт')}: ${title}`] as const,
    ),
  );
  // Just after an issue, what matters is how it differs from the one before.
  const usual = $derived(
    session.state === 'issued' && issues[1]
      ? { before: issues[1][0], after: issues[0]?.[0] }
      : { before: (issues[0] ?? versions[0])?.[0], after: now },
  );

  async function keep(event: SubmitEvent) {
    event.preventDefault();
    await attempt('nameVersion', { product: session.id, name });
    name = '';
    await history.refresh();
  }

  async function restore(version: InputOf<'restoreVersion'>['version']) {
    const product = await attempt('restoreVersion', { product: session.id, version });
    if (!product) return;
    session.form.root.set(product);
    onclose();
  }
</script>

<ComparisonDialog
  title={t('Versions and changes', 'Версии и изменения')}
  sides={[[now, t('This product now', 'Этот продукт сейчас')], ...issues, ...versions, ...others]}
  {usual}
  noted={(sides) => !sides.some((it) => it && 'kind' in it && it.kind === 'product')}
  {onclose}
>
  {#snippet tools(before)}
    {@const own = before && 'kind' in before && before.kind !== 'product' ? before : undefined}
    <form class="row grow" onsubmit={keep}>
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
    <button type="button" disabled={!own} onclick={() => own && restore(own)}>
      {t('Restore the earlier version', 'Вернуть прежнюю версию')}
    </button>
  {/snippet}
</ComparisonDialog>
