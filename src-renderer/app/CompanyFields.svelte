<script lang="ts">
  import LogoField from '../editor/document/LogoField.svelte';
  import { plainText } from '../form/codecs';
  import GroupProblem from '../form/GroupProblem.svelte';
  import Input from '../form/Input.svelte';
  import Section from '../form/Section.svelte';
  import { t } from '../shared/environment.svelte';
  import { company } from './company.svelte';

  const { field } = company;
</script>

<Section
  title={t('Company and signatories', 'Страховщик и подписанты')}
  note={t(
    'Used by every product that does not give its own.',
    'Подставляются во все продукты, где не указаны свои.',
  )}
>
  <div class="fields">
    <GroupProblem problem={field.ownProblem} />
    <Input field={field.at('company')} codec={plainText} label={t('Company', 'Страховщик')} wide />
    <Input
      field={field.at('approval').at('post')}
      codec={plainText}
      label={t('Approver’s post', 'Должность руководителя')}
    />
    <Input
      field={field.at('approval').at('name')}
      codec={plainText}
      label={t('Approver’s name', 'Ф. И. О. руководителя')}
    />
    <Input
      field={field.at('actuary').at('post')}
      codec={plainText}
      label={t('Actuary’s post', 'Должность актуария')}
    />
    <Input
      field={field.at('actuary').at('name')}
      codec={plainText}
      label={t('Actuary’s name', 'Ф. И. О. актуария')}
    />
    <LogoField logo={field.at('logo')} />
  </div>
</Section>
