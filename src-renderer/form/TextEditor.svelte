<script lang="ts">
  import Bold from '@lucide/svelte/icons/bold';
  import Italic from '@lucide/svelte/icons/italic';
  import List from '@lucide/svelte/icons/list';
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import Sigma from '@lucide/svelte/icons/sigma';
  import Blocks from '../document/Blocks.svelte';
  import { environment, t } from '../shared/environment.svelte';
  import IconButton from '../shared/IconButton.svelte';
  import Menu from '../shared/Menu.svelte';
  import { Query } from '../shared/query.svelte';
  import { plainText } from './codecs';
  import { Field } from './form.svelte';
  import Input from './Input.svelte';

  /** The actuary's own text. The toolbar writes its marks, and the preview shows it as it will be printed. */
  const { field, label }: { field: Field<string | undefined>; label: string } = $props();
  let root = $state<HTMLElement>();
  const text = $derived(field.value ?? '');
  const marked = $derived(/[*$]|^\s*(?:[-–—•]|\d+[.)]) /m.test(text));
  const preview = new Query(
    'typedText',
    () => (marked ? [{ text, language: environment.language }] : undefined),
    80,
  );

  function replaceSelection(
    change: (selected: string) => [before: string, chosen: string, after: string],
    wholeLines = false,
  ) {
    const area = root?.querySelector('textarea');
    if (!area) return;
    const start = wholeLines ? area.value.lastIndexOf('\n', area.selectionStart - 1) + 1 : area.selectionStart;
    // A double click selects the space after a word too, and a mark must touch its text.
    const selected = area.value.slice(start, area.selectionEnd).trimEnd();
    const [before, chosen, after] = change(selected);
    area.setRangeText(before + chosen + after, start, start + selected.length);
    area.dispatchEvent(new Event('input', { bubbles: true }));
    const end = start + before.length + chosen.length;
    // After the menu has closed, and the form has taken the text.
    setTimeout(() => (area.focus(), area.setSelectionRange(wholeLines ? end : start + before.length, end)));
  }

  const wrap = (mark: string) => replaceSelection((selected) => [mark, selected || t('text', 'текст'), mark]);
  const list = (marker: (line: number) => string) =>
    replaceSelection(
      (selected) => [
        '',
        selected
          .split('\n')
          .map((line, place) => `${marker(place)} ${line}`)
          .join('\n'),
        '',
      ],
      true,
    );
  const formulas = $derived([
    [t('Lower index', 'Нижний индекс'), 'q_x'],
    [t('Power', 'Степень'), 'v^t'],
    [t('Left index', 'Левый индекс'), '{}_t p_x'],
    [t('Fraction', 'Дробь'), String.raw`\frac{l_{x+1}}{l_x}`],
    [t('Sum', 'Сумма'), String.raw`\sum_{k=0}^{n-1} v^k`],
    [t('Annuity', 'Рента'), String.raw`\ddot a_{x:\angle n}`],
    [t('Greek letter', 'Греческая буква'), String.raw`\mu`],
  ] as const);
</script>

<div class="wide" role="group" aria-label="{t('Text editor', 'Редактор текста')}: {label}" bind:this={root}>
  <Input {field} codec={plainText} {label} multiline />
  <span class="tools" role="presentation" onmousedown={(event) => event.preventDefault()}>
    <IconButton icon={Bold} label={t('Bold', 'Полужирный')} onclick={() => wrap('**')} />
    <IconButton icon={Italic} label={t('Italic', 'Курсив')} onclick={() => wrap('*')} />
    <IconButton icon={List} label={t('List', 'Список')} onclick={() => list(() => '-')} />
    <IconButton
      icon={ListOrdered}
      label={t('Numbered list', 'Нумерованный список')}
      onclick={() => list((line) => `${line + 1}.`)}
    />
    <Menu
      quiet
      label={t('Insert a formula', 'Вставить формулу')}
      actions={formulas.map(([name, sample]) => [name, () => replaceSelection(() => ['$', sample, '$'])])}
    >
      <Sigma />
    </Menu>
  </span>
  {#if marked && preview.value}
    <div
      class="card"
      class:stale={preview.stale}
      role="note"
      aria-label={t('As it will be printed', 'Как будет напечатано')}
    >
      <Blocks blocks={preview.value} />
    </div>
  {/if}
</div>

<style>
  div.wide {
    position: relative;
  }

  .tools {
    --control: 22px;

    position: absolute;
    top: -4px;
    right: 0;
    display: flex;
    opacity: 0.55;
  }

  .wide:is(:hover, :focus-within) .tools {
    opacity: 1;
  }

  .tools > :global(button) {
    width: 24px;
    padding: 0;
    color: var(--muted);
  }

  .card {
    padding: var(--gap-2) var(--gap-3);
    margin-top: var(--gap-1);
    border-style: dashed;
  }
</style>
