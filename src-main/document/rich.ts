import type { Expr } from '../formula/expression';
import { typesetInline } from '../formula/typeset';
import { runsOf } from '../numeric/lists';
import type { Language, Words } from '../text/language';
import { NO_BREAK_SPACE, significant } from '../text/numbers';
import type { Line } from './model';

/** What may stand inside a sentence. A string is a user's text and is never altered. */
export type Part = string | number | Expr | Words | Rich | Words<Rich>;

export interface Rich {
  kind: 'rich';
  literals: readonly string[];
  parts: readonly Part[];
}

export const rich = (literals: TemplateStringsArray, ...parts: Part[]): Rich => ({
  kind: 'rich',
  literals,
  parts,
});

/** Our own wording gets the spaces that must not break: after № and short prepositions, before a dash. */
const bound = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/ (?=[—=])|(?<=[№=]) /g, NO_BREAK_SPACE)
    .replace(
      /(?<=(?:^|[\s(])(?:[вкосуиВКОСУИ]|таблиц[аеыу]|приложени[еия]|раздел[еа]?|Table|Appendix)) /g,
      NO_BREAK_SPACE,
    );

export function lineOf(part: Part, language: Language): Line {
  if (typeof part === 'string') return part === '' ? [] : [part];
  if (typeof part === 'number') return [significant(part, language)];
  if (!('kind' in part)) {
    const chosen = part[language];
    return lineOf(chosen, language);
  }
  if (part.kind !== 'rich') return [{ math: typesetInline(part, language) }];
  return part.literals.flatMap((literal, index) => [
    ...lineOf(bound(literal), language),
    ...lineOf(part.parts[index] ?? '', language),
  ]);
}

/** Several parts with a separator between them. */
export const series = (parts: readonly Part[], separator: string): Rich => ({
  kind: 'rich',
  literals: [...parts.map((_, index) => (index === 0 ? '' : separator)), ''],
  parts,
});

/** Formulas' numbers in brackets, tied to the word before them. Three or more in a row become a range. */
export function cited(...formulas: number[]): string {
  const runs = runsOf([...formulas.entries()], ([index, number]) => number - index).map((run) =>
    run.map(([, number]) => `(${number})`),
  );
  return (
    NO_BREAK_SPACE + runs.map((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.join(', '))).join(', ')
  );
}
