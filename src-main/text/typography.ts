import { NO_BREAK_SPACE } from './numbers';

/** A one-letter preposition or conjunction, alone or after an opening bracket or quote. */
const SHORT_WORD = String.raw`(?:^|[\s(\[«„“"])[авкосуиВКОСУИ]`;
const BEFORE_A_NUMBER = 'таблиц[аеыу]|приложени[еия]|раздел[еа]?|рисунке|Table|Figure|Appendix';

const ENDS_SHORT = new RegExp(`${SHORT_WORD}$`, 'u');
const UNBREAKABLE = new RegExp(
  String.raw` (?=[—=])|(?<=[№=]|${SHORT_WORD}|(?:^|[\s(])(?:${BEFORE_A_NUMBER})) |(?<=(?:^|[\s(])(?:до|от)) (?=\d|$)`,
  'gu',
);

/** A line must not end with such a word. */
export const endsInShortWord = (text: string): boolean => ENDS_SHORT.test(text);

/** Makes the spaces that must not break: after № and short prepositions, before a dash. */
export const tied = (text: string): string => text.replace(UNBREAKABLE, NO_BREAK_SPACE);
