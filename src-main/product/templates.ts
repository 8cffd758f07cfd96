import english from '../../resources/templates-in-english.json';
import deathCover from '../../resources/templates/death-cover.json';
import { words, type Language, type Words } from '../text/language';
import type { Product } from './schema';
import { validateProduct } from './validate';

interface Template {
  id: string;
  summary: Words;
  data: { name: string };
}

export const TEMPLATES: readonly Template[] = [
  {
    id: 'death-cover',
    summary: words('Term and whole-life cover on death.', 'Страхование на случай смерти на срок и пожизненно.'),
    data: deathCover,
  },
];

const ENGLISH: ReadonlyMap<unknown, string> = new Map(Object.entries(english));

/** Templates are written in Russian; one dictionary translates each text in them. */
export const templateText = (text: string, language: Language): string =>
  (language === 'en' && ENGLISH.get(text)) || text;

export function templateProduct(id: string, language: Language): Product {
  const template = TEMPLATES.find((it) => it.id === id);
  if (!template) throw new RangeError(`No template "${id}"`);
  const translated = JSON.stringify(template.data, (key, value: unknown) =>
    key === 'language' ? language : typeof value === 'string' ? templateText(value, language) : value,
  );
  return validateProduct(JSON.parse(translated));
}
