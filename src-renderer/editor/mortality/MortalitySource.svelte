<script lang="ts">
  import type { Sex } from '@main/mortality/table';
  import type { MortalitySource } from '@main/product/mortality-schema';
  import { SEX_NAMES } from '@main/product/names';
  import type { TableSummary } from '@main/store/tables';
  import type { Field } from '../form/form.svelte';
  import Picker from '../form/Picker.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { asNumber, asTitle } from '../shared/format';

  interface Props {
    sex: Sex;
    source: Field<MortalitySource | undefined>;
    tables: TableSummary[];
    limit: { firstAge: number; omega: number } | undefined;
  }

  const { sex, source, tables, limit }: Props = $props();
  const closure = $derived(
    limit &&
      t(
        `From age ${limit.firstAge}; closed at ω = ${asNumber(limit.omega)}.`,
        `С возраста ${limit.firstAge}; замкнута при ω = ${asNumber(limit.omega)}.`,
      ),
  );
</script>

<Picker
  label={asTitle(SEX_NAMES[sex])}
  help={closure}
  error={source.problem && say(source.problem.message)}
  options={[['', t('Not used', 'Не используется')], ...tables.map(({ id, name }) => [id, say(name)] as const)]}
  bind:value={
    () => (source.value && 'table' in source.value ? source.value.table : ''),
    (table) => source.set(table ? { table } : undefined)
  }
/>
