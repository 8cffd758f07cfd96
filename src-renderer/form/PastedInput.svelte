<script lang="ts" generics="Item">
  import type { PastedList } from '@main/text/pasted';
  import { say, t } from '../shared/environment.svelte';
  import { pasted } from './codecs';
  import type { FieldOf } from './form.svelte';
  import Input from './Input.svelte';

  interface Props {
    field: FieldOf<Item[]>;
    list: PastedList<Item>;
    label: string;
    placeholder: string;
  }

  const { field, list, label, placeholder }: Props = $props();
  const unread = $derived((field.value as unknown[] | undefined)?.find((it) => typeof it === 'string'));
  const fault = $derived(unread && list.read(unread)[0]?.fault);
</script>

<Input
  {field}
  codec={pasted(list)}
  multiline
  wide
  {label}
  {placeholder}
  help={`${t('Type or paste from a spreadsheet', 'Введите или вставьте из таблицы')}: ${say(list.header)}.`}
  expected={fault ? `${unread} — ${say(fault)}.` : `${say(list.header)}.`}
/>
