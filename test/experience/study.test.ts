import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { poissonInterval } from '@main/experience/statistics';
import { outcomeFor } from '@main/experience/study';
import { readRecord } from '@main/export/record/read';
import { verifyPdf } from '@main/export/record/verify';
import { BUNDLED_TABLES } from '@main/mortality/bundled';
import { extendedTable } from '@main/mortality/extension';
import { commandIn } from '../support/command';
import { layoutFaults } from '../support/page-layout';
import { pdfText } from '../support/pdf';
import { hasShared, SHARED } from '../support/shared';
import { POLICIES, RIGHT } from './support';

const study = (flags) => commandIn().run(`experience ${POLICIES} ${flags}`);

it('graduates by Whittaker–Henderson', () => {
  const { series } = JSON.parse(study(`${RIGHT.flags} --json`).stdout);
  RIGHT.series.forEach(({ sex, firstAge, qx }, place) => {
    expect(series[place]).toMatchObject({ sex, firstAge, qx: { length: qx.length } });
    qx.forEach((q, row) => expect(series[place].qx[row] / q).toBeCloseTo(1, 8));
  });
});

it.skipIf(!hasShared)('finds the λ that the R package WH publishes', () => {
  const { stdout } = commandIn().run(`experience ${join(SHARED, 'cases/experience/totals.csv')} --json`);
  expect(Math.abs(JSON.parse(stdout).series[0].lambda - 9327)).toBeLessThan(1);
});

it('needs a period for policies, and says when λ reaches its bound', () => {
  expect(study('')).toMatchObject({ status: 2, stderr: expect.stringContaining('--from DATE') });
  expect(study('--from 2020-01-01 --to 2024-12-31').stderr).toContain('reached its upper bound');
});

it('has the exact Poisson limits of the statistical tables', () =>
  expect([0, 10].flatMap(poissonInterval).map((it) => it.toFixed(3))).toEqual([
    '0.000',
    '3.689',
    '4.795',
    '18.390',
  ]));

const totals = { sex: 'male', firstAge: 40, exposure: [5000, 5000], events: [70, 80] };

it('weighs thin data against a standard table, and adds the margin', () => {
  const standard = { name: 'Level', firstAge: 39, qx: [0, 0, 0].fill(1 - Math.exp(-0.01)) };
  const { rates, table } = outcomeFor(totals, { method: 'credibility', margin: 0.1 }, { standard }).made;
  const weight = Math.sqrt(150 / (1.6448536 / 0.05) ** 2);
  expect(rates.credibility.weight).toBeCloseTo(weight, 7);
  expect(table.qx[0]).toBeCloseTo(1.1 * (1 - Math.exp(-0.01 * (1 + 0.5 * weight))), 9);
});

it('refuses to graduate deaths at one age', () =>
  expect(outcomeFor({ ...totals, events: [3, 0] }, {}, {}).problems[0].message.en).toMatch(/two ages/));

it('extends a table that follows a law by that very law', () => {
  const q = (age) => 1 - Math.exp(-5e-5 * Math.exp(0.09 * age));
  const { qx, notes } = extendedTable(
    { firstAge: 0, qx: Array.from({ length: 71 }, (_, age) => q(age)) },
    'gompertz',
  );
  expect([qx.length, qx[70], qx[120]]).toEqual([121, q(70), 1]);
  expect(qx[95]).toBeCloseTo(q(95), 6);
  expect(notes[0].en).toContain('from age 71');
});

it.each([
  ['russia-2019-male', 67.74],
  ['russia-2019-female', 78.17],
  ['russia-2023-male', 67.26],
  ['russia-2023-female', 79.04],
])('%s has the life expectancy that the UN publishes', (id, years) => {
  let alive = 1;
  const expectancy = BUNDLED_TABLES.get(id).table.qx.reduce((sum, q) => sum + (alive *= 1 - q), 0.5);
  // The open group lives longer than the half year that closure gives it.
  expect(Math.abs(expectancy - years)).toBeLessThan(0.06);
});

describe.each([
  ['ru', '--extension kannisto --margin 0.1', /Уиттекера/],
  ['en', '--extension standard', /Whittaker/],
  ['en', '--method credibility', /credibility/],
])('a filing in %s on a table made with %s', (language, flags, method) => {
  function filing(document = {}) {
    const { folder, run } = commandIn();
    run(`experience ${POLICIES} --from 2020-01-01 --to 2024-12-31 --standard russia-2019 ${flags} -o own.json`);
    const mortality = JSON.parse(readFileSync(join(folder, 'own.json'), 'utf8'));
    const product = {
      format: 1,
      name: 'Term',
      basis: { interest: 0.04, mortality, deathPayment: { at: 'death' } },
      programmes: [{ id: 'term', benefits: [{ kind: 'death' }], ages: { from: 30, to: 40 } }],
      document: { language, ...document },
    };
    writeFileSync(join(folder, 'product.json'), JSON.stringify(product));
    const { stdout, stderr } = run('filing product.json -o filing.pdf');
    expect(stderr).toBe('');
    return { stdout, bytes: readFileSync(join(folder, 'filing.pdf')) };
  }

  it('prints the study, and says that the file carries its totals', async () => {
    const { stdout, bytes } = filing();
    expect(stdout).toContain('experience study');
    expect(await pdfText(bytes)).toMatch(method);
    expect(await layoutFaults(bytes)).toEqual([]);
    expect((await verifyPdf(bytes)).differences).toEqual([]);
  });

  if (flags === '--extension standard')
    it('says that the search for λ ended at its bound', async () =>
      expect(await pdfText(filing().bytes)).toMatch(/reached\s+its\s+upper\s+bound/));

  if (language === 'ru')
    it('carries no totals when the section is off', async () => {
      const { product } = await readRecord(filing({ sections: { experience: false } }).bytes);
      expect(Object.keys(product.basis.mortality.male)).toEqual(expect.not.arrayContaining(['study']));
    });
});
