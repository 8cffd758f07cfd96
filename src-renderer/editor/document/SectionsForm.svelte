<script lang="ts">
  import type { Product } from '@main/product/schema';
  import { SECTION_NAMES, SECTIONS, WORDED_SECTIONS, type SectionName } from '@main/product/section-names';
  import { isWanted } from '@main/product/sections';
  import AddButton from '../../form/AddButton.svelte';
  import Check from '../../form/Check.svelte';
  import Choice from '../../form/Choice.svelte';
  import { focusNamed } from '../../form/focus';
  import { append, removeAt, type Field } from '../../form/form.svelte';
  import Item from '../../form/Item.svelte';
  import Section from '../../form/Section.svelte';
  import TextEditor from '../../form/TextEditor.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import { Query } from '../../shared/query.svelte';

  const { product, priced }: { product: Field<Product>; priced: Product | undefined } = $props();
  const sections = new Query('sections', () => priced && [priced], 100);
  const isPrinted = (section: SectionName) =>
    isWanted(product.value, section) &&
    (!sections.value?.empty.includes(section) ||
      (document.value?.sections?.[section] === true && sections.value.possible.includes(section)));
  const document = $derived(product.at('document'));
  const paragraphs = $derived(document.at('paragraphs'));

  function add() {
    append(paragraphs, { section: 'provisions' });
    void focusNamed(paragraphs.at((paragraphs.value?.length ?? 0) - 1).at('text'));
  }
</script>

<Section
  title={t('Sections', 'Разделы')}
  note={t(
    'Formulas that you leave out still check the rates.',
    'Ставки сверяются с формулами, даже если те не печатаются.',
  )}
>
  <div class="fields">
    {#each SECTIONS as section (section)}
      <Check
        label={say(SECTION_NAMES[section])}
        disabled={sections.value?.possible.includes(section) === false}
        bind:checked={() => isPrinted(section), (on) => document.at('sections').at(section).set(on)}
      />
    {/each}
  </div>
</Section>

<Section title={t('Your own words', 'Собственный текст')}>
  <div class="fields">
    {#each paragraphs.value ?? [] as { section }, index (index)}
      {@const own = paragraphs.at(index)}
      <Item title={say(SECTION_NAMES[section])} onremove={() => removeAt(paragraphs, index)}>
        <Choice
          field={own.at('section')}
          label={t('Section', 'Раздел')}
          options={WORDED_SECTIONS.map((it) => [it, say(SECTION_NAMES[it])] as const)}
        />
        <Choice
          field={own.at('at')}
          label={t('Place', 'Место')}
          options={[
            ['end', t('At its end', 'В конце')],
            ['start', t('At its start', 'В начале')],
          ] as const}
        />
        <TextEditor field={own.at('text')} label={t('Text', 'Текст')} />
        {#if !isPrinted(section)}
          <p class="callout warning wide">
            {t(
              'This section is off, so the text is not printed.',
              'Раздел отключен, поэтому текст не печатается.',
            )}
          </p>
        {/if}
      </Item>
    {/each}
    <AddButton label={t('Add text to a section', 'Добавить текст в раздел')} onclick={add} />
  </div>
</Section>
