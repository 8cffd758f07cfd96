<script lang="ts">
  import LogoField from '../editor/document/LogoField.svelte';
  import SignatoryFields from '../editor/document/SignatoryFields.svelte';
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
    <SignatoryFields who="approval" field={field.at('approval')} />
    <SignatoryFields who="actuary" field={field.at('actuary')} />
    <LogoField logo={field.at('logo')} />
  </div>
</Section>
