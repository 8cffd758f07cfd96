import { range } from '../numeric/lists';
import type { PayingTerm, Term } from './schema';

/** «10», «10–15», «6–60 мес.», «до 60», «пожизненно» or «весь срок», in either language. */
export function readTerms(text: string): (Term | PayingTerm)[] | undefined {
  const [, from, to = from] = /^(\d{1,3})(?:\s*[-–—]\s*(\d{1,3}))?\s*(?:years?|года?|лет)?$/i.exec(text) ?? [];
  if (from) return Number(to) >= Number(from) ? range(Number(from), Number(to)) : undefined;
  const [, first, last = first] =
    /^(\d{1,4})(?:\s*[-–—]\s*(\d{1,4}))?\s*(?:m|mo|months?|м|мес|месяц(?:а|ев)?)\.?$/i.exec(text) ?? [];
  if (first)
    return Number(last) >= Number(first)
      ? range(Number(first), Number(last)).map((months) => ({ months }))
      : undefined;
  const [, toAge] = /^(?:to(?: age)?|до):?\s*(\d+)\s*(?:лет|года)?$/i.exec(text) ?? [];
  if (toAge) return [{ toAge: Number(toAge) }];
  if (/^((for )?life|пожизн\S*)$/i.test(text)) return ['life'];
  return /^((whole )?term|весь( срок)?)$/i.test(text) ? ['term'] : undefined;
}
