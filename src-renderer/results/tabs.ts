import { t } from '../shared/environment.svelte';

export const resultTabs = () => [
  { id: 'rates', name: t('Rates', 'Ставки') },
  { id: 'formulas', name: t('Formulas', 'Формулы') },
  { id: 'quote', name: t('Quote', 'Договор') },
  { id: 'justification', name: t('Justification', 'Обоснование') },
  { id: 'solve', name: t('Solve', 'Подбор') },
  { id: 'preview', name: t('Preview', 'Просмотр') },
];
