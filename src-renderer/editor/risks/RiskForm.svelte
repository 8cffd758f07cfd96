<script lang="ts">
  import { SEXES } from '@main/mortality/table';
  import { RISK_KIND_NAMES, riskName } from '@main/product/names';
  import type { RiskEntry } from '@main/product/risk-schema';
  import Check from '../../form/Check.svelte';
  import Choice from '../../form/Choice.svelte';
  import { label, plainNumber, plainText } from '../../form/codecs';
  import Disclosure from '../../form/Disclosure.svelte';
  import type { Field } from '../../form/form.svelte';
  import GroupProblem from '../../form/GroupProblem.svelte';
  import Input from '../../form/Input.svelte';
  import Item from '../../form/Item.svelte';
  import { say, t } from '../../shared/environment.svelte';
  import { optionsOf } from '../../shared/format';
  import type { Query } from '../../shared/query.svelte';
  import ImportDialog from '../../tables/ImportDialog.svelte';
  import PasteDialog from '../../tables/PasteDialog.svelte';
  import { holdText, type Source } from '../../tables/sources';
  import { blank } from './edits';
  import RiskRates from './RiskRates.svelte';
  import { KIND_HELP } from './usual';

  interface Props {
    risk: Field<RiskEntry>;
    /** The programmes that use it. */
    users?: string[];
    tables: Query<'listTables'>;
    onremove?: () => void;
  }
  const { risk, users, tables, onremove }: Props = $props();

  const rates = $derived(risk.at('rates'));
  const bySex = $derived(!!(rates.value.male ?? rates.value.female));
  const sexes = $derived(
    SEXES.filter((sex) => rates.value[sex] ?? (sex === 'unisex' ? !bySex : bySex && !rates.value.unisex)),
  );
  let pastingFor = $state<(typeof SEXES)[number]>();
  let source = $state.raw<Source>();

  function divide(on: boolean) {
    const { unisex, male = unisex, female = unisex } = rates.value;
    const either = male ?? female ?? blank('rate');
    rates.set(on ? { male: male ?? either, female: female ?? either } : { unisex: either });
  }

  /** A table for men and one for women, pasted together, go to their own sexes. */
  async function take(ids: string[]) {
    await tables.refresh();
    const [male, female] = ['male', 'female'].map((sex) =>
      tables.value?.find((it) => ids.includes(it.id) && it.sex === sex),
    );
    if (male && female) rates.set({ male: { table: male.id }, female: { table: female.id } });
    else if (ids[0] && pastingFor) rates.at(pastingFor).set({ table: ids[0] });
    stop();
  }

  const stop = () => ([source, pastingFor] = [undefined, undefined]);
</script>

<Item title={riskName(risk.value)} {onremove}>
  <p class="small muted wide">
    {say(KIND_HELP[risk.value.kind])}
    {!users
      ? ''
      : users.length > 0
        ? `${t('Used in', 'Входит в программы')}: ${users.join('; ')}.`
        : t(
            'No programme uses it yet: add its benefit under Programmes.',
            'Пока не входит ни в одну программу: добавьте выплату на вкладке «Программы».',
          )}
  </p>
  <GroupProblem problem={rates.ownProblem ?? risk.at('id').problem} />
  {#each sexes as sex (sex)}
    <RiskRates
      {sex}
      kind={risk.value.kind}
      source={rates.at(sex)}
      tables={tables.value?.filter(({ incidence }) => incidence) ?? []}
      pasting={pastingFor === sex}
      onpaste={() => (pastingFor = sex)}
    />
  {/each}
  <div class="wide">
    <Check
      label={t('Different rates for men and women', 'Разные частоты для мужчин и женщин')}
      bind:checked={() => bySex, divide}
    />
  </div>
  <Input
    field={risk.at('origin')}
    codec={label}
    label={t('Source of the rates', 'Источник частот')}
    help={t('The filing states it.', 'Указывается в документе.')}
    wide
    multiline
  />
  <Disclosure
    title={t('Name, kind and last age', 'Название, вид и предельный возраст')}
    filled={!risk.value.index}
  >
    <Input field={risk.at('name')} codec={plainText} label={t('Name', 'Название')} wide />
    <Choice field={risk.at('kind')} label={t('Kind', 'Вид')} options={optionsOf(RISK_KIND_NAMES)} />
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
  </Disclosure>
</Item>

{#if source}
  <ImportDialog {source} incidence onclose={stop} ondone={take} />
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
