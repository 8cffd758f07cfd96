<script lang="ts">
  import { t } from '../shared/environment.svelte';
  import Tabs from '../shared/Tabs.svelte';
  import Title from '../shared/Title.svelte';
  import { calculator } from './questions.svelte';
  import Topic from './Topic.svelte';

  const name = $derived(t('Calculator', 'Калькулятор'));
  const tabs = $derived([
    { id: 'interest' as const, name: t('Interest', 'Процентные ставки') },
    { id: 'annuity' as const, name: t('Annuities certain', 'Финансовые ренты') },
    { id: 'payments' as const, name: t('Payments', 'Поток платежей') },
    { id: 'survival' as const, name: t('Survival', 'Дожитие') },
    { id: 'life' as const, name: t('Insurance and annuities', 'Страхование и ренты') },
  ]);
</script>

<header class="bar"><Title text={name} /></header>
<Tabs label={t('Kinds of question', 'Виды расчетов')} {tabs} bind:selected={calculator.topic}>
  {#key calculator.topic}<Topic topic={calculator.topic} />{/key}
</Tabs>
