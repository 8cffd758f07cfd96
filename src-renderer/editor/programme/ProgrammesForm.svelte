<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { SEXES } from '@main/mortality/table';
  import { DEFAULT_LAYOUT } from '@main/product/defaults';
  import { programmeName } from '@main/product/names';
  import { productFor } from '@main/product/own-terms';
  import { plainText } from '../../form/codecs';
  import { append, removeAt, unusedId } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import Input from '../../form/Input.svelte';
  import Section from '../../form/Section.svelte';
  import { t } from '../../shared/environment.svelte';
  import IconButton from '../../shared/IconButton.svelte';
  import Select from '../../shared/Select.svelte';
  import IdField from '../IdField.svelte';
  import ProgrammeMargins from '../justification/ProgrammeMargins.svelte';
  import type { Session } from '../session.svelte';
  import BenefitsForm from './BenefitsForm.svelte';
  import LayoutForm from './LayoutForm.svelte';
  import LivesForm from './LivesForm.svelte';
  import MixForm from './MixForm.svelte';
  import OwnTerms from './OwnTerms.svelte';

  const { session }: { session: Session } = $props();
  const programmes = $derived(session.form.root.at('programmes'));
  const programme = $derived(programmes.at(session.programme));
  const { basis } = $derived(productFor(session.form.value, programme.value));
  const options = $derived(
    programmes.value.map(
      (it, index) =>
        [index, `${index + 1}. ${programmeName(it) ?? ''}${programmes.at(index).problem ? ' ⚠' : ''}`] as const,
    ),
  );

  function add() {
    const number = programmes.value.length + 1;
    const name = t(`Programme ${number}`, `Программа ${number}`);
    append(programmes, {
      id: unusedId('programme', programmes.value),
      name,
      benefits: [{ kind: 'death' }],
      ...DEFAULT_LAYOUT,
    });
    session.programme = programmes.value.length - 1;
  }
</script>

<div class="bar">
  <Select
    class="grow"
    aria-label={t('Programme to edit', 'Редактируемая программа')}
    {options}
    bind:value={session.programme}
  />
  <IconButton icon={Plus} label={t('Add a programme', 'Добавить программу')} onclick={add} />
  <IconButton
    icon={Trash}
    label={t('Remove this programme', 'Удалить эту программу')}
    disabled={options.length === 1}
    onclick={() => removeAt(programmes, session.programme)}
  />
</div>

{#key session.programme}
  <Section title={t('Programme', 'Программа')}>
    <div class="fields">
      <GroupProblem problem={programmes.ownProblem} />
      <Input field={programme.at('name')} codec={plainText} label={t('Name', 'Название')} wide />
    </div>
  </Section>
  <BenefitsForm
    {programme}
    example={session.rates.value?.examples[session.programme]}
    stale={session.rates.stale}
    {basis}
    onrisk={() => ([session.tab, session.addingRisk] = ['riders', {}])}
  />
  <LivesForm {programme} sexes={SEXES.filter((sex) => basis.mortality[sex])} />
  <LayoutForm {programme} />
  <ProgrammeMargins {programme} />
  <OwnTerms
    {programme}
    product={session.form.value}
    whole={session.wholeLoading(({ id }) => id === programme.value.id)}
  />
  <MixForm mix={programme.at('mix')} />
  <div class="padded"><IdField field={programme.at('id')} /></div>
{/key}

<style>
  .bar {
    position: sticky;
    z-index: 1;
    top: 0;
    background: var(--canvas);
  }
</style>
