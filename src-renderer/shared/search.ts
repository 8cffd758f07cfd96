export const folded = (text: string): string => text.toLowerCase().replaceAll('ё', 'е');

/** The items whose text has a word starting with each word typed, in any order. */
export function matching<T>(items: readonly T[], typed: string, textOf: (item: T) => string): T[] {
  const wordsIn = (text: string) => folded(text).match(/[\p{L}\d]+/gu) ?? [];
  // A Russian word is found in any of its cases.
  const wanted = wordsIn(typed).map((word) => word.replace(/(?<=[а-я]{4})[аеиоуыэюяйь]{1,2}$/, ''));
  return items.filter((item) =>
    wanted.every((start) => wordsIn(textOf(item)).some((word) => word.startsWith(start))),
  );
}
