<script lang="ts">
  import { DEFAULT_LAYOUT } from '@main/product/defaults';
  import { FREQUENCIES } from '@main/product/frequencies';
  import { FREQUENCY_NAMES } from '@main/product/names';
  import type { Frequency, PayingTerm, Programme, Term } from '@main/product/schema';
  import Check from '../../form/Check.svelte';
  import { percentage, plainNumber, termList } from '../../form/codecs';
  import type { Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import Input from '../../form/Input.svelte';
  import Section from '../../form/Section.svelte';
  import { t } from '../../shared/environment.svelte';
  import { asTitle } from '../../shared/format';

  const { programme }: { programme: Field<Programme> } = $props();
  const frequencies = $derived(programme.at('frequencies'));
  const offered = $derived(frequencies.value ?? DEFAULT_LAYOUT.frequencies);
  /** The usual ages apply only while none is given. */
  const usualAges = $derived(programme.value.ages ? undefined : DEFAULT_LAYOUT.ages);

  const offer = (frequency: Frequency, on: boolean) =>
    frequencies.set(FREQUENCIES.filter((it) => (it === frequency ? on : offered.includes(it))));
</script>

<Section title={t('Rate tables', 'Таблицы ставок')}>
  <div class="fields">
    <GroupProblem problem={programme.at('ages').ownProblem} />
    <Input
      field={programme.at('ages').at('from')}
      codec={plainNumber}
      label={t('Entry age from', 'Возраст от')}
      help={t('At issue; the first row.', 'При вступлении; первая строка.')}
      symbol="x"
      placeholder={usualAges?.from.toString()}
    />
    <Input
      field={programme.at('ages').at('to')}
      codec={plainNumber}
      label={t('Entry age to', 'Возраст до')}
      help={t('The oldest age accepted.', 'Наибольший при вступлении.')}
      placeholder={usualAges?.to.toString()}
    />
    <Input
      field={programme.at('ages').at('step')}
      codec={plainNumber}
      label={t('Age step', 'Шаг возраста')}
      help={t('Years between rows.', 'Лет между строками.')}
      placeholder="1"
    />
    <span></span>
    <Input
      field={programme.at('terms')}
      codec={termList<Term>()}
      label={t('Terms', 'Сроки страхования')}
      symbol="n"
      wide
      placeholder={DEFAULT_LAYOUT.terms.join(', ')}
      help={t(
        'For example: 1, 5, 10–15, 6–60 months, to 60, life.',
        'Например: 1, 5, 10–15, 6–60 мес., до 60, пожизненно.',
      )}
      expected={t(
        'List whole years, “18 months”, “to 60” or “life”, with commas between.',
        'Перечислите через запятую целые числа лет, «18 мес.», «до 60» или «пожизненно».',
      )}
    />
    <Input
      field={programme.at('payingTerms')}
      codec={termList<PayingTerm>()}
      label={t('Paying terms', 'Сроки уплаты взносов')}
      symbol="g"
      placeholder={t('whole term', 'весь срок')}
      help={t('For example: 10, to 55, whole term.', 'Например: 10, до 55, весь срок.')}
      expected={t(
        'List whole years, “18 months”, “to 55” or “whole term”.',
        'Перечислите целые числа лет, «18 мес.», «до 55» или «весь срок».',
      )}
    />
    <Input
      field={programme.at('maxEndAge')}
      codec={plainNumber}
      label={t('Oldest age at the end', 'Наибольший возраст окончания')}
      placeholder={t('no limit', 'без ограничения')}
      help={t('Beyond it a rate is a dash.', 'Сверх него в таблице прочерк.')}
    />
    <fieldset class="wide">
      <legend class="small">{t('Premiums are paid', 'Периодичность взносов')}</legend>
      <div class="options">
        {#each FREQUENCIES as frequency (frequency)}
          <Check
            label={asTitle(FREQUENCY_NAMES[frequency])}
            bind:checked={() => offered.includes(frequency), (on) => offer(frequency, on)}
          />
        {/each}
      </div>
    </fieldset>
    <GroupProblem problem={frequencies.problem} />
    {#if offered.some((it) => it !== 'single') || programme.value.premiumGrowth !== undefined}
      <Input
        field={programme.at('premiumGrowth')}
        codec={percentage}
        label={t('Growth of premiums', 'Рост взносов')}
        placeholder="0"
        help={t('At each anniversary.', 'В каждую годовщину.')}
      />
    {/if}
    <div class="wide">
      <Check
        label={t('Print the natural premium', 'Печатать естественную премию')}
        bind:checked={
          () => programme.value.naturalPremium ?? false,
          (on) => programme.at('naturalPremium').set(on || undefined)
        }
      />
    </div>
    <GroupProblem problem={programme.at('naturalPremium').problem} />
  </div>
</Section>

<style>
  legend {
    padding: 0 0 var(--gap-1);
    font-weight: 500;
  }

  .options {
    display: grid;
    grid-template-columns: repeat(3, auto);
    gap: var(--gap-1) var(--gap-3);
  }
</style>
