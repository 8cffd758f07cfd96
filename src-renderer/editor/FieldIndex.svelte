<script lang="ts">
  import { untrack } from 'svelte';
  import { overlay, type Destination } from '../app/overlay.svelte';
  import { focusField } from '../form/focus';
  import { resultTabs } from '../results/tabs';
  import { t } from '../shared/environment.svelte';
  import FormPage from './FormPage.svelte';
  import { Session, type FormTab } from './session.svelte';

  /** Lays every tab out unseen and reads its labels, so that the search knows the fields exactly as they are shown. */
  const { session, tabs }: { session: Session; tabs: [FormTab, string][] } = $props();
  const CONTROLS = ':is(input, select, textarea)';

  function entriesOf(page: Element, [tab, tabName]: [FormTab, string]): Destination[] {
    return [...page.querySelectorAll<HTMLInputElement>(CONTROLS)].map((control, place) => {
      const around = ['section', '[role="group"]'].map((it) => control.closest(it)?.ariaLabel);
      const name = control.ariaLabel ?? control.labels?.[0]?.textContent?.trim() ?? '';
      return {
        name,
        kind: t('Field', 'Поле'),
        where: [...new Set([tabName, ...around])].filter((it) => it && !it.endsWith(name)).join(' › '),
        go() {
          session.tab = tab;
          void focusField(() => document.querySelectorAll(`main form ${CONTROLS}`)[place]);
        },
      };
    });
  }

  function index(root: HTMLElement) {
    const results = resultTabs().map(({ id, name }) => ({
      name,
      kind: t('Results', 'Результаты'),
      go: () => showResult(id),
    }));
    const pages = tabs.map(([tab, name]) => ({
      name,
      kind: t('Tab', 'Вкладка'),
      go: () => ((session.tab = tab), focusField(() => document.querySelector(`main form ${CONTROLS}`))),
    }));
    overlay.inEditor = [
      ...pages,
      ...results,
      ...tabs.flatMap((tab, place) => entriesOf(root.children[place] as Element, tab)),
    ];
    return () => (overlay.inEditor = []);
  }

  function showResult(id: string) {
    session.result = id;
    void focusField(() => document.querySelector('[data-subject="results"] [aria-selected="true"]'));
  }
</script>

<div hidden {@attach (root) => untrack(() => index(root))}>
  {#each tabs as [tab] (tab)}<div><FormPage {session} {tab} /></div>{/each}
</div>
