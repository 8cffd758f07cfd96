<script lang="ts">
  import type { Goal } from '@main/product/goal-schema';
  import { withEdits, type Edit } from '@main/text/paths';
  import { startingProfitTest } from '../editor/justification/starts';
  import type { Session } from '../editor/session.svelte';
  import Choice from '../form/Choice.svelte';
  import { percentage, roubles } from '../form/codecs';
  import { Field } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import ChangeList from '../history/ChangeList.svelte';
  import Empty from '../shared/Empty.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { Query } from '../shared/query.svelte';
  import Scroll from '../shared/Scroll.svelte';
  import Working from '../shared/Working.svelte';
  import PolicyBar from './PolicyBar.svelte';

  const { session }: { session: Session } = $props();

  const { measure, over, target, unknown } = $derived(session.goal);
  const lacksTest = $derived(measure !== 'premium' && !session.priced?.profitTest);
  const lacksMix = $derived(over === 'mix' && !session.priced?.programmes[session.programme]?.mix);
  const asked = $derived(target !== undefined && !lacksTest && !lacksMix);
  const answer = new Query(
    'solve',
    () => (asked && session.policyRequest ? [{ ...session.policyRequest, goal: session.goal }] : undefined),
    250,
  );
  const problems = $derived(asked ? answer.problems : []);
  const goal = Field.of(
    () => session.goal,
    (changed) => (session.goal = changed),
    () => problems,
  );

  /** Money and per cent are not the same figure. */
  const aim = (chosen: Goal['measure']) =>
    goal.set({
      ...session.goal,
      measure: chosen,
      target: (chosen === 'premium') === (measure === 'premium') ? target : undefined,
    });

  function apply(edits: readonly Edit[]) {
    if (unknown === 'sum' && over === 'policy' && session.policy)
      session.policy = { ...session.policy, sum: edits[0]?.value as number };
    session.form.root.set(withEdits(session.form.value, edits));
  }

  function addTest() {
    session.form.root.at('profitTest').set(startingProfitTest(session.form.value));
    session.tab = 'justification';
  }
</script>

<div class="bar wrap" role="group" aria-label={t('Goal', 'Цель')}>
  <Choice
    field={goal.at('unknown')}
    label={t('Find', 'Подобрать')}
    options={[
      ['loading', t('The loading', 'Нагрузку')],
      ['interest', t('The interest rate', 'Норму доходности')],
      ['sum', t('The sum insured', 'Страховую сумму')],
    ] as const}
  />
  <Choice
    field={goal.at('measure')}
    label={t('To meet', 'Показатель')}
    options={[
      ['premium', t('Gross premium', 'Брутто-взнос')],
      ['margin', t('Margin', 'Маржа')],
      ['irr', t('Rate of return', 'Доходность (IRR)')],
    ] as const}
    onchoose={aim}
  />
  <div class="target">
    <Input
      field={goal.at('target')}
      codec={measure === 'premium' ? roubles : percentage}
      label={t('Target', 'Цель')}
    />
  </div>
  <Choice
    field={goal.at('over')}
    label={t('For', 'Объект расчета')}
    options={[
      ['policy', t('One policy', 'Один договор')],
      ['table', t('The worst cell', 'Худшая ячейка')],
      ['mix', t('Expected sales', 'Структура продаж')],
    ] as const}
  />
</div>
<PolicyBar {session} brief={over !== 'policy'} problems={problems.filter(({ path }) => path[0] !== 'target')} />

{#if lacksTest}
  <Empty text={t('This target needs a profit test.', 'Для такой цели нужен тест прибыльности.')}>
    <button type="button" class="primary" onclick={addTest}>{t('Set up the test', 'Задать тест')}</button>
  </Empty>
{:else if lacksMix}
  <Empty
    text={t('This programme has no mix of policies yet.', 'Для этой программы еще не задана структура продаж.')}
  >
    <button
      type="button"
      class="primary"
      onclick={() => session.reveal(['programmes', session.programme, 'mix'])}
    >
      {t('Type or paste one', 'Ввести или вставить')}
    </button>
  </Empty>
{:else if !asked}
  <Empty
    text={t(
      'Type the target, and the answer appears here. Nothing changes until you apply it.',
      'Введите цель, и здесь появится ответ. Продукт не изменится, пока вы его не примените.',
    )}
  />
{:else if answer.value && !answer.stale}
  {@const { statement, solutions } = answer.value}
  <Scroll label={t('The answer', 'Ответ')} stale={answer.pending}>
    <p class="callout" class:warning={solutions.length !== 1} role="status">
      <strong>{say(statement)}</strong>
    </p>
    {#each solutions as { value, shown, edits, changes } (value)}
      {#if changes.length === 0}
        <p class="muted">
          {t(`The product already has ${say(shown)}.`, `В продукте уже задано ${say(shown)}.`)}
        </p>
      {:else}
        <ChangeList {changes} />
        <div>
          <button type="button" class="primary" disabled={answer.pending} onclick={() => apply(edits)}>
            {t('Apply', 'Применить')}{solutions.length > 1 ? `: ${say(shown)}` : ''}
          </button>
        </div>
      {/if}
    {/each}
  </Scroll>
{:else if answer.pending}
  <Working />
{/if}

<style>
  .bar {
    align-items: start;
  }

  .target {
    width: 130px;
  }
</style>
