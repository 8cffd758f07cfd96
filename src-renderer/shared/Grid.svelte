<script lang="ts">
  import { untrack } from 'svelte';
  import { range, runsOf } from '@main/numeric/lists';
  import { asFixed } from './format';
  import { cellsOf, moved, spanOf, type GridData, type Place, type Selection } from './grid';
  import { attempt } from './notices.svelte';

  interface Props {
    label: string;
    data: GridData;
    /** From −1 to 1: how strongly to tint a cell; below zero, as a loss. */
    tint?: ((value: number) => number) | undefined;
    /** What is wrong with a cell, if anything. */
    flag?: (place: Place) => { tone: 'error' | 'warning'; text: string } | undefined;
    onopen?: (place: Place) => void;
    onmove?: (place: Place) => void;
  }

  const { label, data, tint, flag, onopen, onmove }: Props = $props();
  const uid = $props.id();
  const [ROW, DIGIT, SPARE] = [24, 8, 4];

  let viewport = $state<HTMLElement>();
  let view = $state({ top: 0, left: 0 });
  let [width, height] = $state([0, 0]);
  let chosen = $state.raw<Selection>({ anchor: { row: 0, column: 0 }, focus: { row: 0, column: 0 } });

  const text = (row: number, column: number) => {
    const value = data.value(row, column);
    return Number.isNaN(value) ? '—' : asFixed(value, data.decimals(column));
  };

  const last = $derived({ row: data.rows.length - 1, column: data.columns.length - 1 });
  const clamp = (place: Place) => ({
    row: Math.min(place.row, last.row),
    column: Math.min(place.column, last.column),
  });
  const selection = $derived({ anchor: clamp(chosen.anchor), focus: clamp(chosen.focus) });
  const groups = $derived(runsOf(range(0, last.column), (column) => data.columns[column]?.group));
  const headHeight = $derived(data.columns.some(({ group }) => group) ? 2 * ROW : ROW);
  const side = $derived(20 + DIGIT * Math.max(data.corner.length, data.rows.at(-1)?.length ?? 0));
  const cellWidth = $derived.by(() => {
    const sampled = [0, last.row >> 1, last.row].flatMap((row) =>
      data.columns.map((_, column) => text(row, column).length),
    );
    const heads = groups.map((columns) => (data.columns[columns[0] ?? 0]?.group?.length ?? 0) / columns.length);
    return Math.ceil(
      16 +
        DIGIT *
          Math.max(
            6,
            ...sampled,
            ...heads.map((it) => it * 0.85),
            ...data.columns.map((it) => it.label.length * 0.85),
          ),
    );
  });
  const visible = (offset: number, extent: number, size: number, most: number) =>
    range(
      Math.max(0, Math.floor(offset / size) - SPARE),
      Math.min(most, Math.ceil((offset + extent) / size) + SPARE),
    );
  const rows = $derived(visible(view.top, height, ROW, last.row));
  const columns = $derived(visible(view.left, width, cellWidth, last.column));
  const isSelected = (index: number, axis: keyof Place) => {
    const [from, to] = spanOf(selection, axis);
    return index >= from && index <= to;
  };

  function select(focus: Place, extend: boolean) {
    chosen = { anchor: extend ? selection.anchor : focus, focus };
    onmove?.(focus);
    scrollTo(focus);
  }

  function scrollTo(focus: Place) {
    const between = (offset: number, start: number, size: number, room: number) =>
      Math.min(start, Math.max(offset, start + size - room));
    viewport?.scrollTo({
      top: between(view.top, focus.row * ROW, ROW, height - headHeight),
      left: between(view.left, focus.column * cellWidth, cellWidth, width - side),
    });
  }

  // A pane that opens below must not cover the cell that opened it.
  $effect(() => {
    if (height > 0) untrack(() => viewport === document.activeElement && scrollTo(selection.focus));
  });

  function onkeydown(event: KeyboardEvent) {
    const target = moved(selection.focus, event, last, Math.floor((height - headHeight) / ROW));
    if (target) select(target, event.shiftKey);
    else if (event.code === 'KeyC' && (event.ctrlKey || event.metaKey))
      void attempt('copyCells', cellsOf(data, selection));
    else if (event.key === 'Enter') onopen?.(selection.focus);
    else if (event.code === 'KeyA' && (event.ctrlKey || event.metaKey))
      chosen = { anchor: last, focus: { row: 0, column: 0 } };
    else return;
    event.preventDefault();
  }

  function placeOf({ target }: Event): Place | undefined {
    const { row, column } = (target as HTMLElement).dataset;
    return row && column ? { row: Number(row), column: Number(column) } : undefined;
  }

  function onpointer(event: PointerEvent) {
    const place = event.buttons === 1 && placeOf(event);
    if (place) select(place, event.shiftKey || event.type !== 'pointerdown');
  }

  function onclick(event: MouseEvent) {
    const place = placeOf(event);
    if (place && selection.anchor.row === place.row && selection.anchor.column === place.column)
      onopen?.(place);
  }

  function shade(value: number): string | undefined {
    const strength = tint && !Number.isNaN(value) ? tint(value) : 0;
    const colour = strength < 0 ? 'var(--danger)' : 'var(--accent)';
    return strength
      ? `color-mix(in srgb, ${colour} ${Math.round(Math.abs(strength) * 36)}%, transparent)`
      : undefined;
  }
</script>

<div
  class="scroll grid"
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-multiselectable="true"
  aria-rowcount={data.rows.length + 1}
  aria-colcount={data.columns.length + 1}
  aria-activedescendant={rows.includes(selection.focus.row) && columns.includes(selection.focus.column)
    ? `${uid}-focus`
    : undefined}
  style:--row="{ROW}px"
  style:--cell="{cellWidth}px"
  style:--side="{side}px"
  style:--full="{side + cellWidth * data.columns.length}px"
  bind:this={viewport}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={({ currentTarget }) => (view = { top: currentTarget.scrollTop, left: currentTarget.scrollLeft })}
  onpointerdown={onpointer}
  onpointerover={onpointer}
  {onclick}
  {onkeydown}
>
  <div class="head" role="row" aria-rowindex={1} style:height="{headHeight}px">
    <div class="side" role="columnheader">{data.corner}</div>
    {#each groups as group (group[0])}
      {@const first = group[0] ?? 0}
      {#if data.columns[first]?.group}
        <div
          class="group"
          aria-hidden="true"
          style:left="{side + first * cellWidth}px"
          style:width="{group.length * cellWidth}px"
        >
          <span>{data.columns[first].group}</span>
        </div>
      {/if}
    {/each}
    {#each columns as column (column)}
      {@const { group, label: name, symbol } = data.columns[column] ?? { label: '' }}
      <div
        class="cell"
        class:marked={isSelected(column, 'column')}
        role="columnheader"
        aria-colindex={column + 2}
        aria-label={group ? `${group}, ${name}` : undefined}
        style:left="{side + column * cellWidth}px"
      >
        {#if symbol}<var>{name[0]}<sub>{name.slice(1)}</sub></var>{:else}{name}{/if}
      </div>
    {/each}
  </div>
  <div class="body" role="rowgroup" style:height="{data.rows.length * ROW}px">
    {#each rows as row (row)}
      <div class="line" role="row" aria-rowindex={row + 2} style:top="{row * ROW}px">
        <div class="side" class:marked={isSelected(row, 'row')} role="rowheader">{data.rows[row]}</div>
        {#each columns as column (column)}
          {@const focused = selection.focus.row === row && selection.focus.column === column}
          {@const fault = flag?.({ row, column })}
          <div
            class="cell"
            data-flag={fault?.tone}
            title={fault?.text}
            class:focused
            class:opening={column > 0 && data.columns[column]?.group !== data.columns[column - 1]?.group}
            id={focused ? `${uid}-focus` : undefined}
            role="gridcell"
            aria-colindex={column + 2}
            aria-selected={isSelected(row, 'row') && isSelected(column, 'column')}
            data-row={row}
            data-column={column}
            style:left="{side + column * cellWidth}px"
            style:background-color={shade(data.value(row, column))}
          >
            {text(row, column)}
          </div>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  .grid {
    outline: 0;
    background: var(--surface);
    font-variant-numeric: tabular-nums;
    line-height: calc(var(--row) - 1px);
    white-space: nowrap;
    user-select: none;
  }

  .head,
  .body,
  .line {
    width: var(--full);
  }

  .head {
    position: sticky;
    z-index: 2;
    top: 0;
    min-width: 100%;
    box-shadow: 0 1px var(--line-strong);
    background: var(--canvas);
    color: var(--muted);
    font-size: var(--text-small);
  }

  .body {
    position: relative;
  }

  .line {
    position: absolute;
    height: var(--row);
  }

  .side {
    position: sticky;
    z-index: 1;
    left: 0;
    display: grid;
    place-items: end center;
    width: var(--side);
    height: 100%;
    border-right: 1px solid var(--line-strong);
    background: var(--canvas);
    color: var(--muted);
  }

  .cell {
    position: absolute;
    bottom: 0;
    width: var(--cell);
    height: var(--row);
    padding: 0 var(--gap-2);
    text-align: right;
  }

  .line .side {
    padding-bottom: 1px;
  }

  .line .cell {
    border-bottom: 1px solid var(--line);
  }

  .group {
    position: absolute;
    top: 0;
    color: var(--ink);
    font-weight: 600;
  }

  .group span {
    position: sticky;
    left: var(--side);
    padding: 0 var(--gap-2);
  }

  .group,
  .opening {
    box-shadow: -1px 0 var(--line-strong);
  }

  [data-flag] {
    --flag: var(--warning);
    background-image: linear-gradient(225deg, var(--flag) 5px, transparent 5px);
  }

  [data-flag='error'] {
    --flag: var(--danger);
    color: var(--danger);
  }

  .grid:focus .marked {
    color: var(--accent);
  }

  .grid:focus [aria-selected='true'] {
    background-image: linear-gradient(color-mix(in srgb, var(--accent) 14%, transparent) 0 0);
  }

  .grid:focus .focused {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
</style>
