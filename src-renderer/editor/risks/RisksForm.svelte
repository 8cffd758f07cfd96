<script lang="ts">
  import { itemAt } from '@main/numeric/lists';
  import { programmeName } from '@main/product/names';
  import { usesRisk } from '@main/product/risk-use';
  import AddButton from '../../form/AddButton.svelte';
  import Choice from '../../form/Choice.svelte';
  import { focusNamed } from '../../form/focus';
  import Section from '../../form/Section.svelte';
  import { t } from '../../shared/environment.svelte';
  import { notices } from '../../shared/notices.svelte';
  import type { Session } from '../session.svelte';
  import { withoutRisk, withRisk } from './edits';
  import RiskPicker from './RiskPicker.svelte';
  import RiskRows from './RiskRows.svelte';
  import { type UsualRisk } from './usual';

  const { session }: { session: Session } = $props();

  const product = $derived(session.form.root);
  const risks = $derived(product.at('basis').at('risks'));

  const usersOf = (id: string) => product.value.programmes.filter((it) => usesRisk(it, id)).map(programmeName);

  function add(usual: UsualRisk) {
    const { rates } = session.addingRisk ?? {};
    const known = rates ? (risks.value?.findIndex(({ id }) => id === usual.id) ?? -1) : -1;
    session.addingRisk = undefined;
    if (rates && known >= 0)
      risks.at(known).set({ ...itemAt(risks.value ?? [], known), rates, origin: undefined });
    else product.set(withRisk(product.value, usual, session.programme, rates));
    const { benefits } = itemAt(product.value.programmes, session.programme);
    const path = ['programmes', session.programme, 'benefits', benefits.length - 1, 'amount'];
    if (known < 0 && usual.kind === 'repeated' && benefits.at(-1)?.kind === 'event')
      notices.tell({
        tone: 'good',
        text: t(
          'For now each claim pays the whole sum insured.',
          'Пока по каждому случаю выплачивается вся страховая сумма.',
        ),
        actions: [{ label: t('Set its share', 'Задать размер выплаты'), run: () => session.reveal(path) }],
      });
    void focusNamed({ name: `${risks.at((risks.value?.length ?? 0) - 1).name}.rates.unisex.rate` });
  }
</script>

<Section
  title={t('Risks besides death', 'Риски помимо смерти')}
  note={t(
    'Accident, disability, illness: priced over the whole term, with the programme’s other benefits.',
    'Несчастный случай, инвалидность, заболевание: рассчитываются на весь срок вместе с другими выплатами программы.',
  )}
>
  <RiskRows {risks} {usersOf} onremove={(place) => product.set(withoutRisk(product.value, place))} />
  <AddButton label={t('Add a risk', 'Добавить риск')} onclick={() => (session.addingRisk = {})} />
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

{#if session.addingRisk}<RiskPicker onpick={add} onclose={() => (session.addingRisk = undefined)} />{/if}
