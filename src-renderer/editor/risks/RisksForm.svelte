<script lang="ts">
  import { tick } from 'svelte';
  import { programmeName } from '@main/product/names';
  import { riskOfBenefit } from '@main/product/risk-use';
  import AddButton from '../../form/AddButton.svelte';
  import Choice from '../../form/Choice.svelte';
  import Section from '../../form/Section.svelte';
  import Dialog from '../../shared/Dialog.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import { Query } from '../../shared/query.svelte';
  import type { Session } from '../session.svelte';
  import { withoutRisk, withRisk } from './edits';
  import RiskForm from './RiskForm.svelte';
  import { KIND_HELP, USUAL_RISKS, type UsualRisk } from './usual';

  const { session }: { session: Session } = $props();

  const product = $derived(session.form.root);
  const risks = $derived(product.at('basis').at('risks'));
  const tables = new Query('listTables', () => []);

  const usersOf = (id: string) =>
    product.value.programmes
      .filter(({ benefits, waiver }) => waiver === id || benefits.some((it) => riskOfBenefit(it) === id))
      .map(programmeName);

  async function add(usual: UsualRisk) {
    session.addingRisk = false;
    product.set(withRisk(product.value, usual, session.programme));
    await tick();
    const [rate] = document.getElementsByName(
      `${risks.at((risks.value?.length ?? 0) - 1).name}.rates.unisex.rate`,
    );
    // After the closing dialog has handed the focus back.
    setTimeout(() => rate?.focus());
  }
</script>

<Section
  title={t('Risks besides death', 'Риски помимо смерти')}
  note={t(
    'Accident, disability, illness: priced over the whole term, with the programme’s other benefits.',
    'Несчастный случай, инвалидность, заболевание: рассчитываются на весь срок вместе с другими выплатами программы.',
  )}
>
  {#each risks.value ?? [] as { id }, place (`${place} ${id}`)}
    <RiskForm
      risk={risks.at(place)}
      users={usersOf(id)}
      {tables}
      onremove={() => product.set(withoutRisk(product.value, place))}
    />
  {/each}
  <AddButton label={t('Add a risk', 'Добавить риск')} onclick={() => (session.addingRisk = true)} />
  {#if risks.value?.some(({ kind }) => kind === 'first')}
    <Choice
      field={product.at('basis').at('riskRates')}
      label={t('The rates of first events are', 'Вероятности однократных рисков')}
      help={t(
        'Dependent rates were observed beside the other exits, and are simply added.',
        'Зависимые вероятности наблюдались вместе с другими причинами выбытия и просто складываются.',
      )}
      options={[
        ['independent', t('Independent: each as if alone', 'Независимые: каждая сама по себе')],
        ['dependent', t('Dependent', 'Зависимые')],
      ] as const}
    />
  {/if}
</Section>

{#if session.addingRisk}
  <Dialog title={t('Add a risk', 'Добавить риск')} onclose={() => (session.addingRisk = false)}>
    <ul class="scroll picks">
      {#each USUAL_RISKS as usual (usual.id)}
        <li>
          <button type="button" onclick={() => add(usual)}>
            {say(usual.name)}<span class="small muted">
              {usual.index
                ? say(KIND_HELP[usual.kind])
                : t('With a name and a kind of your own.', 'Название и вид задаете вы.')}
            </span>
          </button>
        </li>
      {/each}
    </ul>
  </Dialog>
{/if}
