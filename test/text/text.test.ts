import { expect, it } from 'vitest';
import { toCsv } from '@main/text/csv';
import { safeFileName } from '@main/text/file-name';
import { parseTypedDate, years } from '@main/text/grammar';
import { fixed, parseTypedNumber, significant } from '@main/text/numbers';

it.each([
  [1.005, 2, '1.01'],
  [-2.5, 0, '−3'],
  [0.285 * 100, 0, '29'],
  [-0.00001, 2, '0.00'],
  [1234567.891, 1, '1,234,567.9'],
  [0.00049999, 3, '0.000'],
  [1e15, 2, '1,000,000,000,000,000.00'],
])('rounds %d to %d decimals half away from zero', (value, decimals, text) =>
  expect(fixed(value, decimals, 'en')).toBe(text),
);

it('writes Russian numbers', () => {
  expect(fixed(12345.5, 2, 'ru')).toBe('12\u00a0345,50');
  expect([100, 0.07 * 100, 2.7e-6].map((value) => significant(value, 'ru'))).toEqual(['100', '7', '0,0000027']);
  expect([1, 2, 5, 11, 21, 104, 112, 1.5].map((count) => years(count).ru.split('\u00a0')[1]).join(' ')).toBe(
    'год года лет лет год года лет года',
  );
});

it('reads typed numbers, and nothing else', () => {
  expect(['5,5', '5.5', ' 1 000 000 ', '−2', '1e-5', '5,'].map(parseTypedNumber)).toEqual([
    5.5, 5.5, 1e6, -2, 1e-5, 5,
  ]);
  for (const text of ['', '5 5', '1,2,3', '0x10', 'Infinity', '1e999'])
    expect(parseTypedNumber(text)).toBeUndefined();
});

it('reads the usual spellings of a date', () => {
  for (const text of ['01.12.2026', '1/12/2026', '2026-12-01', '«01» декабря 2026 г.', '1 Dec 2026'])
    expect(parseTypedDate(text)).toBe('2026-12-01');
  for (const text of ['31.02.2026', '1.12.26', '12/25/2026', 'soon'])
    expect(parseTypedDate(text)).toBeUndefined();
});

it('keeps text from becoming a formula in CSV, and numbers as numbers', () => {
  expect(toCsv([['=1+1', '@a', 'a,"b"', -1, null]])).toBe(`'=1+1,'@a,"a,""b""",-1,\n`);
});

it('makes any name a plain file name', () => {
  expect(['../a/b: «c»?', 'CON', '...'].map(safeFileName)).toEqual(['a b «c»', '_CON', '_']);
});
