<script lang="ts">
  import { Marked } from 'marked';
  import { untrack } from 'svelte';
  import english from '../../docs/guide.md?raw';
  import russian from '../../docs/guide.ru.md?raw';
  import Dialog from '../shared/Dialog.svelte';
  import { t } from '../shared/environment.svelte';
  import Scroll from '../shared/Scroll.svelte';

  /** The guide of the docs, cut at its anchors. Its pictures and links would lead out of the window. */
  const { subject, onclose }: { subject: string; onclose: () => void } = $props();
  const markdown = new Marked({ renderer: { image: () => '', link: ({ text }) => text } });
  const chapters = $derived(
    t(english, russian)
      .split('<a id="')
      .slice(1)
      .map((text) => ({
        id: text.slice(0, text.indexOf('"')),
        title: /^## (.*)/m.exec(text)?.[1],
        html: markdown.parse(text.slice(text.indexOf('## ')), { async: false }),
      })),
  );
  let chosen = $state(untrack(() => subject));
  const shown = $derived(chapters.find(({ id }) => id === chosen) ?? chapters[0]);
</script>

<Dialog title={t('User guide', 'Руководство пользователя')} size="wide" {onclose}>
  <div class="columns">
    <div class="scroll picks side">
      {#each chapters as { id, title } (id)}
        <button type="button" aria-current={id === shown?.id} onclick={() => (chosen = id)}>{title}</button>
      {/each}
    </div>
    <Scroll label={shown?.title ?? ''}>
      <!-- eslint-disable-next-line svelte/no-at-html-tags -- The text is the project's own, fixed at build time. -->
      {@html shown?.html}
    </Scroll>
  </div>
</Dialog>

<style>
  .columns {
    flex-basis: 600px;
    line-height: 1.55;
  }

  .columns > .side {
    flex-basis: 230px;
  }

  .picks button {
    padding-block: 3px;
  }

  .columns :global(h2) {
    font-size: var(--text-large);
  }

  .columns :global(:is(ol, ul)) {
    padding-left: var(--gap-5);
  }

  .columns :global(table) {
    border-collapse: collapse;
  }

  .columns :global(:is(th, td)) {
    padding: var(--gap-1) var(--gap-2) var(--gap-1) 0;
    border-bottom: 1px solid var(--line);
    text-align: left;
    vertical-align: top;
  }
</style>
