import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { commandIn } from '../support/command';
import { pdfText } from '../support/pdf';
import { productWith } from '../support/products';
import { removeScratchFolders } from '../support/scratch';
import { MEN, misprintedTable } from '../support/tables';

const withFile = (male) => productWith({ basis: { mortality: { male } }, document: { language: 'en' } });
const { folder, run } = commandIn({
  'printed.txt': misprintedTable(),
  'mille.csv': 'age,qx\n60,20\n61,22\n62,25\n',
  'private.txt': 'Confidential heading\nage,lx\n0,100\n1,secret\n2,90\n3,80\n',
  'repaired.json': withFile({
    file: 'printed.txt',
    series: 'Мужчины',
    repairs: [{ kind: 'delete', age: 50 }],
    factor: 2,
  }),
  'misprinted.json': withFile({ file: 'printed.txt', series: 'Мужчины' }),
  'several.json': withFile({ file: 'printed.txt' }),
  'prying.json': withFile({ file: 'private.txt' }),
});

afterAll(removeScratchFolders);

it('prints the JSON and exits with 1 on an error finding', () => {
  const { status, stdout, stderr } = run('table printed.txt --json');
  const [men] = JSON.parse(stdout).series;
  expect(men).toMatchObject({
    label: 'Мужчины',
    sex: 'male',
    firstAge: 0,
    offers: [{ flag: '--repair delete:50' }, {}],
  });
  expect(men.findings[0]).toMatchObject({ severity: 'error', age: 50 });
  expect({ status, stderr }).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('printed.txt: "Мужчины": lx rises at age 50'),
  });
});

it('repairs on request, and writes a table that a product can hold', () => {
  expect(run('table printed.txt --series male --repair delete:50 -o men.json').status).toBe(0);
  expect(JSON.parse(readFileSync(join(folder, 'men.json'), 'utf8'))).toMatchObject({
    firstAge: 0,
    lx: MEN,
    notes: [{ en: expect.stringContaining('stray') }],
  });
});

it('names the flag that settles a question', () => {
  expect(run('table mille.csv')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--unit .*probably per-mille/),
  });
  expect(JSON.parse(run('table mille.csv --unit per-mille --json').stdout).series[0].qx).toEqual([
    0.02, 0.022, 0.025,
  ]);
});

it('prices from a file that a product names, and states its repair in the filing', async () => {
  const { net } = JSON.parse(
    run('quote repaired.json --programme p --life male:50 --term 1 --frequency single --json').stdout,
  );
  expect(net).toBeCloseTo((2 * (81546 - 80478)) / 81546 / 1.05, 14);
  run('filing repaired.json -o out.pdf');
  expect(await pdfText(readFileSync(join(folder, 'out.pdf')))).toContain(
    'Source: the file printed.txt. The row for age 50 (lx = 100,000) was deleted',
  );
});

it.each([
  ['misprinted.json', /file: printed.txt has an error at age 50 \(lx rises\)/],
  ['several.json', /series: printed.txt holds several tables/],
  ['prying.json', /private.txt has an error at age 1/],
])('refuses %s without quoting the named file', (product, message) => {
  const { status, stderr } = run(`rates ${product}`);
  expect({ status, stderr }).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(stderr).not.toMatch(/secret|Confidential|Женщины|82,?551/);
});

it('fits a law', () => {
  const { law, points } = JSON.parse(
    run('fit printed.txt --series male --repair delete:50 --law gompertz --from 50 --to 90 --json').stdout,
  );
  expect(law.law).toBe('gompertz');
  for (const { observed, fitted } of points) expect(Math.abs(fitted / observed - 1)).toBeLessThan(0.08);
});
