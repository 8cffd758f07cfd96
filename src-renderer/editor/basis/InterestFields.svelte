<script lang="ts">
  import { itemAt } from '@main/numeric/lists';
  import { allRates, isByTerm, isByYear, type Interest } from '@main/product/interest';
  import { numberList, percentage, termBands } from '../../form/codecs';
  import type { FieldOf } from '../../form/form.svelte';
  import { byYearHelp } from '../../form/help';
  import Input from '../../form/Input.svelte';
  import Picker from '../../form/Picker.svelte';
  import { t } from '../../shared/environment.svelte';

  /** With `kept`, an emptied field still stands for a rate of its own. */
  const { field, kept = false }: { field: FieldOf<Interest>; kept?: boolean } = $props();

  const kind = $derived(isByYear(field.value) ? 'byYear' : isByTerm(field.value) ? 'byTerm' : 'level');
  const label = $derived(t('Interest rate', 'Норма доходности'));

  function choose(chosen: typeof kind) {
    const rates = typeof field.value === 'object' ? allRates(field.value) : [field.value];
    const rate = itemAt([...rates.filter((it) => typeof it === 'number'), 0], 0);
    field.set({ level: rate, byYear: { byYear: [rate] }, byTerm: { byTerm: [{ rate }] } }[chosen]);
  }
</script>

{#if kind === 'byYear'}
  <Input
    field={field.as<{ byYear: number[] }>().at('byYear')}
    codec={numberList(percentage)}
    empty={[]}
    {label}
    symbol="i"
    help={byYearHelp('16; 12; 4')}
  />
{:else if kind === 'byTerm'}
  <Input
    field={field.as<{ byTerm: { upTo?: number; rate: number }[] }>().at('byTerm')}
    codec={termBands}
    empty={[]}
    {label}
    symbol="i"
    unit="%"
    help={t('For example: to 5: 11; to 10: 7; 4.', 'Например: до 5: 11; до 10: 7; 4.')}
    expected={t(
      'Give “to 5: 11” for each band, and a rate alone last.',
      'Укажите «до 5: 11» для каждой группы сроков, а в конце — только ставку.',
    )}
  />
{:else}
  <Input
    field={field.as<number>()}
    codec={percentage}
    empty={kept ? ('' as never) : undefined}
    {label}
    symbol="i"
    help={t('The effective yearly rate.', 'Эффективная годовая ставка.')}
    expected={t('Expected a number.', 'Ожидается число.')}
  />
{/if}
<Picker
  label={t('Given as', 'Как задана')}
  help={kind === 'byTerm' ? t('By the years to the last payment.', 'По числу лет до последней выплаты.') : ''}
  options={[
    ['level', t('One rate', 'Единая ставка')],
    ['byYear', t('By policy year', 'По годам страхования')],
    ['byTerm', t('By term', 'По срокам страхования')],
  ] as const}
  bind:value={() => kind, choose}
/>
