// What a table's name and source say of it. A table has no other record of its year or its sex.

import { sexIn } from '../import/finding/vocabulary';
import type { MortalityTable, Sex } from '../mortality/table';
import type { Label } from '../text/language';

const textsOf = (label: Label = ''): string => (typeof label === 'string' ? label : label.en);

/** The last year that its name gives, or else the first that its source does. */
export function yearOf({ name, origin }: Pick<MortalityTable, 'name' | 'origin'>): number | undefined {
  const years = (label?: Label) => (textsOf(label).match(/(?<!\d)(18|19|20)\d\d(?!\d)/g) ?? []).map(Number);
  return years(name).at(-1) ?? years(origin)[0];
}

export const sexNamed = ({ name }: Pick<MortalityTable, 'name'>): Sex | undefined =>
  sexIn(textsOf(name), false);

/** Nobody has given it a title: it still bears the name of its file. */
export const hasFileName = ({ name = '', origin }: Pick<MortalityTable, 'name' | 'origin'>): boolean =>
  typeof name === 'string' &&
  name !== '' &&
  (/^[^\s:]*_[^\s:]*(:|$)/.test(name) || textsOf(origin).includes(` ${name}.`));
