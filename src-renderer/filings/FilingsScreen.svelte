<script lang="ts">
  import { issueName } from '@main/product/names';
  import { navigation } from '../app/navigation.svelte';
  import Empty from '../shared/Empty.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { asMoment } from '../shared/format';
  import { Query } from '../shared/query.svelte';
  import { matching } from '../shared/search';
  import Title from '../shared/Title.svelte';
  import IssuedFiling from './IssuedFiling.svelte';

  const filings = new Query('listFilings', () => []);
  let search = $state('');
  const found = $derived(
    matching(
      filings.value ?? [],
      search,
      ({ name, company, fingerprint, issuedAt }) =>
        `${name} ${company ?? ''} ${fingerprint} ${asMoment(issuedAt)}`,
    ),
  );
  const shown = $derived(found.find(({ id }) => id === navigation.filing) ?? found[0]);
</script>

<header class="bar"><Title text={t('Filings', 'Выпущенные документы')} /></header>
{#if filings.value?.length === 0}
  <Empty
    text={t(
      'Nothing has been issued yet. Open a product and press Issue to freeze its filing here.',
      'Выпущенных документов пока нет. Откройте продукт и нажмите «Выпустить», чтобы зафиксировать документ здесь.',
    )}
  >
    <button type="button" class="primary" onclick={() => (navigation.screen = 'products')}>
      {t('To the products', 'К продуктам')}
    </button>
  </Empty>
{:else if filings.value}
  <div class="columns">
    <div class="pane side">
      <div class="bar">
        <input
          class="grow"
          type="search"
          aria-label={t('Search the filings', 'Поиск документов')}
          placeholder={t('Name, date or fingerprint', 'Название, дата или отпечаток')}
          bind:value={search}
        />
      </div>
      <div class="scroll picks">
        {#each found as { id, name, company, issuedAt, issue } (id)}
          <button type="button" aria-current={id === shown?.id} onclick={() => (navigation.filing = id)}>
            <strong>{name}</strong>
            {#if issue}<span class="small">{say(issueName(issue))}</span>{/if}
            <span class="small muted">{[asMoment(issuedAt), company].filter(Boolean).join(' · ')}</span>
          </button>
        {/each}
      </div>
    </div>
    {#if shown}
      {#key shown.id}<IssuedFiling filing={shown} />{/key}
    {:else}
      <Empty text={t('Nothing matches; try fewer words.', 'Ничего не найдено; сократите запрос.')} />
    {/if}
  </div>
{/if}
