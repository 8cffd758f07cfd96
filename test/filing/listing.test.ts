import { expect, it } from 'vitest';
import { elided } from '@main/filing/listing';
import { range } from '@main/numeric/lists';

const shown = (count, turn) =>
  elided(
    range(1, count).map((year) => [String(year)]),
    turn,
  ).join(' ');

it('a long listing keeps its ends and the years around the end of the term', () => {
  expect(shown(50, 20)).toBe('1 2 3 4 5 6 7 8 … 19 20 21 22 23 … 43 44 45 46 47 48 49 50');
  expect(shown(50, 11)).toBe('1 2 3 4 5 6 7 8 9 10 11 12 13 14 … 43 44 45 46 47 48 49 50');
  expect(shown(31, 20)).not.toContain('…');
});
