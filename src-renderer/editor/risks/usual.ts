import type { RiskEntry } from '@main/product/risk-schema';
import { words, type Words } from '@main/text/language';

export const KIND_HELP: Record<RiskEntry['kind'], Words> = {
  cause: words(
    'A part of all deaths. It is paid besides any death benefit.',
    'Часть всех смертей. Выплата производится сверх выплаты по смерти.',
  ),
  first: words(
    'Paid once, when it first occurs. It may end the policy, or waive its premiums.',
    'Выплата при первом наступлении. Может прекращать договор или освобождать от взносов.',
  ),
  repeated: words(
    'Paid each time it occurs. Its rate is the number of claims a year.',
    'Выплата по каждому случаю. Частота — число случаев в год.',
  ),
};

export interface UsualRisk {
  id: string;
  kind: RiskEntry['kind'];
  name: Words;
  index?: Words;
}

/** They bring no rates: none is known that could be offered as real. */
export const USUAL_RISKS: readonly UsualRisk[] = [
  {
    id: 'accident',
    kind: 'cause',
    name: words('Accidental death', 'Смерть в результате несчастного случая'),
    index: words('acc', 'НС'),
  },
  {
    id: 'road',
    kind: 'cause',
    name: words('Death in a road accident', 'Смерть в результате ДТП'),
    index: words('road', 'ДТП'),
  },
  {
    id: 'disability',
    kind: 'first',
    name: words('Disability of group I or II', 'Инвалидность I или II группы'),
    index: words('dis', 'инв'),
  },
  {
    id: 'illness',
    kind: 'first',
    name: words('Critical illness', 'Смертельно опасное заболевание'),
    index: words('ci', 'СОЗ'),
  },
  { id: 'injury', kind: 'repeated', name: words('Injury', 'Травма'), index: words('inj', 'тр') },
  {
    id: 'hospital',
    kind: 'repeated',
    name: words('Hospital stay', 'Госпитализация'),
    index: words('hosp', 'госп'),
  },
  { id: 'risk', kind: 'first', name: words('Another risk', 'Другой риск') },
];
