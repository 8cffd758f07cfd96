<script lang="ts" module>
  export interface Labelling {
    label: string;
    /** The field's letter in the formulas. */
    symbol?: string;
    help?: string | undefined;
    wide?: boolean;
  }

  export interface ControlAttributes {
    id: string;
    'aria-invalid': boolean;
    'aria-describedby': string;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props extends Labelling {
    error?: string | undefined;
    children: Snippet<[ControlAttributes]>;
  }

  const { label, symbol, help, wide = false, error, children }: Props = $props();
  const id = $props.id();
</script>

<div class="field" class:wide>
  <div class="caption">
    <label for={id}>{label}</label>
    {#if symbol}<var aria-hidden="true">{symbol}</var>{/if}
  </div>
  {@render children({ id, 'aria-invalid': error !== undefined, 'aria-describedby': `${id}-note` })}
  <p id="{id}-note" class="small" class:error class:muted={!error} aria-live="polite">{error ?? help}</p>
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }

  .caption {
    margin-bottom: 3px;
    font-size: var(--text-small);
    font-weight: 500;
  }

  var {
    margin-left: 2px;
    color: var(--muted);
  }

  p:not(:empty) {
    margin-top: 3px;
    line-height: 1.35;
  }

  .error {
    color: var(--danger);
  }
</style>
