<script lang="ts">
  import { untrack } from 'svelte';
  import type { Product } from '@main/product/schema';
  import type { StoredBasis } from '@main/store/bases';
  import type { Problem } from '@main/text/problem';
  import { offer } from '../app/commands.svelte';
  import InterestFields from '../editor/basis/InterestFields.svelte';
  import MortalityFields from '../editor/basis/MortalityFields.svelte';
  import LoadingForm from '../editor/loading/LoadingForm.svelte';
  import { newRisk } from '../editor/risks/edits';
  import RiskPicker from '../editor/risks/RiskPicker.svelte';
  import RiskRows from '../editor/risks/RiskRows.svelte';
  import type { UsualRisk } from '../editor/risks/usual';
  import { Undo } from '../editor/undo.svelte';
  import AddButton from '../form/AddButton.svelte';
  import { plainText } from '../form/codecs';
  import { append, Form } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import Override from '../form/Override.svelte';
  import Section from '../form/Section.svelte';
  import { asTyped } from '../shared/api';
  import { environment, t } from '../shared/environment.svelte';
  import { problemLine } from '../shared/format';
  import { attempt } from '../shared/notices.svelte';
  import Effects from './Effects.svelte';

  const { stored, onsaved }: { stored: StoredBasis; onsaved: () => void } = $props();
  const { id, draft, named } = untrack(() => stored);
  const form = new Form(draft ?? named);
  const undo = new Undo(form);
  const [basis, loading] = [form.root.at('basis'), form.root.at('loading')];
  let problems = $state.raw<readonly Problem[]>([]);
  let [saves, picking] = $state([0, false]) as [number, boolean];

  async function save() {
    const sent = form.value;
    const found = await attempt('saveBasis', { id, form: sent });
    if (sent !== form.value) return;
    [problems, saves] = [asTyped(found ?? []), saves + 1];
    onsaved();
  }

  form.problems = () => problems;
  form.onchange = (before, path) => (undo.record(before, path), save());
  offer({ undo: () => undo.take('past') && save(), redo: () => undo.take('future') && save() });
  if (draft) void save();

  function addRisk(usual: UsualRisk) {
    picking = false;
    append(basis.at('risks'), newRisk(usual, basis.value.risks ?? [], environment.language));
  }
</script>

<div class="columns">
  <form class="scroll side" aria-label={t('Basis', 'Базис')} onsubmit={(event) => event.preventDefault()}>
    <div class="padded name">
      <Input
        field={form.root.at('name')}
        codec={plainText}
        label={t('Name of the basis', 'Название базиса')}
        wide
      />
    </div>
    <Section title={t('Interest', 'Доходность')}>
      <div class="fields">
        <InterestFields field={basis.at('interest')} />
      </div>
    </Section>
    <Section title={t('Mortality', 'Смертность')}><MortalityFields field={basis.at('mortality')} /></Section>
    <Section title={t('Risks besides death', 'Риски помимо смерти')}>
      <RiskRows risks={basis.at('risks')} />
      <AddButton label={t('Add a risk', 'Добавить риск')} onclick={() => (picking = true)} />
    </Section>
    <div class="padded">
      <Override
        label={t('The loading is a part of this basis', 'Нагрузка входит в этот базис')}
        field={loading}
        inherited={{}}
      />
    </div>
    {#if loading.value}<LoadingForm {loading} whole={[]} />{/if}
  </form>
  <Effects {id} {saves} problem={problems[0] && problemLine(problems[0], form.value as Product)} />
</div>
{#if picking}<RiskPicker onpick={addRisk} onclose={() => (picking = false)} />{/if}

<style>
  .name {
    padding-bottom: 0;
  }

  .columns > .side {
    flex-basis: 470px;
  }
</style>
