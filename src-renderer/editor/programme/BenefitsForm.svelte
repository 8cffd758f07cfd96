<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Benefit } from '@main/product/benefit-schema';
  import { benefitName } from '@main/product/names';
  import type { Product, Programme } from '@main/product/schema';
  import { focusNamed } from '../../form/focus';
  import { append, removeAt, type Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import Section from '../../form/Section.svelte';
  import type { ResultOf } from '../../shared/api';
  import Dialog from '../../shared/Dialog.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import RiskChoice from '../risks/RiskChoice.svelte';
  import { KIND_HELP } from '../risks/usual';
  import BenefitForm from './BenefitForm.svelte';
  import Timeline from './Timeline.svelte';

  interface Props {
    programme: Field<Programme>;
    example: ResultOf<'rates'>['examples'][number] | undefined;
    stale: boolean;
    basis: Product['basis'];
    /** Leads to where a risk is added. */
    onrisk: () => void;
  }

  const { programme, example, stale, basis, onrisk }: Props = $props();

  const risks = $derived(basis.risks ?? []);
  const benefits = $derived(programme.at('benefits'));
  let picking = $state(false);

  const choices: [Benefit, string][] = $derived([
    [
      { kind: 'death' },
      t(
        'A sum on death in the term: level, changing or deferred.',
        'Выплата при смерти в течение срока: постоянная, переменная или с отсрочкой.',
      ),
    ],
    ...risks.map(({ id, kind }): [Benefit, string] => [{ kind: 'event', risk: id }, say(KIND_HELP[kind])]),
    [{ kind: 'survival' }, t('A sum at the end of the term, if alive.', 'Выплата при дожитии до конца срока.')],
    [
      { kind: 'fixed-date' },
      t(
        'A sum at the end of the term, alive or not; premiums stop at death.',
        'Выплата в конце срока в любом случае; при смерти взносы прекращаются.',
      ),
    ],
    [
      { kind: 'annuity' },
      t(
        'Regular payments while alive: at once, or as a pension after the term.',
        'Регулярные выплаты при жизни: немедленные или пенсия после срока накопления.',
      ),
    ],
    [
      { kind: 'family-income', amount: 0.1, perYear: 12, timing: 'arrears' },
      t('An income from death to the end of the term.', 'Рента от даты смерти до конца срока.'),
    ],
    [
      { kind: 'reversionary-annuity', perYear: 12 },
      t(
        'An annuity to the second life after the first dies. Needs two lives.',
        'Рента второму лицу после смерти первого. Нужны два застрахованных.',
      ),
    ],
    [
      { kind: 'premium-refund' },
      t(
        'The gross premiums paid, on death in the term.',
        'Возврат уплаченных брутто-взносов при смерти в течение срока.',
      ),
    ],
  ]);

  async function add(benefit: Benefit) {
    picking = false;
    append(benefits, benefit);
    await focusNamed(benefits.at(benefits.value.length - 1).at('amount'));
  }
</script>

<Section title={t('Benefits', 'Выплаты')}>
  {#snippet action()}
    <button type="button" onclick={() => (picking = true)}>
      <Plus />{t('Add a benefit', 'Добавить выплату')}
    </button>
  {/snippet}
  {#if example}<div class:stale><Timeline timeline={example.timeline} /></div>{/if}
  <GroupProblem problem={benefits.ownProblem} />
  {#each benefits.value.keys() as index (index)}
    <BenefitForm
      benefit={benefits.at(index)}
      {basis}
      onremove={benefits.value.length > 1 ? () => removeAt(benefits, index) : undefined}
    />
  {/each}
  <RiskChoice
    field={programme.at('waiver')}
    {risks}
    label={t('Waiver of premium', 'Освобождение от уплаты взносов')}
    help={programme.value.status === 'payer'
      ? t(
          'When this happens to the payer, instalments stop and cover goes on.',
          'Если это случится с плательщиком, взносы прекратятся, а страхование продолжится.',
        )
      : t('Instalments stop, and cover goes on.', 'Взносы прекращаются, страхование продолжается.')}
    none={t('None', 'Не предусмотрено')}
  />
</Section>

{#if picking}
  <Dialog title={t('Add a benefit', 'Добавить выплату')} onclose={() => (picking = false)}>
    <ul class="scroll picks">
      {#each choices as [benefit, summary], index (index)}
        <li>
          <button type="button" onclick={() => add(benefit)}>
            {say(benefitName(benefit, risks))}<span class="small muted">{summary}</span>
          </button>
        </li>
      {/each}
      <li>
        <button type="button" onclick={onrisk}>
          {t('Another risk…', 'Другой риск…')}<span class="small muted">
            {t(
              'Accident, disability, critical illness, injury.',
              'Несчастный случай, инвалидность, опасное заболевание, травма.',
            )}
          </span>
        </button>
      </li>
    </ul>
  </Dialog>
{/if}
