<script lang="ts">
  /** The few numbers that answer the user's question, above the detail. */
  const { figures }: { figures: { name: string; value: string; bad?: boolean }[] } = $props();
</script>

<dl class:many={figures.length > 4}>
  {#each figures as { name, value, bad } (name)}
    <div>
      <dt class="small muted">{name}</dt>
      <dd class:bad>{value}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--gap-2) var(--gap-5);
    padding: var(--gap-3) var(--gap-4);
    border-radius: var(--radius);
    background: var(--canvas);
  }

  /* More than a line of them stand in columns. */
  .many {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
    align-items: end;
  }

  dd {
    font-size: var(--text-title);
    font-variant-numeric: tabular-nums;
    font-weight: 500;
    line-height: 1.25;
  }

  .bad {
    color: var(--danger);
  }
</style>
