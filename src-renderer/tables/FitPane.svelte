<script lang="ts">
  import type { FittedLaw } from '@main/mortality/fitting';
  import { FITTED_LAWS } from '@main/mortality/laws';
  import { FIT_METHOD_NAMES, LAW_NAMES } from '@main/product/names';
  import type { TableSummary } from '@main/store/tables';
  import { PARAMETER_SYMBOLS } from '../editor/mortality/laws';
  import Choice from '../form/Choice.svelte';
  import { plainNumber } from '../form/codecs';
  import { Form } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import ChartView from '../shared/ChartView.svelte';
  import { say, t } from '../shared/environment.svelte';
  import Failure from '../shared/Failure.svelte';
  import { asNumber, asTitle } from '../shared/format';
  import { attempt } from '../shared/notices.svelte';
  import { Query } from '../shared/query.svelte';
  import PasteDialog from './PasteDialog.svelte';
  import { holdText, type Source } from './sources';

  const { summary, onsaved }: { summary: TableSummary; onsaved: (id: string) => void } = $props();
  const form = new Form<{
    law: FittedLaw;
    kind: 'table' | 'lifetimes' | 'experience';
    from?: number;
    to?: number;
  }>({ law: 'makeham', kind: 'table', from: 30, to: 90 });
  let source = $state.raw<Source>();
  let pasting = $state(false);

  const request = $derived.by(() => {
    const { kind, ...settings } = form.value;
    const data = kind === 'table' ? { table: summary.id } : source && { kind, source: source.id };
    return data && { ...settings, data };
  });
  const fit = new Query('fit', () => request && [request], 150);
  form.problems = () => fit.problems;

  const hint = $derived(
    form.value.kind === 'lifetimes'
      ? t('Ages at death, one or two to a row.', 'Возрасты смерти, по одному или по два в строке.')
      : t(
          'Three columns: age, deaths, and exposure in years lived.',
          'Три столбца: возраст, число смертей и экспозиция в человеко-годах.',
        ),
  );

  async function save() {
    const id = request && (await attempt('saveFit', request));
    if (id) onsaved(id);
  }
</script>

<div class="scroll stack padded">
  <div class="settings">
    <Choice
      field={form.root.at('law')}
      label={t('Law', 'Закон')}
      options={FITTED_LAWS.map((law) => [law, asTitle(LAW_NAMES[law])] as const)}
    />
    <Choice
      field={form.root.at('kind')}
      label={t('Data', 'Данные')}
      options={[
        ['table', t('This table', 'Эта таблица')],
        ['lifetimes', t('A sample of lifetimes', 'Выборка возрастов смерти')],
        ['experience', t('Deaths and exposures', 'Смерти и экспозиция')],
      ] as const}
      onchoose={(kind) => ((source = undefined), form.root.at('kind').set(kind))}
    />
    {#if form.value.kind !== 'lifetimes'}
      <Input field={form.root.at('from')} codec={plainNumber} label={t('From age', 'С возраста')} />
      <Input field={form.root.at('to')} codec={plainNumber} label={t('To age', 'По возраст')} />
    {/if}
  </div>
  {#if form.value.kind !== 'table'}
    <div class="row">
      <button type="button" onclick={async () => (source = (await attempt('chooseTableFile')) ?? source)}>
        {t('Choose a file…', 'Выбрать файл…')}
      </button>
      <button type="button" onclick={() => (pasting = true)}>{t('Paste the data…', 'Вставить данные…')}</button>
      <span class="muted">{source?.name ?? hint}</span>
    </div>
  {/if}
  {#if request && fit.stale}
    <Failure problems={fit.problems.filter(({ path }) => path.length === 0)} />
  {:else if request && fit.value}
    {@const {
      law: { law, ...parameters },
      method,
      points,
    } = fit.value}
    <div class="callout row wrap">
      {#each Object.entries(parameters) as [name, value] (name)}
        <span class="parameter">
          <var>{PARAMETER_SYMBOLS[name] ?? name}</var> = {asNumber(Number(value), 6)}
        </span>
      {/each}
      <span class="grow muted">{say(FIT_METHOD_NAMES[method])}</span>
      <button type="button" onclick={save}>{t('Save as a table', 'Сохранить как таблицу')}</button>
    </div>
    <ChartView
      label={t('The fit over the data', 'Подобранный закон и данные')}
      height={340}
      chart={{
        kind: 'plot',
        xLabel: t('Age', 'Возраст'),
        yLabel: t('q, log scale', 'q, логарифмическая шкала'),
        logarithmic: true,
        series: [
          {
            name: t('Data', 'Данные'),
            style: 'dots',
            colour: 1,
            points: points.map(({ age, observed }) => [age, observed ?? NaN]),
          },
          {
            name: asTitle(LAW_NAMES[law]),
            style: 'line',
            colour: 0,
            points: points.map(({ age, fitted }) => [age, fitted]),
          },
        ],
      }}
    />
  {/if}
</div>

{#if pasting}
  <PasteDialog
    {hint}
    onclose={() => (pasting = false)}
    ontext={async (text) => ((pasting = false), (source = await holdText(text)))}
  />
{/if}

<style>
  .settings {
    display: grid;
    grid-template-columns: 2fr 2fr 1fr 1fr;
    gap: var(--gap-3);
    max-width: 760px;
  }

  .parameter {
    margin-right: var(--gap-3);
  }
</style>
