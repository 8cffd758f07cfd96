import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as XLSX from '@e965/xlsx';
import { expect, it } from 'vitest';
import { templateProduct } from '@main/product/templates';
import { withValueAt } from '@main/text/paths';
import { commandIn } from '../support/command';
import { layoutFaults } from '../support/page-layout';
import { pdfText } from '../support/pdf';
import { ROOT } from '../support/scratch';

const example = templateProduct('death-cover', 'ru');
const dearer = withValueAt(example, ['loading', 'share'], 0.36);
const { folder, run } = commandIn({
  'old.json': example,
  'new.json': dearer,
  'loan.json': templateProduct('credit-life', 'en'),
});
const read = (name) => readFileSync(join(folder, name));

it('compares two products, and writes the note of changes', async () => {
  const { changes, all } = JSON.parse(run('compare old.json new.json --json -o note.pdf').stdout);
  expect(changes).toEqual([{ field: 'Loading › Share of the gross rate', before: '20%', after: '36%' }]);
  for (const move of [all.least, all.most]) expect(move).toBeCloseTo(0.8 / 0.64 - 1, 12);
  expect(await pdfText(read('note.pdf'))).toMatch(
    /СПРАВКА ОБ ИЗМЕНЕНИЯХ.*\+25,00 %.*Доля в брутто-ставке 20 % 36 %/s,
  );
  expect(await layoutFaults(read('note.pdf'))).toEqual([]);
});

it('matches programmes on request, and names the file that is at fault', () => {
  expect(JSON.parse(run('compare old.json new.json --programmes term=term --json').stdout).tables).toHaveLength(
    2,
  );
  expect(run('compare old.json new.json --programmes term=none')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^new\.json: /),
  });
});

it('puts a product on another’s basis only in the file that it is told to write', () => {
  expect(run('rebase old.json --basis new.json -o moved.json').stdout).toContain('+25.00%');
  expect([JSON.parse(read('moved.json')), JSON.parse(read('old.json'))]).toEqual([dearer, example]);
});

it('writes the filed rates as they are printed, with the filing’s fingerprint', async () => {
  for (const line of [
    'filing old.json -o old.pdf',
    'rates old.json -o rates.xlsx',
    'rates old.pdf -o rates.csv --csv excel-ru',
  ])
    expect(run(line).status).toBe(0);
  const rows = XLSX.utils.sheet_to_json(XLSX.read(read('rates.xlsx')).Sheets['Ставки']);
  expect(rows[0]).toMatchObject({
    programme: 'term',
    sex: 'male',
    age: 18,
    months: 12,
    gross: 0.21756,
    per: 100,
  });
  expect(await pdfText(read('old.pdf'))).toContain(rows[0].fingerprint);
  const lines = String(read('rates.csv')).trimEnd().split('\n');
  expect([lines.length, lines[0][0]]).toEqual([rows.length + 1, '\ufeff']);
  expect(lines[1]).toMatch(
    new RegExp(`^term;;male;18;1;12;;single;total;0,21756;0,17405;100;${rows[0].fingerprint}$`),
  );
});

it('gives each risk and each channel its own rows', () => {
  run('rates loan.json -o loan.csv');
  const rows = String(read('loan.csv'))
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
  expect(rows.slice(0, 3).map((row) => row[8])).toEqual(['death', 'disability', 'total']);
  expect(Number(rows[0][9]) + Number(rows[1][9])).toBeCloseTo(Number(rows[2][9]), 3);
  expect(new Set(rows.map((row) => row[1])).size).toBe(2);
});

it('keeps the decimals that a filing of the first release printed', async () => {
  const released = join(ROOT, 'test', 'fixtures', 'format-1', 'filing.pdf');
  run(`rates ${released} -o released.csv`);
  const text = await pdfText(readFileSync(released));
  const [gross, , , fingerprint] = String(read('released.csv')).split('\n')[1].split(',').slice(-4);
  expect(text).toContain(` ${gross.replace('.', ',')} `);
  expect(text).toContain(fingerprint);
});
