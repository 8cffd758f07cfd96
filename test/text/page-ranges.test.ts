import { expect, it } from 'vitest';
import { pagesIn } from '@main/text/page-ranges';

it.each([
  ['', [1, 2, 3, 4]],
  ['1–2, 4', [1, 2, 4]],
  ['3-', [3, 4]],
  ['0', undefined],
  ['2-9', undefined],
  ['3-1', undefined],
  ['two', undefined],
])('reads the pages "%s"', (text, pages) => expect(pagesIn(text, 4)).toEqual(pages));
