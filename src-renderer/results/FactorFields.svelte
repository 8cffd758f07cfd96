<script lang="ts">
  import type { Problem } from '@main/text/problem';
  import type { Session } from '../editor/session.svelte';
  import { plainNumber } from '../form/codecs';
  import { Field } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import { t } from '../shared/environment.svelte';
  import { asNumber } from '../shared/format';

  /** The filed adjustment factors, as they apply to the policy on show. */
  const { session, problems }: { session: Session; problems: readonly Problem[] } = $props();

  const filed = $derived(session.priced?.adjustmentFactors ?? []);
  const adjustments = Field.of(
    () => ({
      adjustments: session.policy?.adjustments ?? filed.map(({ name }) => ({ name, factor: undefined })),
    }),
    (changed) => (session.policy = session.policy && { ...session.policy, ...changed }),
    () => problems,
  ).at('adjustments');
</script>

{#if filed.length > 0}
  <details class="bar" open={!!session.policy?.adjustments}>
    <summary class="small">{t('Adjustment factors', 'Поправочные коэффициенты')}</summary>
    <div>
      {#each filed as { name, from, to }, place (place)}
        <Input
          field={adjustments.at(place).at('factor')}
          codec={plainNumber}
          label={name}
          placeholder="{asNumber(from)} – {asNumber(to)}"
        />
      {/each}
    </div>
  </details>
{/if}

<style>
  details {
    display: block;
    min-height: 0;
  }

  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(170px, 1fr));
    align-items: end;
    gap: var(--gap-2) var(--gap-3);
    margin-top: var(--gap-2);
  }
</style>
