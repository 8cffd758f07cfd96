<script lang="ts">
  import type { ChartSeries } from '@main/document/chart';
  import type { Offer, Repair } from '@main/mortality/repairs';
  import { pricingRates, type Finding, type Series } from '@main/mortality/series';
  import { plainNumber } from '../form/codecs';
  import { Form } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import ChartView from '../shared/ChartView.svelte';
  import { say, t } from '../shared/environment.svelte';
  import { asNumber } from '../shared/format';
  import Findings from './Findings.svelte';

  interface Props {
    original: Series;
    series: Series;
    findings: Finding[];
    offers: Offer[];
    repairs: Repair[];
    onrepairs: (repairs: Repair[]) => void;
  }

  const { original, series, findings, offers, repairs, onrepairs }: Props = $props();
  const group = $props.id();
  const NEAR = 12;
  let picked = $state(0);
  const edit = new Form<{ age?: number; value?: number }>({});

  const offer = $derived(offers[picked] ?? offers[0]);
  const focus = $derived(offer && findings.find(({ age }) => age !== null)?.age);
  const curve = (of: Series) =>
    pricingRates(of)
      .map((q, row) => [of.rows[row]?.age ?? 0, q] as const)
      .filter(([age]) => typeof focus !== 'number' || Math.abs(age - focus) <= NEAR);
  const curves: ChartSeries[] = $derived(
    offer || repairs.length > 0
      ? [
          {
            name: t('Before', 'До исправления'),
            style: 'dots',
            colour: 1,
            points: curve(offer ? series : original),
          },
          {
            name: t('After', 'После исправления'),
            style: 'line',
            colour: 0,
            points: curve(offer?.after ?? series),
          },
        ]
      : [{ name: 'q', style: 'line', points: curve(series) }],
  );
  const other = $derived(series.pricedBy === 'lx' ? 'qx' : 'lx');
  const standing = $derived(series.rows.find(({ age }) => age === edit.value.age)?.[series.pricedBy]);
  const typed = $derived.by(() => {
    const { age, value } = edit.value;
    return Number.isInteger(age) && age !== undefined && age >= 0 && typeof value === 'number' && value >= 0
      ? { kind: 'edit' as const, age, value }
      : undefined;
  });

  const titles: Record<Repair['kind'], string> = $derived({
    delete: t('Delete the row and renumber', 'Удалить строку и перенумеровать'),
    interpolate: t('Interpolate', 'Интерполировать'),
    edit: t('Set the value', 'Заменить значение'),
    'drop-repeat': t('Delete the repeated row', 'Удалить повтор'),
    renumber: t('Renumber the ages', 'Перенумеровать возрасты'),
    'keep-column': t('Keep one column', 'Оставить один столбец'),
  });

  function apply(repair: Repair) {
    picked = 0;
    edit.value = {};
    onrepairs([...repairs, repair]);
  }
</script>

<Findings {findings} />

{#if series.notes.length > 0}
  <div class="callout good row">
    <div class="grow">
      <strong>{t('Stated in every filing:', 'Будет указано в документе:')}</strong>
      {#each series.notes as note, index (index)}<p>{say(note)}</p>{/each}
    </div>
    {#if repairs.length > 0}
      <button type="button" onclick={() => onrepairs(repairs.slice(0, -1))}>
        {t('Undo the last repair', 'Отменить исправление')}
      </button>
    {/if}
  </div>
{/if}

<div class="sides" class:offered={offer}>
  {#if offer}
    <fieldset class="stack">
      <legend>
        <h3>
          {t('Possible repairs, the smoothest first', 'Варианты исправления, от самой плавной кривой')}
        </h3>
      </legend>
      {#each offers as it, index (index)}
        <label>
          <input type="radio" name={group} checked={it === offer} onchange={() => (picked = index)} /><span>
            {titles[it.repair.kind]}<br /><span class="small muted">{say(it.description)}</span>
          </span>
        </label>
      {/each}
      <div>
        <button type="button" class="primary" onclick={() => apply(offer.repair)}>
          {t('Apply the repair', 'Применить исправление')}
        </button>
      </div>
    </fieldset>
  {/if}
  <ChartView
    label={series.incidence
      ? t('Rates by age', 'Частоты по возрастам')
      : t('Probability of death by age', 'Вероятность смерти по возрастам')}
    height={220}
    chart={{
      kind: 'plot',
      xLabel: t('Age', 'Возраст'),
      yLabel: t('q, log scale', 'q, логарифмическая шкала'),
      logarithmic: true,
      series: curves,
    }}
  />
</div>

<details>
  <summary>{t('Correct by hand', 'Исправить вручную')}</summary>
  <div class="row wrap edit">
    <Input field={edit.root.at('age')} codec={plainNumber} label={t('Age', 'Возраст')} />
    <Input
      field={edit.root.at('value')}
      codec={plainNumber}
      label={t(`New ${series.pricedBy}`, `Новое значение ${series.pricedBy}`)}
      placeholder={standing === undefined ? '' : asNumber(standing)}
    />
    <button type="button" disabled={!typed} onclick={() => typed && apply(typed)}>
      {t('Set the value', 'Заменить значение')}
    </button>
    {#if series.rows.some((row) => row[other] !== undefined)}
      <button type="button" onclick={() => apply({ kind: 'keep-column', column: other })}>
        {t(`Price by ${other} instead`, `Считать по столбцу ${other}`)}
      </button>
    {/if}
  </div>
</details>

<style>
  .offered {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--gap-5);
  }

  legend {
    padding: 0 0 var(--gap-2);
  }

  label {
    display: flex;
    align-items: start;
    gap: var(--gap-2);
  }

  label input {
    margin-top: 3px;
  }

  .edit {
    align-items: end;
  }
</style>
