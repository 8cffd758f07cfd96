import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { templateProduct } from '@main/product/templates';
import { commandIn } from '../support/command';
import { pdfText } from '../support/pdf';
import { productWith } from '../support/products';
import { removeScratchFolders } from '../support/scratch';

const { folder, run } = commandIn({
  'p.json': templateProduct('death-cover', 'ru'),
  'small.json': productWith({
    programme: { id: '=1+1', ages: { from: 59, to: 60 }, terms: [{ toAge: 60 }], frequencies: ['single'] },
  }),
  'rising.json': productWith({ basis: { mortality: { male: { firstAge: 49, lx: [82551, 100000, 81546] } } } }),
  'old.pdf': 'an earlier filing',
});
const QUOTE = 'quote p.json --programme term --life male:40 --term 10 --frequency 12';

afterAll(removeScratchFolders);

describe('the command line', () => {
  it('quotes unrounded JSON, and text in either language', () => {
    const quote = JSON.parse(run(`${QUOTE} --sum 1000000 --json`).stdout);
    expect(quote.gross).toBeCloseTo(890.432119, 6);
    expect(quote.instalmentFactor).toBeCloseTo(91.9131393, 7);
    expect(run(QUOTE).stdout).toMatch(/Gross premium \(one instalment\) +0\.000890432/);
    expect(run(`${QUOTE} --language ru`).stdout).toMatch(/Брутто-взнос \(один взнос\) +0,000890432/);
  });

  it('lists every cell as CSV or JSON', () => {
    const { rates } = JSON.parse(run('rates small.json --json').stdout);
    expect(rates.map(({ lives, net }) => `${lives} ${net === null}`)).toEqual([
      'male:59 false',
      'male:60 true',
      'female:59 false',
      'female:60 true',
    ]);
    expect(rates[0].net).toBeCloseTo((69265 - 67516) / 69265 / 1.05, 14);
    const lines = run('rates small.json').stdout.split('\n');
    expect(lines[0]).toMatch(/^programme,lives,term,paying,frequency,net,gross/);
    expect(lines[2]).toMatch(/^'=1\+1,male:60,to:60,,single,,/);
  });

  it('writes a filing', async () => {
    expect(run('filing p.json -o new.pdf')).toMatchObject({ status: 0, stderr: '' });
    expect(await pdfText(readFileSync(join(folder, 'new.pdf')))).toContain('ООО «Пример-Жизнь»');
  });

  it.each([
    ['filing rising.json -o old.pdf', 1, 'rising.json: basis.mortality.male.lx: lx rises at age 50'],
    ['filing p.json -o nowhere/a.pdf', 1, 'Cannot write nowhere/a.pdf: no such file or folder.'],
    ['rates absent.json', 1, 'Cannot read absent.json: no such file or folder.'],
    [`${QUOTE} --paying 11`, 1, 'p.json: --paying: The paying term'],
    [`${QUOTE} --programme none`, 1, 'no programme "none"; it has term, whole-life.'],
    [`${QUOTE} --frequency 3`, 2, 'Expected one of single, 1, 2, 4, 12'],
    [`${QUOTE} --sum 100,000`, 2, 'no commas'],
    ['quote p.json --language ru', 2, 'не указан обязательный параметр'],
    ['filing p.json -o a.txt', 2, 'must end in .pdf'],
    ['', 2, 'Usage: tarifnik'],
  ])('refuses "%s" with status %d and changes no file', (line, status, message) => {
    const before = readdirSync(folder);
    const result = run(line);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/\n\s+at /);
    expect(readdirSync(folder)).toEqual(before);
    expect(readFileSync(join(folder, 'old.pdf'), 'utf8')).toBe('an earlier filing');
  });

  it.each(['--help', 'quote --help', 'filing --help', 'rates --help'])(
    'answers %s in both languages',
    (line) => {
      expect(run(line)).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage:') });
      expect(run(`--language ru ${line}`).stdout).toContain('Параметры:');
    },
  );
});
