<script lang="ts">
  import Calculator from '@lucide/svelte/icons/calculator';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import FileCheck from '@lucide/svelte/icons/file-check';
  import Landmark from '@lucide/svelte/icons/landmark';
  import Layers from '@lucide/svelte/icons/layers';
  import Search from '@lucide/svelte/icons/search';
  import Settings from '@lucide/svelte/icons/settings-2';
  import Table from '@lucide/svelte/icons/table-2';
  import { t } from '../shared/environment.svelte';
  import { run } from './commands.svelte';
  import { navigation } from './navigation.svelte';

  const screens = $derived([
    { id: 'products', name: t('Products', 'Продукты'), Icon: Layers },
    { id: 'tables', name: t('Tables', 'Таблицы'), Icon: Table },
    { id: 'bases', name: t('Bases', 'Базисы'), Icon: Landmark },
    { id: 'filings', name: t('Filings', 'Документы'), Icon: FileCheck },
    { id: 'calculator', name: t('Calculator', 'Калькулятор'), Icon: Calculator },
  ] as const);
</script>

<nav aria-label={t('Screens', 'Разделы')}>
  {#each screens as { id, name, Icon } (id)}
    <button
      type="button"
      class="quiet"
      aria-current={navigation.screen === id ? 'page' : undefined}
      onclick={() => run(id)}
    >
      <Icon />{name}
    </button>
  {/each}
  <span class="grow"></span>
  <button type="button" class="quiet" title="Ctrl+K" onclick={() => run('goTo')}>
    <Search />{t('Go to', 'Перейти')}
  </button>
  <button type="button" class="quiet" title="F1" onclick={() => run('guide')}>
    <CircleQuestionMark />{t('Guide', 'Справка')}
  </button>
  <button type="button" class="quiet" onclick={() => run('settings')}>
    <Settings />{t('Settings', 'Настройки')}
  </button>
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 2px;
    width: 92px;
    padding: var(--gap-2) var(--gap-1);
    border-right: 1px solid var(--line);
    background: var(--sunken);
  }

  button {
    flex-direction: column;
    gap: 3px;
    padding: var(--gap-2) 0 6px;
    color: var(--muted);
    font-size: 11px;
  }

  button :global(svg.lucide) {
    width: 19px;
    height: 19px;
    stroke-width: 1.7;
  }

  button[aria-current] {
    background: var(--surface);
    color: var(--accent);
  }
</style>
