import type { Expr } from '../formula/expression';
import { typesetInline } from '../formula/typeset';
import { runsOf } from '../numeric/lists';
import { words, type Language } from '../text/language';
import { NO_BREAK_SPACE, significant } from '../text/numbers';
import { tied } from '../text/typography';
import type { Line } from './model';

/** What may stand inside a sentence. A string is a user's text and is never altered. */
export type Part = string | number | Expr | Rich | { readonly [In in Language]: Part };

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

/** A lone symbol that ends a clause stays with the word that names it. */
function endsClause(part: Part | undefined, following = ''): boolean {
  return typeof part === 'object' && 'kind' in part && part.kind === 'symbol' && /^[,.:;]/.test(following);
}

export function lineOf(part: Part, language: Language): Line {
  if (typeof part === 'string') return part === '' ? [] : [part];
  if (typeof part === 'number') return [significant(part, language)];
  if (!('kind' in part)) {
    const chosen = part[language];
    return lineOf(typeof chosen === 'string' ? tied(chosen) : chosen, language);
  }
  if (part.kind !== 'rich') return [{ math: typesetInline(part, language) }];
  return part.literals.flatMap((literal, index) => {
    const [text, next] = [tied(literal.replace(/\s+/g, ' ')), part.parts[index]];
    const named = endsClause(next, part.literals[index + 1]);
    return [
      ...lineOf(named ? text.replace(/(?<=\p{L}) $/u, NO_BREAK_SPACE) : text, language),
      ...lineOf(next ?? '', language),
    ];
  });
}

/** Several parts with a separator between them. */
export const series = (parts: readonly Part[], separator: string): Rich => ({
  kind: 'rich',
  literals: [...parts.map((_, index) => (index === 0 ? '' : separator)), ''],
  parts,
});

/** “A, B and C”. */
export const enumeration = (parts: readonly Part[]): Part => {
  const [first, last = ''] = [series(parts.slice(0, -1), ', '), parts.at(-1)];
  return parts.length > 1 ? words(rich`${first} and ${last}`, rich`${first} и ${last}`) : last;
};

/** Formulas' numbers in brackets, tied to the word before them. Three or more in a row become a range. */
export function cited(...formulas: number[]): string {
  const runs = runsOf([...formulas.entries()], ([index, number]) => number - index).map((run) =>
    run.map(([, number]) => `(${number})`),
  );
  return (
    NO_BREAK_SPACE + runs.map((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.join(', '))).join(', ')
  );
}
