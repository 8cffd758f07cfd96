// Columns, rows and tables that look like what is wanted, in the layouts of those who publish them.

import { afterAll, describe, expect, it } from 'vitest';
import { sheetsOf, tablesIn, tablesNamed } from '@main/import';
import { readScale } from '@main/import/reading/scale';
import { commandIn } from '../support/command';
import { removeScratchFolders } from '../support/scratch';
import { MEN, readAll, readOne, WOMEN } from '../support/tables';

afterAll(removeScratchFolders);

const AGES = [...Array(100).keys()];
const q = (age, alive = MEN) => 1 - alive[age + 1] / alive[age];
const byAge = (head, row, ages = AGES) =>
  [head, ...ages.map((age) => [age, row(age)].flat().join(',')), ''].join('\n');

describe('a column that falls with age', () => {
  const expectancy = (age) => (MEN.slice(age).reduce((sum, lx) => sum + lx) / MEN[age] - 0.5).toFixed(2);
  const personYears = (age) => Math.round((MEN[age] + MEN[age + 1]) / 2);

  it.each([
    [expectancy, /life expectancy/],
    [personYears, /person-years/],
  ])('is not suggested for survivors, and is doubted as such: %o', async (column, doubt) => {
    const content = byAge('age,A', column);
    expect((await readOne(content)).question).toMatchObject({ answer: 'column', likely: undefined });
    expect((await readOne(content, { answers: { column: 'lx' } })).warnings.join()).toMatch(doubt);
  });

  it('is suggested for survivors where a table starts at an adult age', async () => {
    const content = byAge('age,A', (age) => MEN[age], AGES.slice(18));
    expect((await readOne(content)).question.likely).toBe('lx');
    expect((await readOne(content, { answers: { column: 'lx' } })).warnings).toEqual([]);
  });

  it('may be De Moivre’s survivors', async () =>
    expect((await readOne(byAge('age,lx', (age) => 95 - age, AGES.slice(0, 96)))).warnings.join()).not.toMatch(
      /expectancy/,
    ));
});

it.each([
  [(age) => q(age).toFixed(2), /Nobody dies at ages 1 to \d\d,/],
  [(age) => Math.min(q(age), 0.02 + age / 1e5).toFixed(5), /oldest ages/],
])('doubts rates that no population has: %o', async (rate, doubt) =>
  expect((await readOne(byAge('age,qx', rate))).warnings.join()).toMatch(doubt),
);

it('says nothing of the zeros that fill a column after q = 1', async () =>
  expect((await readOne(byAge('age,qx', (age) => (age < 90 ? q(age) : Number(age === 90))))).findings).toEqual(
    [],
  ));

it('lets --column answer for unnamed rates without recasting the survivors beside them', () => {
  const { run } = commandIn({ 'two.csv': byAge('age,A,B', (age) => [q(age), MEN[age]]) });
  const [rates, survivors] = JSON.parse(run('table two.csv --column qx --json').stdout).series;
  expect([rates.pricedBy, survivors.pricedBy, survivors.lx[40]]).toEqual(['qx', 'lx', MEN[40]]);
});

it('takes whole survivors for no more precise when they are padded with zeros', async () => {
  const exact = (age) => 1e5 * Math.exp(-0.0005 * age - 0.0007 * (Math.exp(0.088 * age) - 1));
  const row = (age) => [`${Math.round(exact(age))}.00`, (1 - exact(age + 1) / exact(age)).toFixed(6)];
  expect((await readOne(byAge('age,lx,qx', row))).errors).toEqual([]);
});

it('interpolates to as many decimals as a padded column shows', async () => {
  const { lx } = await readOne('age,lx\n0,1000.00\n1,1.00\n2,500.00\n', {
    repairs: [{ kind: 'interpolate', age: 1 }],
  });
  expect(lx[1]).toBe(707.11);
});

it('reads a column named in words to the left of the ages', async () => {
  const { lx } = await readOne(
    ['Число доживших;Возраст', ...AGES.map((age) => `${MEN[age]};${age}`), ''].join('\n'),
  );
  expect(lx).toEqual(MEN.slice(0, 100));
});

it('suggests the unit of a nineteenth-century table by its old ages', async () => {
  const perMille = (age) => (1000 * (q(age) + 0.02)).toFixed(2);
  expect((await readOne(byAge('age,qx', perMille))).question.likely).toBe('per-mille');
});

it('takes "Death rates" in a title for mx, though the file is named Mx', async () => {
  const rows = AGES.map((age) => `  2019  ${age}  ${q(age, WOMEN).toFixed(6)}  ${q(age).toFixed(6)}`);
  const content = ['Ruritania, Death rates (period 1x1)', '', 'Year  Age  Female  Male', ...rows, ''].join(
    '\n',
  );
  const [, men] = await readAll(content, { name: 'Mx_1x1.txt' });
  expect(men.qx[90]).toBeCloseTo(q(90) / (1 + q(90) / 2), 5);
});

it.each([
  ['in a column of their own', ['0,(週),100000', '1,,99900', '4,,99850', '2,(月),99800', '6,,99700']],
  ['as a letter', ['0M,,100000', '1M,,99850', '6M,,99700']],
])('passes over the first year’s weeks and months, named %s', async (_, infancy) => {
  const table = await readOne(byAge(['age,,lx', ...infancy].join('\n'), (age) => ['', MEN[age]]));
  expect([table.errors, table.lx]).toEqual([[], MEN.slice(0, 100)]);
});

it('names a table by the words that its columns share, and still finds it by its range', async () => {
  const pair = (rate) => [rate.toFixed(6), (1 - rate).toFixed(6)];
  const content = byAge('age,qx_non_smoker,px_non_smoker,qx_smoker,px_smoker', (age) => [
    ...pair(q(age)),
    ...pair(1.5 * q(age)),
  ]);
  const all = tablesIn(await sheetsOf(Buffer.from(content)), 'rates.csv', {});
  expect(all.map(({ label }) => label)).toEqual(['non smoker', 'smoker']);
  expect(tablesNamed(all, 'smoker')).toEqual([all[1]]);
  expect(tablesNamed(all, 'rates (A2:C101)')).toEqual([all[0]]);
});

it.each([
  [
    'CP949',
    '연령,기대여명(남자),생존자(남자)',
    'bfacb7c92cb1e2b4ebbfa9b8ed28b3b2c0da292cbbfdc1b8c0da28b3b2c0da29',
  ],
  ['Shift JIS', '年齢,平均余命(男),生存数(男)', '944e97ee2c95bd8bcf975d96bd28926a292c90b691b6909428926a29'],
])('reads a file saved in %s', async (_, __, head) => {
  const body = byAge('', (age) => [(70 - 0.6 * age).toFixed(2), MEN[age]]);
  const table = await readOne(Buffer.concat([Buffer.from(head, 'hex'), Buffer.from(body)]));
  expect([table.sex, table.lx[40]]).toEqual(['male', MEN[40]]);
});

describe('XTbML', () => {
  const cells = (pairs) => `<Axis>${pairs.map(([key, value]) => `<Y t="${key}">${value}</Y>`).join('')}</Axis>`;
  const table = (description, values, axes = ['Age']) =>
    `<Table><MetaData><TableDescription>${description}</TableDescription>${axes.map((it) => `<AxisDef id="${it}"/>`).join('')}</MetaData><Values>${values}</Values></Table>`;
  const file = (name, tables, provider = '') =>
    `<XTbML><ContentClassification><ProviderName>${provider}</ProviderName><ContentType>Population Mortality</ContentType><TableName>${name}</TableName></ContentClassification>${tables.join('')}</XTbML>`;
  const yearly = (from, to) => cells(AGES.slice(from, to).map((age) => [age, q(age)]));

  it('joins the pieces of an abridged table', async () => {
    const group = (age, width) => [age, 1 - MEN[age + width] / MEN[age]];
    const fifths = AGES.filter((age) => age > 0 && age % 5 === 0).map((age) => group(age, 5));
    const content = file('Males', [
      table('Males. Minimum Age: 0 Maximum Age: 1', cells([group(0, 1), group(1, 4)])),
      table('Males. Minimum Age: 5 Maximum Age: 95', cells(fifths)),
    ]);
    const { lx } = await readOne(content, { answers: { column: 'nqx', expand: 'constant-force' } });
    for (const age of [1, 5, 60]) expect(lx[age] / lx[0]).toBeCloseTo(MEN[age] / MEN[0], 9);
  });

  it.each([
    ['Employees', 'Retirees'],
    ['Работники', 'Пенсионеры'],
  ])('keeps apart tables of different lives whose ages meet: %s and %s', async (young, old) => {
    const content = file('Males', [table(young, yearly(18, 60)), table(old, yearly(60, 100))]);
    expect((await readAll(content)).map(({ label }) => label)).toEqual([young, old]);
  });

  it('doubts the order of the CMI’s select rates until it is told', async () => {
    const rows = AGES.slice(20, 70).map(
      (age) =>
        `<Axis t="${age}">${cells([
          [1, q(age) / 2],
          [2, q(age) / 1.25],
        ])}</Axis>`,
    );
    const tables = [table('Select', rows.join(''), ['Age', 'Duration']), table('Ultimate', yearly(20, 100))];
    const content = file('Assured males', tables, 'Continuous Mortality Investigation');
    expect((await readOne(content)).warnings.join()).toContain('--ages attained');
    const { series, warnings } = await readOne(content, { answers: { ages: 'attained' } });
    expect(warnings).toEqual([]);
    expect(series.select.qx[20][1]).toBeCloseTo(q(41) / 1.25, 12);
  });

  it('takes factors for no scale of improvement', async () => {
    const scale = async (name, answers) => {
      const content = file(name, [table(name, cells(AGES.map((age) => [age, 0.9])))]);
      return readScale(tablesIn(await sheetsOf(Buffer.from(content)), 't.xml', {}, 'scale')[0], answers);
    };
    await expect(scale('Scale X, factoring-out factors', { unit: 'percent' })).rejects.toThrow(
      /no improvement scale/,
    );
    await expect(scale('Scale X', { unit: 'fraction' })).rejects.toThrow(/more than half/);
    expect((await scale('Scale X improvement factors', { unit: 'percent' })).rates[40]).toEqual([0.009]);
  });
});
