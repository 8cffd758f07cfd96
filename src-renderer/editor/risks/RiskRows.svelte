<script lang="ts">
  import { SEXES, type Sex } from '@main/mortality/table';
  import { RISK_KIND_NAMES, riskName, SEX_NAMES } from '@main/product/names';
  import type { RiskEntry } from '@main/product/risk-schema';
  import Check from '../../form/Check.svelte';
  import Choice from '../../form/Choice.svelte';
  import { label, numberList, plainNumber, plainText } from '../../form/codecs';
  import type { Field, FieldOf } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import Input from '../../form/Input.svelte';
  import Rows from '../../form/Rows.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import { optionsOf } from '../../shared/format';
  import { Query } from '../../shared/query.svelte';
  import ImportDialog from '../../tables/ImportDialog.svelte';
  import PasteDialog from '../../tables/PasteDialog.svelte';
  import { holdText, sourcesBySex, type Source } from '../../tables/sources';
  import { blank } from './edits';
  import RiskRates from './RiskRates.svelte';
  import { KIND_HELP } from './usual';

  interface Props {
    risks: FieldOf<RiskEntry[]>;
    /** The programmes that use a risk. */
    usersOf?: (id: string) => string[];
    onremove?: ((place: number) => void) | null;
  }

  const { risks, usersOf, onremove }: Props = $props();
  const tables = new Query('listTables', () => []);
  let pastingFor = $state.raw<{ rates: Field<RiskEntry['rates']>; sex: Sex }>();
  let source = $state.raw<Source>();
  const isBySex = ({ male, female }: RiskEntry['rates']) => !!(male ?? female);
  const sexesOf = (rates: RiskEntry['rates']) =>
    SEXES.filter((sex) => rates[sex] ?? (sex === 'unisex' ? !isBySex(rates) : isBySex(rates) && !rates.unisex));

  function divide(rates: Field<RiskEntry['rates']>, on: boolean) {
    const { unisex, male = unisex, female = unisex } = rates.value;
    const either = male ?? female ?? blank('rate');
    rates.set(on ? { male: male ?? either, female: female ?? either } : { unisex: either });
  }

  /** A table for men and one for women, pasted together, go to their own sexes. */
  async function take(ids: string[]) {
    await tables.refresh();
    const { male, female } = sourcesBySex(tables.value?.filter(({ id }) => ids.includes(id)) ?? []);
    if (male && female) pastingFor?.rates.set({ male, female });
    else if (ids[0]) pastingFor?.rates.at(pastingFor.sex).set({ table: ids[0] });
    stop();
  }

  const stop = () => ([source, pastingFor] = [undefined, undefined]);
</script>

<Rows
  list={risks}
  columns={[
    [t('Risk', 'Риск'), 17],
    [t('Rates', 'Частоты'), 13],
    [t('Value', 'Значение'), 8],
  ]}
  title={riskName}
  {onremove}
>
  {#snippet cells(risk)}
    {@const rates = risk.at('rates')}
    <Input field={risk.at('name')} codec={plainText} label={t('Name', 'Название')} wraps />
    {#each sexesOf(rates.value) as sex (sex)}
      <RiskRates
        {sex}
        named={isBySex(rates.value)}
        source={rates.at(sex)}
        tables={tables.value?.filter(({ incidence }) => incidence) ?? []}
        pasting={pastingFor?.rates.name === rates.name && pastingFor.sex === sex}
        onpaste={() => (pastingFor = { rates, sex })}
      />
    {/each}
    <GroupProblem problem={rates.ownProblem ?? risk.at('id').problem} />
    {#if usersOf?.(risk.value.id).length === 0}
      <p class="small muted wide">
        {t(
          'No programme uses it yet: add its benefit under Programmes.',
          'Пока не входит ни в одну программу: добавьте выплату на вкладке «Программы».',
        )}
      </p>
    {/if}
  {/snippet}
  {#snippet more(risk)}
    {@const [rates, users] = [risk.at('rates'), usersOf?.(risk.value.id) ?? []]}
    <Input
      field={risk.at('origin')}
      codec={label}
      label={t('Source of the rates', 'Источник частот')}
      help={t('The filing states it.', 'Указывается в документе.')}
      wide
      multiline
    />
    <div class="wide">
      <Check
        label={t('Different rates for men and women', 'Разные частоты для мужчин и женщин')}
        bind:checked={() => isBySex(rates.value), (on) => divide(rates, on)}
      />
    </div>
    <Choice
      field={risk.at('kind')}
      label={t('Kind', 'Вид')}
      help={say(KIND_HELP[risk.value.kind])}
      options={optionsOf(RISK_KIND_NAMES)}
      wide
    />
    <Input
      field={risk.at('index')}
      codec={plainText}
      label={t('Index in formulas', 'Индекс в формулах')}
      help={t('A few letters.', 'Несколько букв.')}
    />
    <Input
      field={risk.at('toAge')}
      codec={plainNumber}
      label={t('Covered to age', 'Действует до возраста')}
      placeholder={t('no limit', 'без ограничения')}
      help={t('From this age its rate is 0.', 'С этого возраста частота равна 0.')}
    />
    {#each SEXES.filter((sex) => rates.value[sex]) as sex (sex)}
      {@const whose = isBySex(rates.value) ? `: ${say(SEX_NAMES[sex])}` : ''}
      <Input
        field={rates.at(sex).at('factor')}
        codec={plainNumber}
        label={t('Factor', 'Множитель') + whose}
        placeholder="1"
        help={t('Multiplies every rate.', 'На него умножаются все частоты.')}
      />
      <Input
        field={rates.at(sex).at('selectFactors')}
        codec={numberList(plainNumber)}
        label={t('In the first years', 'В первые годы') + whose}
        help={t('0.75 for a wait of three months.', '0,75 — период ожидания 3 месяца.')}
      />
    {/each}
    {#if users.length > 0}<p class="small muted wide">
        {t('Used in', 'Входит в программы')}: {users.join('; ')}.
      </p>{/if}
  {/snippet}
</Rows>
{#if risks.value?.length}
  <p class="small muted wide">
    {t(
      'A rate is the chance within a year; for repeated claims, their number a year per 100 policies. Bands take a line each, as “18: 0.1”.',
      'Частота — вероятность в течение года, для повторяющихся случаев — их число в год на 100 договоров. Возрастные группы вводятся по строкам: «18: 0,1».',
    )}
  </p>
{/if}

{#if source}
  <ImportDialog sources={[source]} incidence onclose={stop} ondone={take} />
{:else if pastingFor}
  <PasteDialog
    hint={t(
      'Paste ages or age bands with their rates, and the header. The table is kept in the library.',
      'Вставьте возрасты или возрастные группы с частотами и заголовком. Таблица сохранится в библиотеке.',
    )}
    onclose={stop}
    ontext={async (text) => (source = await holdText(text))}
  />
{/if}
