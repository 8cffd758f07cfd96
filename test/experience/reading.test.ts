import { readFileSync } from 'node:fs';
import * as XLSX from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { csv, HEADS, POLICIES, readRecords, RIGHT, ROWS } from './support';

function expectRight({ totals, rejected }) {
  expect(rejected).toEqual([]);
  RIGHT.series.forEach(({ sex, firstAge, exposure, events }) => {
    const own = totals.find((it) => it.sex === sex);
    const part = (values) => values.slice(firstAge - own.firstAge).slice(0, exposure.length);
    expect(part(own.events)).toEqual(events);
    part(own.exposure).forEach((years, row) => expect(years).toBeCloseTo(exposure[row], 9));
  });
}

const dated = (spell) =>
  ROWS.map((row) => row.map((cell) => (/^\d\d\.\d\d\./.test(cell) ? spell(...cell.split('.')) : cell)));
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const ENGLISH = { м: 'Male', ж: 'Female', смерть: 'Death', расторжение: 'Lapsed', действует: 'In force' };
const english = (rows) => [
  ['PolicyNo', 'Gender', 'DOB', 'IssueDate', 'ExitDate', 'Status'],
  ...rows.map((row) => row.map((cell) => ENGLISH[cell.toLowerCase()] ?? cell)),
];
const workbook = (bookType) => {
  const book = XLSX.utils.book_new();
  const rows = dated((day, month, year) => ({
    t: 'n',
    z: 'dd.mm.yyyy',
    v: Date.UTC(year, month - 1, day) / 864e5 + 25569,
  }));
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet([['Реестр договоров'], [], HEADS, ...rows]));
  return XLSX.write(book, { type: 'buffer', bookType, bookSST: true });
};

describe('exposure and deaths are right', () =>
  it.each([
    ['as exported', () => readFileSync(POLICIES)],
    ['in UTF-16 with tabs', () => Buffer.from(`\ufeff${csv([HEADS, ...ROWS], '\t')}`, 'utf16le')],
    ['in English with American dates', () => csv(english(dated((d, m, y) => `${+m}/${+d}/${y}`)), ',')],
    ['with ISO dates and times', () => csv([HEADS, ...dated((d, m, y) => `${y}-${m}-${d} 00:00:00`)])],
    ['with months in words', () => csv(english(dated((d, m, y) => `${d}-${MONTHS[m - 1]}-${y}`)), '|')],
    ['with years of two digits', () => csv([HEADS, ...dated((d, m, y) => `${d}.${m}.${y.slice(2)}`)])],
    ['with the columns reversed', () => csv([HEADS, ...ROWS].map((row) => row.toReversed()))],
    ['from xlsx under a title', () => workbook('xlsx')],
    ['from xls', () => workbook('biff8')],
  ])('%s', async (_, content) => expectRight(await readRecords(content()))));

const few = (...rows) => csv([HEADS, ...rows.map((row) => row.split(';'))]);

it('counts both end days, and keeps a leap birthday on the 28th', async () => {
  const { totals } = await readRecords(few('1;М;29.02.1980;27.02.2021;28.02.2021;смерть'));
  expect(totals).toEqual([{ sex: 'male', firstAge: 40, exposure: [1 / 365, 1 / 365], events: [0, 1] }]);
});

it('lists each row that cannot be right, and counts the rest', async () => {
  const { rejected, facts } = await readRecords(
    few(
      '1;М;15.01.1980;15.01.2020;;действует',
      '2;Ж;15.01.1980;15.01.2021;14.01.2021;смерть',
      '3;Ж;15.01.2030;15.01.2031;;действует',
      '1;М;15.01.1980;15.01.2020;;действует',
      '5;М;31.02.1980;15.01.2020;;действует',
      '6;Ж;15.01.1980;15.01.2020;;смерть',
    ),
  );
  expect(rejected.map(({ fault, rows }) => `${fault} ${rows}`)).toEqual([
    'end-before-start 3',
    'future-birth 4',
    'repeated 5',
    'bad-date 6',
    'no-end 7',
  ]);
  expect(facts.records).toEqual({ policies: 1, rejected: 5 });
});

it('asks about dates that can be read in two ways, and takes the answer', async () => {
  const file = few('1;М;01/01/1980;03/04/2021;05/04/2021;смерть');
  expect(await readRecords(file)).toMatchObject({ question: { about: 'dates' }, totals: [] });
  const days = async (dates) => Math.round(365 * (await readRecords(file, { dates })).totals[0].exposure[0]);
  expect([await days('dmy'), await days('mdy')]).toEqual([3, 62]);
});

it('asks which of 0 and 1 is a man', async () => {
  const file = csv([HEADS, ...ROWS.map((row) => row.with(1, /м/i.test(row[1]) ? '0' : '1'))]);
  expect((await readRecords(file)).question.about).toBe('sexes');
  expectRight(
    await readRecords(file, {
      sexes: [
        ['0', 'male'],
        ['1', 'female'],
      ],
    }),
  );
});

it('counts another outcome as a risk', async () => {
  const file = few(
    '1;М;15.01.1980;15.01.2020;20.06.2022;Инвалидность',
    '2;М;15.01.1980;15.01.2020;20.06.2021;смерть',
  );
  const { totals, risk } = await readRecords(file, { events: ['инвалидность'] });
  expect([risk, totals[0].firstAge, totals[0].events]).toEqual([true, 40, [0, 0, 1]]);
});

it('warns when the records stop long before the period does', async () =>
  expect(
    (await readRecords(readFileSync(POLICIES), { to: '2026-06-30' })).notes.map(({ en }) => en).join(),
  ).toContain('end the period there too'));
