<script lang="ts">
  import type { ViewBlock } from '@main/export/view';
  import ChartView from '../shared/ChartView.svelte';
  import CopyButton from '../shared/CopyButton.svelte';
  import { cellsOfBlock, plainLine } from './cells';
  import Formula from './Formula.svelte';
  import Text from './Text.svelte';

  const { blocks }: { blocks: readonly ViewBlock[] } = $props();
  /** Numbered and plain formulas share one axis. */
  const numbered = $derived(blocks.some((block) => block.kind === 'formula' && block.number));
</script>

<div class="blocks">
  {#each blocks as block, index (index)}
    {#if block.kind === 'heading'}
      <h2>{block.text}</h2>
    {:else if block.kind === 'text' && block.marker}
      <p class="item"><span><Text line={block.marker} /></span><span><Text line={block.text} /></span></p>
    {:else if block.kind === 'text'}
      <p><Text line={block.text} /></p>
    {:else if block.kind === 'formula'}
      <div class="formula row">
        <div class="grow"><Formula drawing={block.drawing} /></div>
        {#if numbered}<span class="number muted">{block.number ? `(${block.number})` : ''}</span>{/if}
      </div>
    {:else if block.kind === 'chart'}
      <figure>
        <figcaption><Text line={block.caption} /></figcaption>
        <ChartView chart={block.chart} label={plainLine(block.caption)} height={250} />
      </figure>
    {:else}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <div class="table" role="group" tabindex="0" aria-label={plainLine(block.caption)}>
        <span class="copy"><CopyButton data={() => cellsOfBlock(block)} /></span>
        <table class="list">
          <caption>
            <Text line={block.caption} /> <span class="small muted"><Text line={block.note} /></span>
          </caption>
          <thead>
            {#each block.header as level, depth (depth)}
              <tr>
                {#each level as { text, levels, columns, column } (column)}
                  <th rowspan={levels} colspan={columns} class={columns > 1 ? 'centre' : block.align[column]}>
                    <Text line={text} />
                  </th>
                {/each}
              </tr>
            {/each}
          </thead>
          <tbody>
            {#each block.rows as cells, place (place)}
              <tr>
                {#each cells as line, column (column)}<td
                    class={block.align[column]}
                    class:figure={block.align[column] === 'right'}
                  >
                    <Text {line} />
                  </td>{/each}
              </tr>
            {/each}
          </tbody>
        </table>
      </div>
    {/if}
  {/each}
</div>

<style>
  .blocks {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--gap-2);
    max-width: 900px;
    line-height: 1.55;
  }

  h2 {
    font-size: 14px;
  }

  h2:not(:first-child),
  figure,
  .table {
    margin-top: var(--gap-3);
  }

  .item {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 6px;
    margin: calc(-1 * var(--gap-1)) 0 0 var(--gap-4);
  }

  .formula {
    margin: var(--gap-1) 0;
    text-align: center;
  }

  .number {
    min-width: 4ch;
    text-align: right;
  }

  .table {
    position: relative;
    overflow-x: auto;
  }

  .table:first-child {
    margin-top: 0;
  }

  .copy {
    position: absolute;
    right: 0;
  }

  caption {
    min-height: var(--control);
    padding-right: var(--control);
  }

  caption,
  figcaption {
    padding-bottom: var(--gap-1);
    font-weight: 600;
    text-align: left;
  }

  caption span {
    display: block;
    font-weight: 400;
  }

  .list th,
  .list td {
    padding: 3px 6px;
  }

  .list thead th {
    position: static;
    line-height: 1.25;
    vertical-align: bottom;
  }

  .list .right {
    text-align: right;
  }

  .list .centre {
    text-align: center;
  }
</style>
