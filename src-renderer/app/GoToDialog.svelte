<script lang="ts">
  import { tick } from 'svelte';
  import { COMMANDS, type Command } from '@main/desktop/commands';
  import { createProduct } from '../products/create';
  import Dialog from '../shared/Dialog.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { Query } from '../shared/query.svelte';
  import { matching } from '../shared/search';
  import { isOffered, run } from './commands.svelte';
  import { navigation } from './navigation.svelte';
  import { overlay, type Destination } from './overlay.svelte';

  /** One search over products, tables, fields and commands; or over the templates alone. */
  const { templatesOnly, onclose }: { templatesOnly: boolean; onclose: () => void } = $props();
  const MOST_SHOWN = 60;
  const id = $props.id();
  const everything = () => (templatesOnly ? undefined : ([] as []));
  const templates = new Query('listTemplates', () => []);
  const products = new Query('listProducts', everything);
  const tables = new Query('listTables', everything);
  const bases = new Query('listBases', everything);
  let [typed, chosen] = $state(['', 0]) as [string, number];

  const entry = (kind: string, name: string, go: () => unknown, where?: string): Destination => ({
    kind,
    name,
    go,
    where,
  });
  const holds: Partial<Record<Command, string>> = {
    settings: t('Company, language, theme', 'Страховщик, язык, тема оформления'),
    history: t('The note of changes', 'Справка об изменениях'),
    products: t('Templates, the bin', 'Шаблоны, корзина'),
  };
  const commands = (Object.keys(COMMANDS) as Command[]).filter(
    (it) => !templatesOnly && it !== 'goTo' && isOffered(it),
  );
  const all = $derived([
    ...overlay.inEditor,
    ...(products.value ?? []).flatMap((it) =>
      it.binned ? [] : entry(t('Product', 'Продукт'), it.name, () => navigation.openProduct(it.id)),
    ),
    ...commands.map((command) => {
      const [name, keys] = COMMANDS[command];
      return entry(
        t('Command', 'Команда'),
        say(name),
        () => run(command),
        [holds[command], keys && (keys === 'F1' ? keys : `Ctrl+${keys}`)].filter(Boolean).join(' · '),
      );
    }),
    ...(templates.value ?? []).map((it) =>
      entry(t('Template', 'Шаблон'), it.name, () => createProduct(it.id), say(it.summary)),
    ),
    ...(bases.value ?? []).map((it) =>
      entry(
        t('Basis', 'Базис'),
        it.named.name,
        () => ([navigation.screen, navigation.basis] = ['bases', it.id]),
      ),
    ),
    ...(tables.value ?? []).map((it) =>
      entry(
        t('Table', 'Таблица'),
        say(it.name),
        () => ([navigation.screen, navigation.table] = ['tables', it.id]),
      ),
    ),
  ]);
  // What is so named comes before what only lies in such a place.
  const found = $derived(
    [
      ...new Set([
        ...matching(all, typed, ({ name }) => name),
        ...matching(all, typed, (it) => `${it.kind} ${it.name} ${it.where ?? ''}`),
      ]),
    ]
      .filter((it) => typed !== '' || !it.where || !overlay.inEditor.includes(it))
      .slice(0, MOST_SHOWN),
  );

  async function go(destination: Destination | undefined) {
    if (!destination) return;
    onclose();
    await tick();
    destination.go();
  }

  function onkeydown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) chosen = (chosen + step + found.length) % found.length;
    else if (event.key === 'Enter') void go(found[chosen]);
    else return;
    event.preventDefault();
    document.getElementById(`${id}-${chosen}`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<Dialog
  title={templatesOnly ? t('New product from a template', 'Новый продукт по шаблону') : t('Go to', 'Перейти')}
  size="wide"
  {onclose}
>
  <input
    role="combobox"
    aria-expanded="true"
    aria-controls={id}
    aria-activedescendant={found[chosen] && `${id}-${chosen}`}
    aria-label={t('Search', 'Поиск')}
    placeholder={templatesOnly
      ? t('Search', 'Поиск')
      : t('A product, table, field or command', 'Продукт, таблица, поле или команда')}
    bind:value={() => typed, (text) => ([typed, chosen] = [text, 0])}
    {onkeydown}
  />
  <div {id} class="scroll picks" role="listbox" tabindex="-1" aria-label={t('Found', 'Найдено')}>
    {#each found as destination, place (place)}
      <button
        type="button"
        id="{id}-{place}"
        role="option"
        tabindex="-1"
        aria-selected={place === chosen}
        onclick={() => go(destination)}
      >
        {destination.name}
        <span class="grow small muted clipped">{destination.where}</span>
        {#if !templatesOnly}<span class="badge">{destination.kind}</span>{/if}
      </button>
    {/each}
  </div>
  {#if found.length === 0 && typed}<p class="padded muted" role="status">
      {t('Nothing matches; try fewer words.', 'Ничего не найдено; сократите запрос.')}
    </p>{/if}
</Dialog>

<style>
  input {
    margin: var(--gap-3) var(--gap-4) 0;
  }

  div.picks {
    height: 420px;
  }

  .picks button {
    flex-direction: row;
    align-items: baseline;
    gap: var(--gap-3);
    white-space: nowrap;
  }

  .picks [aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
