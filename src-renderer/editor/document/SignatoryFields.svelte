<script lang="ts">
  import type { Company } from '@main/product/company';
  import { plainText } from '../../form/codecs';
  import { Field } from '../../form/form.svelte';
  import Input from '../../form/Input.svelte';
  import { t } from '../../shared/environment.svelte';

  interface Props {
    who: 'approval' | 'actuary';
    field: Field<Company['actuary']>;
    inherited?: Company['actuary'];
  }

  const { who, field, inherited }: Props = $props();
  const labels = $derived(
    who === 'approval'
      ? {
          post: t('Approver’s post', 'Должность руководителя'),
          name: t('Approver’s name', 'Ф. И. О. руководителя'),
        }
      : { post: t('Actuary’s post', 'Должность актуария'), name: t('Actuary’s name', 'Ф. И. О. актуария') },
  );
</script>

{#each ['post', 'name'] as const as part (part)}
  <Input
    field={field.at(part)}
    codec={plainText}
    label={labels[part]}
    inherited={inherited?.[part]}
    placeholder={who === 'actuary' && part === 'post' ? t('Actuary', 'Актуарий') : undefined}
  />
{/each}
