<script lang="ts">
  import type { Answers } from '@main/import/reading/answers';
  import { UNIT_NAMES } from '@main/import/reading/names';
  import { EXPANSION_NAMES } from '@main/mortality/abridged';
  import { SEX_NAMES } from '@main/product/names';
  import Picker from '../form/Picker.svelte';
  import { t } from '../shared/environment.svelte';
  import { optionsOf } from '../shared/format';

  interface Props {
    answers: Answers;
    /** The answer that the table is waiting for. */
    asked: string | undefined;
    incidence: boolean | undefined;
    select: boolean;
    onanswer: (answers: Answers) => void;
  }

  const { answers, asked, incidence, select, onanswer }: Props = $props();

  const all: [keyof Answers, string, [string, string][]][] = $derived([
    [
      'column',
      t('The column holds', 'Что в столбце'),
      [
        ['lx', t('lx, survivors', 'lx — числа доживших')],
        ['qx', t('qx, death in a year', 'qx — вероятность смерти за год')],
        ['px', t('px, survival', 'px — вероятность дожития')],
        ['dx', t('dx, deaths', 'dx — числа умерших')],
        ['mx', t('mx, central death rate', 'mx — коэффициент смертности')],
        ['mu', t('μx, force of mortality', 'μx — интенсивность смертности')],
        ['nqx', t('nqx, death in an age group', 'nqx — вероятность смерти в группе')],
      ],
    ],
    ['unit', t('Unit', 'Единицы'), optionsOf(UNIT_NAMES)],
    ['sex', t('Sex', 'Пол'), optionsOf(SEX_NAMES)],
    [
      'decimal',
      t('Decimal mark', 'Десятичный знак'),
      [
        ['comma', t('Comma', 'Запятая')],
        ['point', t('Point', 'Точка')],
      ],
    ],
    [
      'between',
      t('Between the ages', 'Между возрастами'),
      [
        ['bands', t('The rate holds', 'Частота постоянна')],
        ['linear', t('A straight line', 'Линейная интерполяция')],
      ],
    ],
    ['expand', t('Expansion', 'Метод развертывания'), optionsOf(EXPANSION_NAMES)],
    [
      'ages',
      t('Age in a row', 'Возраст в строке'),
      [
        ['entry', t('At entry', 'При вступлении')],
        ['attained', t('Attained', 'Достигнутый')],
      ],
    ],
  ]);
  const shown = $derived(
    all.filter(
      ([key], index) =>
        (index < 3 && !(incidence && key === 'column')) ||
        answers[key] ||
        asked === key ||
        (select && key === 'ages'),
    ),
  );
</script>

{#each shown as [key, label, options] (key)}
  <Picker
    {label}
    options={[
      [undefined, asked === key ? t('Choose…', 'Выберите…') : t('As in the file', 'Как в файле')],
      ...options,
    ]}
    error={asked === key ? t('The file does not say.', 'В файле не указано.') : undefined}
    bind:value={() => answers[key] as string | undefined, (value) => onanswer({ [key]: value })}
  />
{/each}
