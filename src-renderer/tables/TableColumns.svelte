<script lang="ts">
  import type { FractionalAges } from '@main/mortality/life';
  import { FRACTIONAL_AGE_NAMES } from '@main/product/names';
  import Choice from '../form/Choice.svelte';
  import { percentage } from '../form/codecs';
  import type { Form } from '../form/form.svelte';
  import Input from '../form/Input.svelte';
  import type { ResultOf } from '../shared/api';
  import CopyButton from '../shared/CopyButton.svelte';
  import { t } from '../shared/environment.svelte';
  import { optionsOf } from '../shared/format';
  import type { GridData } from '../shared/grid';
  import Grid from '../shared/Grid.svelte';
  import { attempt, notices } from '../shared/notices.svelte';

  interface Props {
    detail: ResultOf<'readTable'>;
    view: Form<{ interest: number; rule: FractionalAges }>;
    stale: boolean;
  }

  const { detail, view, stale }: Props = $props();
  const DECIMALS: Record<string, number | undefined> = { qx: 6, px: 6, Lx: 1, Tx: 0, Sx: 0, Cx: 4, Mx: 3 };
  const LIFE_COLUMNS = 7;

  const ratesOf = ({ firstAge, qx = [], open }: Props['detail']['table']): GridData => ({
    corner: t('Age', 'Возраст'),
    rows: qx.map((_, row) => `${firstAge + row}${open && row === qx.length - 1 ? '+' : ''}`),
    columns: [{ label: t('Yearly rate', 'Годовая частота') }],
    value: (row) => qx[row] ?? NaN,
    decimals: () => 8,
  });

  const data: GridData = $derived.by(() => {
    const { columns: all, table } = detail;
    if (!all) return ratesOf(table);
    const columns = Object.entries(all);
    const counts = all.lx.every(Number.isInteger) ? 0 : 2;
    const groups = [t('Life table', 'Таблица смертности'), t('Commutation columns', 'Коммутационные числа')];
    return {
      corner: t('Age', 'Возраст'),
      rows: all.lx.map((_, row) => String(table.firstAge + row)),
      columns: columns.map(([label], index) => ({
        group: groups[Number(index >= LIFE_COLUMNS)],
        label,
        symbol: true,
      })),
      value: (row, column) => columns[column]?.[1][row] ?? NaN,
      decimals: (column) => (column < 2 ? counts : (DECIMALS[columns[column]?.[0] ?? ''] ?? 2)),
    };
  });

  const exportTable = async () =>
    notices.written(await attempt('exportTable', { id: detail.id, ...view.value }));
</script>

<div class="bar wrap">
  {#if detail.columns}
    <div class="interest">
      <Input
        field={view.root.at('interest')}
        codec={percentage}
        label={t('Interest rate', 'Норма доходности')}
      />
    </div>
    <Choice
      field={view.root.at('rule')}
      label={t('Fractional ages, for L, T and e', 'Дробные возрасты (для L, T и e)')}
      options={optionsOf(FRACTIONAL_AGE_NAMES)}
    />
  {/if}
  <span class="grow"></span>
  <CopyButton {data} />
  <button type="button" disabled={stale} onclick={exportTable}>{t('Export CSV…', 'Экспорт в CSV…')}</button>
</div>
<div class="pane" class:stale><Grid label={t('Columns', 'Столбцы')} {data} /></div>

<style>
  .bar {
    align-items: end;
  }

  .interest {
    width: 140px;
  }
</style>
