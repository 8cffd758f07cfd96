import { words, type Language } from '../text/language';
import { NO_BREAK_SPACE } from '../text/numbers';
import type { Figure, Line, Table } from './model';

const KINDS = { table: words('Table', 'Таблица'), figure: words('Figure', 'Рисунок') };

export const captionOf = ({ kind, number, caption }: Table | Figure, language: Language): Line => [
  `${KINDS[kind][language]}${NO_BREAK_SPACE}${number} — `,
  ...caption,
];

export const continuationOf = ({ number }: Table, language: Language): string =>
  words(`Table${NO_BREAK_SPACE}${number} (continued)`, `Продолжение таблицы${NO_BREAK_SPACE}${number}`)[
    language
  ];

export const PAGES_THAT_NEED_CONTENTS = 10;
export const SIGNATURE_LINE = '______________';
