import { words, type Words } from '../../text/language';
import type { Unit } from '../finding/vocabulary';

export const UNIT_NAMES: Record<Unit, Words> = {
  fraction: words('as fractions', 'в долях единицы'),
  percent: words('in per cent', 'в процентах'),
  'per-mille': words('per mille', 'в промилле'),
  'per-10000': words('per 10,000', 'на 10 000'),
  'per-100000': words('per 100,000', 'на 100 000'),
  'per-million': words('per million', 'на миллион'),
};
