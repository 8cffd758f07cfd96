<script lang="ts">
  import { riskName } from '@main/product/names';
  import type { RiskEntry } from '@main/product/risk-schema';
  import Choice from '../../form/Choice.svelte';
  import type { Field } from '../../form/form.svelte';
  import type { Labelling } from '../../form/Labelled.svelte';

  /** An optional first event. A product without one shows nothing here. */
  interface Props extends Labelling {
    field: Field<string | undefined>;
    risks: readonly RiskEntry[];
    none: string;
  }
  const { field, risks, none, ...labelling }: Props = $props();

  const offered = $derived(risks.filter(({ id, kind }) => kind === 'first' || id === field.value));
</script>

{#if offered.length > 0 || field.value !== undefined}
  <Choice
    {...labelling}
    {field}
    options={[[undefined, none], ...offered.map((risk) => [risk.id, riskName(risk)] as const)] as const}
  />
{/if}
