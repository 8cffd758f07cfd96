<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { SEXES, type Sex } from '@main/mortality/table';
  import { SEX_NAMES } from '@main/product/names';
  import type { TableSummary } from '@main/store/tables';
  import { navigation } from '../app/navigation.svelte';
  import { Session } from '../editor/session.svelte';
  import Picker from '../form/Picker.svelte';
  import { createProduct } from '../products/create';
  import Dialog from '../shared/Dialog.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { asTitle } from '../shared/format';
  import { Query } from '../shared/query.svelte';
  import { sourcesBySex } from './sources';

  const { tables: all, onclose }: { tables: TableSummary[]; onclose: () => void } = $props();
  const products = new Query('listProducts', () => []);
  const tables = $derived(all.filter(({ incidence }) => incidence === all[0]?.incidence));
  const ofRisk = $derived(!!tables[0]?.incidence);
  let chosen = $state.raw<Partial<Record<Sex, string>>>({});
  const ids = $derived(
    SEXES.map((sex) => [sex, chosen[sex] ?? sourcesBySex(tables)[sex]?.table ?? ''] as const),
  );

  function use(id: number | undefined) {
    const sources = Object.fromEntries(ids.flatMap(([sex, table]) => (table ? [[sex, { table }]] : [])));
    const forRisk = ofRisk;
    function edit(session: Session) {
      const mortality = session.form.root.at('basis').at('mortality');
      if (forRisk) [session.tab, session.addingRisk] = ['riders', { rates: sources }];
      else mortality.set({ ...mortality.value, ...sources });
    }
    onclose();
    if (id === undefined) void createProduct('blank', edit);
    else navigation.openProduct(id, edit);
  }
</script>

<Dialog title={t('Use in a product', 'Использовать в продукте')} {onclose}>
  <div class="stack padded">
    {#each ids as [sex, id] (sex)}
      <Picker
        label={asTitle(SEX_NAMES[sex])}
        options={[
          ['', t('Leave as it is', 'Не менять')],
          ...tables.map((it) => [it.id, say(it.name)] as const),
        ]}
        bind:value={() => id, (table) => (chosen = { ...chosen, [sex]: table })}
      />
    {/each}
    <p class="small muted">
      {ofRisk
        ? t('Choose the product, and then its risk.', 'Выберите продукт, а затем риск.')
        : t(
            'It replaces the product’s table with its adjustments. Undo takes that back.',
            'Таблица продукта будет заменена вместе с поправками. Это действие можно отменить.',
          )}
    </p>
  </div>
  <div class="scroll picks">
    {#each [{ id: undefined, name: t('A new product', 'Новый продукт') }, ...(products.value?.filter(({ binned }) => !binned) ?? [])] as { id, name } (id)}
      <button type="button" disabled={ids.every(([, table]) => !table)} onclick={() => use(id)}>
        {#if id}{name}{:else}<span class="row"><Plus />{name}</span>{/if}
      </button>
    {/each}
  </div>
</Dialog>

<style>
  .picks {
    border-top: 1px solid var(--line);
  }
</style>
