import { afterAll, expect, it } from 'vitest';
import { commandIn } from '../support/command';
import { expectClose, productWith } from '../support/products';
import { removeScratchFolders } from '../support/scratch';
import { readAll, readOne } from '../support/tables';

afterAll(removeScratchFolders);

const rateAt = ({ firstAge, qx }, age) => qx[age - firstAge];
const BANDS = 'Возраст;Инвалидность, на 1000\n18–39;0,8\n40–59;2,5\n60 и старше;9\n';

/** In the layout of the Society of Actuaries, with invented figures. */
const xtbml = (type, ages, description = '') =>
  `<XTbML><ContentClassification><ContentType>${type}</ContentType><TableName>Invented - Male</TableName>
  <TableDescription>${description}</TableDescription></ContentClassification><Table><MetaData><ScalingFactor>0</ScalingFactor>
  <AxisDef><AxisName>Age</AxisName></AxisDef></MetaData><Values><Axis>${ages.map((age) => `<Y t="${age}">${age / 1e4}</Y>`).join('')}
  </Axis></Values></Table></XTbML>`;

it.each([
  ['bands with an open end', BANDS, { 18: 0.0008, 39: 0.0008, 40: 0.0025, 60: 0.009 }, 60, true],
  [
    'a first band «до 30»',
    'Заболеваемость на 100 000\nВозраст,Случаев\nдо 30,40\n30-49,150\n50-64,600\n',
    { 0: 0.0004, 29: 0.0004, 30: 0.0015 },
    64,
    false,
  ],
  [
    'ages from and to',
    'Incidence\nage,to,rate %\n20,29,0.1\n30,39,0.2\n40,49,0.4\n',
    { 29: 0.001, 30: 0.002 },
    49,
    false,
  ],
  [
    'a cause of death',
    'Смертность от несчастных случаев, ‰\nвозраст,qx\n30,1.1\n31,1.2\n32,1.2\n',
    { 31: 0.0012 },
    32,
    false,
  ],
  [
    'claim incidence',
    xtbml('Claim Incidence', [30, 31, 32], 'Rates per 1,000 lives'),
    { 31: 0.0031 },
    32,
    false,
  ],
  ['accidental death', xtbml('ADB, AD&amp;D', [1, 2, 3]), { 3: 0.0003 }, 3, false],
])('reads %s as the rates of a risk, and does not close them', async (_, text, rates, lastAge, open) => {
  const table = await readOne(text);
  expect(table.series).toMatchObject({ incidence: true, open });
  expect([table.errors, table.lx, table.series.rows.at(-1).age]).toEqual([[], [], lastAge]);
  for (const [age, rate] of Object.entries(rates)) expect(rateAt(table, age)).toBe(rate);
});

it('asks what lies between ages that skip', async () => {
  const text = xtbml('Claim Incidence', [22, 27, 32, 37]);
  expect((await readOne(text)).question.answer).toBe('between');
  const [bands, linear] = await Promise.all(
    ['bands', 'linear'].map((between) => readOne(text, { answers: { between } })),
  );
  expect([rateAt(bands, 26), rateAt(bands, 41), rateAt(bands, 42)]).toEqual([0.0022, 0.0037, undefined]);
  expect([rateAt(linear, 26), rateAt(linear, 38)]).toEqual([0.0026, undefined]);
});

it('asks for the unit of rates that are too high to be fractions', async () => {
  expect((await readOne('age,incidence\n30,0.5\n31,0.6\n32,0.7\n')).question.answer).toBe('unit');
});

it('names a gap between bands', async () => {
  expect((await readOne(BANDS.replace('40–59', '45–59'))).errors).toEqual(['Ages 40 to 44 are missing.']);
});

it('leaves mortality as it was, beside a risk or under a title that mentions one', async () => {
  const both = 'age,qx,disability\n30,0.001,0.002\n31,0.0011,0.002\n32,0.0012,0.003\n';
  expect((await readOne(both)).qx).toEqual([0.001, 0.0011, 0.0012]);
  expect((await readOne(both, { search: { incidence: true } })).qx).toEqual([0.002, 0.002, 0.003]);
  const [disabled] = await readAll('Disability pensioners\nage,qx\n30,0.01\n31,0.011\n32,0.012\n');
  expect(disabled.series.incidence).toBeUndefined();
});

it('serves a risk on the command line, and is refused as mortality', () => {
  const risks = [{ id: 'a', kind: 'cause', rates: { unisex: { file: 'bands.csv' } } }];
  const programme = {
    benefits: [{ kind: 'death' }, { kind: 'event', risk: 'a' }],
    ages: { from: 45, to: 45 },
    terms: [{ months: 6 }],
    frequencies: ['single'],
  };
  const { run } = commandIn({
    'bands.csv': BANDS,
    'risk.json': productWith({ basis: { risks, interest: 0, deathPayment: { at: 'death' } }, programme }),
    'wrong.json': productWith({ basis: { mortality: { male: { file: 'bands.csv' } } } }),
  });
  expect(JSON.parse(run('table bands.csv --json').stdout).series[0]).toMatchObject({
    kind: 'incidence',
    firstAge: 18,
  });
  run('table bands.csv -o again.csv');
  expect(JSON.parse(run('table again.csv --json').stdout).series[0]).toMatchObject({
    kind: 'incidence',
    open: true,
  });

  const quote = JSON.parse(
    run('quote risk.json --programme p --life male:45 --term 6m --frequency single --json').stdout,
  );
  expectClose(quote.parts[1].net, 0.0025 / 2);
  const [cell] = JSON.parse(run('rates risk.json --json --parts').stdout).rates;
  expect(cell.term).toBe('6m');
  expectClose(cell.parts[1].net, 0.0025 / 2);
  expect(run('rates risk.json --parts').stdout).toMatch(/loadedNet,net1,gross1,net2,gross2/);
  expect(run('rates wrong.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no readable mortality table'),
  });
});
