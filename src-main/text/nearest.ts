import { closest, distance } from 'fastest-levenshtein';

/** The known name that a mistyped or unfinished one probably meant. None, if nothing is near. */
export function nearestOf(typed: string, known: readonly string[]): string | undefined {
  const plain = (name: string) => name.toLowerCase().replace(/[_\s-]/g, '');
  const [wanted, names] = [plain(typed), known.map(plain)];
  const nearest = names.length > 0 ? closest(wanted, names) : '';
  if (distance(wanted, nearest) <= Math.max(wanted.length > 3 ? 2 : 1, wanted.length / 4))
    return known[names.indexOf(nearest)];
  const overlaps = (name: string) =>
    Math.min(name.length, wanted.length) > 3 && (name.includes(wanted) || wanted.includes(name));
  return known[names.findIndex(overlaps)];
}
