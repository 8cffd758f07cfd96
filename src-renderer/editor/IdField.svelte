<script lang="ts">
  import { plainText } from '../form/codecs';
  import Disclosure from '../form/Disclosure.svelte';
  import { Field } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import { t } from '../shared/environment.svelte';

  const { field }: { field: Field<string> } = $props();
</script>

<Disclosure title={t('Advanced', 'Дополнительно')} filled={!!field.problem}>
  <Input
    {field}
    codec={plainText}
    wide
    label={t('Id', 'Код')}
    help={t(
      'Names it on the command line and in the rates for a policy system.',
      'Для командной строки и выгрузки ставок в учетную систему.',
    )}
  />
</Disclosure>
