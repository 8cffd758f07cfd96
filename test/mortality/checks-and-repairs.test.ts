import { describe, expect, it } from 'vitest';
import { expandSurvivors, EXPANSIONS } from '@main/mortality/abridged';
import { derivedColumns } from '@main/mortality/derived';
import { offerRepairs } from '@main/mortality/repairs';
import { MEN, misprintedTable, readAll, readOne, WOMEN } from '../support/tables';

const csv = (head, rows) => `${head}\n${rows.map((row) => row.join(',')).join('\n')}\n`;
const ROWS = [...MEN.entries()];
const withQ = (change = (q) => q) =>
  ROWS.slice(0, -1).map(([age, lx]) => [age, lx, change(1 - MEN[age + 1] / lx, age).toFixed(5)]);
const onlyQ = (change) =>
  csv(
    'age,qx',
    withQ(change).map(([age, , q]) => [age, q]),
  );

describe('checks and the first repair offered', () => {
  it.each([
    [
      'a missing age',
      csv('age,lx', ROWS.toSpliced(30, 1)),
      'Age 30 is missing.',
      { kind: 'interpolate', age: 30 },
    ],
    [
      'a repeated row',
      csv('age,lx', ROWS.toSpliced(30, 0, ROWS[30])),
      'Age 30 is repeated.',
      { kind: 'drop-repeat', age: 30 },
    ],
    [
      'a misprinted age',
      csv('age,lx', ROWS.with(45, [54, MEN[45]])),
      'Age 45 is missing.',
      { kind: 'renumber' },
    ],
    [
      'a misprinted lx',
      csv('age,lx', ROWS.with(60, [60, 76516])),
      'lx rises at age 60',
      { kind: 'interpolate', age: 60 },
    ],
    [
      'q above 1',
      onlyQ((q, age) => (age === 70 ? 5.7 : q)),
      'q at age 70 is 5.7',
      { kind: 'interpolate', age: 70 },
    ],
    [
      'columns that disagree',
      csv(
        'age,lx,qx',
        withQ((q, age) => (age === 40 ? q + 0.0001 : q)),
      ),
      'At age 40 qx is 0.0063',
      {},
    ],
  ])('%s', async (_, content, message, repair) => {
    const { errors, series } = await readOne(content);
    expect(errors[0]).toContain(message);
    const [offer] = offerRepairs(series);
    expect(offer.repair).toMatchObject(repair);
    const mended = await readOne(content, { repairs: [offer.repair] });
    expect(mended.errors).toEqual([]);
    expect(mended.original).toEqual(series);
    expect(mended.series.notes).toEqual([offer.description]);
  });

  it('offers to delete the stray row before interpolating it', async () => {
    const tables = await readAll(misprintedTable());
    for (const [index, { series }] of tables.entries()) {
      const offers = offerRepairs(series);
      expect(offers.map(({ repair }) => repair)).toEqual([
        { kind: 'delete', age: 50 },
        { kind: 'interpolate', age: 50 },
      ]);
      expect(offers[0].after.rows.map(({ lx }) => lx)).toEqual([MEN, WOMEN][index]);
    }
  });

  it.each([
    ['a spike', onlyQ((q, age) => (age === 40 ? 10 * q : q)), /age 40 .* far above/],
    ['a dip', onlyQ((q, age) => (age === 40 ? q / 10 : q)), /age 40 .* far below/],
    ['a suspect unit', onlyQ((q) => q / 100), /lighter than usual/],
  ])('only warns of %s', async (_, content, message) => {
    expect(await readOne(content)).toMatchObject({ errors: [], warnings: [expect.stringMatching(message)] });
  });

  it('accepts a rough table whose q sometimes falls', async () => {
    expect(await readOne(onlyQ((q, age) => q * (age % 2 ? 0.9 : 1.1)))).toMatchObject({
      errors: [],
      warnings: [],
    });
  });

  it('prices by lx, unless rounding has made it too coarse', async () => {
    expect((await readOne(csv('age,lx,qx', withQ()))).series.pricedBy).toBe('lx');
    expect((await readOne('age,lx,qx\n108,3,0.5\n109,1,0.4\n110,1,0.7\n111,0,0.8\n')).series.pricedBy).toBe(
      'qx',
    );
  });
});

describe('an abridged table', () => {
  const ages = [30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85];
  const worstError = (method) =>
    Math.max(
      ...expandSurvivors(
        ages,
        ages.map((age) => MEN[age]),
        method,
      ).map((lx, row) => Math.abs(lx / MEN[30 + row] - 1)),
    );

  it.each(EXPANSIONS)('expanded by %s keeps its own ages and never rises', (method) => {
    const lx = expandSurvivors([0, 1, 5, 10], [1000, 900, 899, 500], method);
    expect([lx[0], lx[1], lx[5], lx[10]]).toEqual([1000, 900, 899, 500]);
    expect(lx).toEqual(lx.toSorted((one, other) => other - one));
  });

  it('is recovered best by the cubic', () => {
    expect(worstError('monotone-cubic')).toBeLessThan(0.004);
    expect(worstError('constant-force')).toBeGreaterThan(0.02);
  });
});

it('derives the columns of a small table as by hand', () => {
  const columns = derivedColumns({ firstAge: 0, lx: [100, 50] }, 1, 'uniform');
  const expected = {
    dx: [50, 50],
    Lx: [75, 25],
    Tx: [100, 25],
    ex: [1, 0.5],
    Dx: [100, 25],
    Nx: [125, 25],
    Sx: [150, 25],
    Cx: [25, 12.5],
    Mx: [37.5, 12.5],
    Rx: [50, 12.5],
  };
  for (const [name, values] of Object.entries(expected))
    expect(columns[name]).toEqual(values.map((value) => expect.closeTo(value, 10)));
});
