import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sheetsOf, tablesIn, tablesNamed } from '@main/import';
import { ROOT } from '../support/scratch';
import { MEN, readAll, readOne } from '../support/tables';

const bytesOf = (file) => readFileSync(join(ROOT, 'test', 'fixtures', 'awkward', file));
const read = (file, answers = {}) => readAll(bytesOf(file), { name: file, answers });
const CASES = JSON.parse(String(bytesOf('expected.json')));

/** In this file the suggested column is the trap. */
const ANSWERS = { '07-every-fifth-row.csv': { column: 'qx', expand: 'constant-force' } };

describe.each(CASES.filter(({ right }) => right.series.length > 0))('$file', ({ file, right }) =>
  it.each(right.series)('has the right series from age $firstAge', async (wanted) => {
    const all = await read(file, ANSWERS[file]);
    if (right.count) expect(all).toHaveLength(right.count);
    const name = wanted.label ?? wanted.labelContains ?? '';
    const table = all.find(({ label, sex }) => label.includes(name) && sex === wanted.sex);
    expect(table).toMatchObject({ firstAge: wanted.firstAge, errors: [] });
    for (const column of ['qx', 'lx'])
      for (const [age, value] of Object.entries(wanted[column] ?? {}))
        expect(table[column][age - table.firstAge] / value).toBeCloseTo(1, 2);
    if (wanted.lastAge) expect(table.series.rows.at(-1).age).toBe(wanted.lastAge);
    for (const [place, q] of Object.entries(wanted.select?.qx ?? {})) {
      const [age, years = 0] = place.match(/\d+/g).map(Number);
      const { firstAge, qx } = table.series.select;
      expect([qx[age - firstAge].length, qx[age - firstAge][years]]).toEqual([wanted.select.period, q]);
    }
  }),
);

const saidOf = (file, answers = {}) =>
  read(file, answers).then(
    (all) => all.flatMap((it) => [it.refused?.en, it.question?.text.en, it.errors, it.warnings]).join(' '),
    (error) => error.message,
  );

it.each([
  ['02-wrong-content-type.xml', {}, /not a mortality table/],
  ['03-multipliers.xml', {}, /not a mortality table/],
  ['07-every-fifth-row.csv', { column: 'nqx', expand: 'constant-force' }, /one-year|a fifth|qx/],
  ['19-days-taken-for-ages.csv', { column: 'lx' }, /days/],
])('doubts %s', async (file, answers, reason) => expect(await saidOf(file, answers)).toMatch(reason));

it('does not suggest nqx for one-year rates at every fifth age', async () =>
  expect(await saidOf('07-every-fifth-row.csv')).not.toMatch(/probably nqx/));

it('takes a capital Px for a derived column', async () =>
  expect((await read('16-projective-column.csv'))[0].warnings).toEqual([]));

it.each(['', 'n/a'])('says that a series starts late when its first row holds "%s"', async (first) => {
  const rows = MEN.map((lx, age) => `${age};${lx};${age === 0 ? first : lx}`);
  const [, late] = await readAll(['age;lx men;lx women', ...rows, ''].join('\n'));
  expect([late.firstAge, late.warnings.join()]).toEqual([1, expect.stringContaining('age 0')]);
});

it('reads a select table that has a row of units', async () => {
  const q = (age) => 1000 * (1 - MEN[age + 1] / MEN[age]);
  const rows = MEN.slice(20, 70).map((_, row) =>
    [20 + row, 0.5 * q(20 + row), 0.8 * q(21 + row), q(22 + row)].map((it) => Number(it.toFixed(3))).join(','),
  );
  const { series } = await readOne(['x,q[x],q[x]+1,qx+2', ',‰,‰,‰', ...rows, ''].join('\n'));
  expect(series.select.qx[20][0]).toBeCloseTo(q(40) / 2000, 6);
});

it('still finds a series by the label that the first release gave it', async () => {
  const file = '15-sub-table-names-lost.xml';
  const all = tablesIn(await sheetsOf(bytesOf(file)), file, {});
  expect(tablesNamed(all, 'Invented Pension Rates (A75:B157)').map(({ label }) => label)).toEqual([
    expect.stringContaining('Disabled'),
  ]);
});

it('takes the point for thousands where rates rise from 923 to 1.012', async () => {
  const rows = ['857', '923', '1.012', '1.109', '1.215'].map((rate, row) => `${58 + row};${rate}`);
  const { qx } = await readOne(['age;qx per 100000', ...rows, ''].join('\n'));
  expect(qx[2]).toBeCloseTo(0.01012, 12);
});
