<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import type { Sex } from '@main/mortality/table';
  import { FREQUENCIES } from '@main/product/frequencies';
  import { FREQUENCY_NAMES, PERSON_NAMES } from '@main/product/names';
  import type { PolicyForm } from '@main/product/policy-schema';
  import type { PayingTerm, Term } from '@main/product/schema';
  import type { Problem } from '@main/text/problem';
  import type { Session } from '../editor/session.svelte';
  import Choice from '../form/Choice.svelte';
  import { ageOrDate, date, money, oneTerm } from '../form/codecs';
  import { Field, startsWith } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import { t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import { asTitle } from '../shared/format';
  import IconButton from '../shared/IconButton.svelte';
  import ProgrammeSelect from './ProgrammeSelect.svelte';

  /** The one policy that the quote and the justification are shown for. */
  interface Props {
    session: Session;
    problems: readonly Problem[];
    /** Only the programme and the loading matter. */
    brief?: boolean;
  }

  const { session, problems, brief = false }: Props = $props();
  const policy = Field.of(
    () => session.policy,
    (changed) => (session.policy = changed),
    () => problems,
  );
  const sexes = $derived(Object.keys(session.terms?.basis.mortality ?? {}) as Sex[]);
  const hasPayer = $derived(session.priced?.programmes[session.programme]?.status === 'payer');
  const variants = $derived(session.terms?.loading?.variants ?? []);
  const elsewhere = $derived(
    problems.filter(
      ({ path }) =>
        !['term', 'paying', 'sum', 'variant', 'start'].includes(String(path[0])) &&
        !(path[0] === 'lives' && path.length > 1),
    ),
  );

  /** One field holds an age or a date of birth. The first date brings today as the start. */
  const ageOf = (life: number) =>
    Field.of(
      () => ({ lives: policy.value?.lives.map(({ age, born }) => ({ age: born ?? age })) ?? [] }),
      ({ lives }) => {
        const [whole, typed] = [policy.value as PolicyForm, lives[life]?.age];
        const born = typeof typed === 'string' && date.read(typed) === typed;
        const own = {
          sex: whole.lives[life]?.sex as Sex,
          ...(born ? { born: typed } : { age: typed as number }),
        };
        const all = whole.lives.with(life, own);
        const start = all.some((it) => it.born)
          ? (whole.start ?? date.read(new Date().toLocaleDateString('ru')))
          : undefined;
        policy.set({ ...whole, lives: all, start });
      },
      () =>
        problems
          .filter(({ path }) => startsWith(path, ['lives', life]) && path[2] !== 'sex')
          .map((problem) => ({ ...problem, path: ['lives', life, 'age'] })),
    )
      .at('lives')
      .at(life)
      .at('age');
</script>

{#if policy.value && (!brief || variants.length > 0 || elsewhere.length > 0 || (session.priced?.programmes.length ?? 0) > 1)}
  <div class="bar wrap" role="group" aria-label={t('Policy', 'Договор')}>
    {#if (session.priced?.programmes.length ?? 0) > 1}<div class="whole">
        <ProgrammeSelect {session} />
      </div>{/if}
    {#each brief ? [] : policy.value.lives.keys() as index (index)}
      {@const life = policy.at('lives').at(index)}
      {@const number = hasPayer ? '' : policy.value.lives.length > 1 ? ` ${index + 1}` : ''}
      <Choice
        field={life.at('sex')}
        label={hasPayer && index > 0 ? t('Payer', 'Плательщик') : `${t('Sex', 'Пол')}${number}`}
        options={sexes.map((sex) => [sex, asTitle(PERSON_NAMES[sex])] as const)}
      />
      <div class="medium" title={t('An age, or a date of birth', 'Возраст или дата рождения')}>
        <Input
          field={ageOf(index)}
          codec={ageOrDate}
          expected={t('Whole years, or a date of birth.', 'Число полных лет или дата рождения.')}
          label="{life.value?.born ? t('Born', 'Дата рождения') : t('Age', 'Возраст')}{hasPayer && index > 0
            ? ' 2'
            : number}"
        />
      </div>
    {/each}
    {#if !brief}
      {#if policy.value.start !== undefined || policy.value.lives.some(({ born }) => born)}
        <div class="medium">
          <Input field={policy.at('start')} codec={date} label={t('Starts on', 'Дата начала')} />
        </div>
      {/if}
      <div class="medium">
        <Input
          field={policy.at('term')}
          codec={oneTerm<Term>()}
          label={t('Term', 'Срок')}
          expected={t(
            'Years, “18 months”, “to 60” or “life”.',
            'Число лет, «18 мес.», «до 60» или «пожизненно».',
          )}
        />
      </div>
      <Choice
        field={policy.at('frequency')}
        label={t('Premiums', 'Взносы')}
        options={FREQUENCIES.map((it) => [it, asTitle(FREQUENCY_NAMES[it])] as const)}
      />
      {#if policy.value.frequency !== 'single'}
        <div class="medium">
          <Input
            field={policy.at('paying')}
            codec={oneTerm<PayingTerm>()}
            label={t('Paying term', 'Срок уплаты')}
            placeholder={t('whole term', 'весь срок')}
            expected={t('Years, “18 months” or “to 55”.', 'Число лет, «18 мес.» или «до 55».')}
          />
        </div>
      {/if}
      <div class="medium">
        <Input field={policy.at('sum')} codec={money} label={t('Sum insured', 'Сумма')} />
      </div>
    {/if}
    {#if variants.length > 0}
      <Choice
        field={policy.at('variant')}
        label={t('Loading', 'Нагрузка')}
        options={[
          [undefined, t('Main', 'Основная')],
          ...variants.map(({ name }) => [name, name] as const),
        ] as const}
      />
    {/if}
    <span class="reset" hidden={brief}>
      <IconButton
        icon={RotateCcw}
        label={t('Back to the worked example', 'Вернуться к примеру расчета')}
        onclick={() => (session.policy = undefined)}
      />
    </span>
    {#if elsewhere.length > 0}<div class="whole"><Failure problems={elsewhere} /></div>{/if}
  </div>
{/if}

<style>
  .bar {
    position: relative;
    padding-right: 44px;
    align-items: start;
  }

  .medium {
    width: 98px;
  }

  /* A message lies over the stale results, so that the fields stay where they are. */
  .bar :global(.field .error) {
    position: absolute;
    z-index: 4;
    inset: 100% 0 auto;
    padding: var(--gap-2) var(--gap-4);
    margin: 0;
    background: var(--danger-soft);
  }

  .whole {
    width: 100%;
  }

  .reset {
    position: absolute;
    right: var(--gap-2);
    bottom: var(--gap-2);
  }
</style>
