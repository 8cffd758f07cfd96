<script lang="ts">
  import { MIX_HEADER, readMix } from '@main/product/mix-text';
  import type { Programme } from '@main/product/schema';
  import { policyMix } from '../../form/codecs';
  import Disclosure from '../../form/Disclosure.svelte';
  import type { Field } from '../../form/form.svelte';
  import Input from '../../form/Input.svelte';
  import Section from '../../form/Section.svelte';
  import { say, t } from '../../shared/environment.svelte';

  const { mix }: { mix: Field<Programme['mix']> } = $props();

  const unread = $derived((mix.value as unknown[] | undefined)?.find((it) => typeof it === 'string'));
  const fault = $derived(unread && readMix(unread)[0]?.fault);
</script>

<Section title={t('Expected sales', 'Структура продаж')}>
  <Disclosure
    title={t(
      'A mix of policies, for solving and the profit test',
      'Набор договоров для подбора и теста прибыльности',
    )}
    filled={!!mix.value}
  >
    <Input
      field={mix}
      codec={policyMix}
      multiline
      wide
      label={t('A line for each policy', 'По строке на договор')}
      placeholder={t('m; 40; 10; 12; 1000000; 60', 'м; 40; 10; 12; 1000000; 60')}
      help={`${t('Type or paste from a spreadsheet', 'Введите или вставьте из таблицы')}: ${say(MIX_HEADER)}.`}
      expected={fault ? `${unread} — ${say(fault)}.` : `${say(MIX_HEADER)}.`}
    />
  </Disclosure>
</Section>
