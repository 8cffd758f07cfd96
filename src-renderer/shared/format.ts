import { fieldName } from '@main/product/field-names';
import { placeName } from '@main/product/places';
import type { Product } from '@main/product/schema';
import { capitalised, type Label } from '@main/text/language';
import { fixed, percent, significant } from '@main/text/numbers';
import type { Problem } from '@main/text/problem';
import { environment, say } from './environment.svelte';

export const asFixed = (value: number, decimals: number): string =>
  fixed(value, decimals, environment.language);
export const asNumber = (value: number, digits?: number): string =>
  significant(value, environment.language, digits);
export const asPercent = (fraction: number, digits?: number): string =>
  percent(fraction, environment.language, digits);
export const asMoney = (value: number): string =>
  Math.abs(value) >= 10 ? asFixed(value, 2) : asNumber(value, 6);
export const asTitle = (label: Label): string => capitalised(say(label));

export const asMoment = (iso: string): string =>
  new Date(iso).toLocaleString(environment.language === 'ru' ? 'ru-RU' : 'en-GB', {
    dateStyle: 'medium',
    timeStyle: 'short',
  });

/** Options for a select from a table of names. */
export const optionsOf = <Key extends string>(names: Record<Key, Label>): [Key, string][] =>
  (Object.entries(names) as [Key, Label][]).map(([key, name]) => [key, asTitle(name)]);

/** A problem shown away from its field, so with the field's name. `product` gives the names of its parts. */
export function problemLine({ path, message }: Problem, product: Partial<Product> = {}): string {
  const named = path.length > 0 && path.every((key) => typeof key === 'number' || fieldName(key).ru !== key);
  return named ? `${say(placeName(product, path))}. ${say(message)}` : say(message);
}
