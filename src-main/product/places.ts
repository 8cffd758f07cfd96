// Places in a product, as a person would name them. The product may be a half-filled form.

import { capitalised, inBoth, labelIn, words, type Label, type Words } from '../text/language';
import { valueAt } from '../text/paths';
import type { Path } from '../text/problem';
import type { Benefit } from './benefit-schema';
import { fieldName } from './field-names';
import { benefitName, FACTOR_NAMES } from './names';
import type { Product } from './schema';

const SHARES =
  /^(\w*interest|requiredReturn|share\w*|maleShare|commission|profit|rate|confidence|zillmer|probability|mortalityFactor|riskFactor|lapses|earlyRepayment|participation|premiumGrowth|floorByYear|targetMargin|down|up|relativeLoading|keyRate|amount|margin|tolerance)$/i;

/** Whether a person reads and types this field in per cent. For an expense, that depends on its base. */
export function isShare(path: Path, data?: unknown): boolean {
  const last = path.findLastIndex((key) => typeof key === 'string');
  const field = String(path[last]);
  if (field === 'byYear')
    return !/^(policy|claim)$/.test(String(valueAt(data, [...path.slice(0, last), 'base'])));
  if (field === 'amount') return path.includes('benefits');
  return /^(factor|selectFactors)$/.test(field) ? path.includes('mortality') : SHARES.test(field);
}

/** What tells one member of a list from another, if anything but its number does. */
export function memberName(product: Partial<Product>, path: Path): Label | undefined {
  const member = valueAt(product, path) as
    Partial<Record<'name' | 'id' | 'factor' | 'kind' | 'from', string>> | undefined;
  if (path.at(-2) === 'benefits' && member?.kind) return benefitName(member as Benefit, product.basis?.risks);
  if (path.at(-2) === 'bands' && member?.from !== undefined)
    return words(`from age ${member.from}`, `с возраста ${member.from}`);
  const factor = (FACTOR_NAMES as Record<string, Words | undefined>)[member?.factor ?? ''];
  return member?.name?.trim() || (member?.id ?? factor);
}

/** “Programme “Term” › Ages › From”. */
export function placeName(product: Partial<Product>, path: Path): Words {
  return inBoth((language) => {
    const parts = path.map((key, depth) => {
      const parent = path.slice(0, depth).findLast((it) => typeof it === 'string');
      // The window has the risks on a tab of their own.
      if (key === 'basis' && path[depth + 1] === 'risks') return '';
      if (typeof key === 'string') return ` › ${fieldName(key, parent)[language]}`;
      const name = memberName(product, path.slice(0, depth + 1));
      const text = name && labelIn(name, language);
      if (text) return words(` “${text}”`, ` «${text}»`)[language];
      return typeof valueAt(product, path.slice(0, depth + 1)) === 'object' ? ` ${key + 1}` : '';
    });
    return capitalised(parts.join('').slice(3));
  });
}
