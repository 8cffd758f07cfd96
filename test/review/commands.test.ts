import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { templateProduct } from '@main/product/templates';
import { commandIn } from '../support/command';
import { pricingOf, productWith } from '../support/products';
import { removeScratchFolders } from '../support/scratch';

afterAll(removeScratchFolders);

const poppler = (folder, program, ...args) =>
  execFileSync(program, args, { cwd: folder, encoding: 'utf8', maxBuffer: 1e8 });
const textOf = (folder) => poppler(folder, 'pdftotext', 'p.pdf', '-').replace(/\s+/g, ' ');

describe('an error of the review', () => {
  const cut = (document = {}) =>
    productWith({
      basis: { mortality: { male: { firstAge: 0, qx: Array(60).fill(0.01) } } },
      programme: { ages: { from: 50, to: 50 }, terms: [10], frequencies: ['single'] },
      document: { language: 'en', ...document },
    });

  it('fails the check and stops every filing, but no figure', () => {
    const { run, folder } = commandIn({ 'p.json': cut() });
    const { status, stdout } = run('check p.json --json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).findings[0]).toEqual({
      code: 'table-ends-early',
      severity: 'error',
      path: 'basis.mortality.male',
      message: expect.stringContaining('59'),
    });
    for (const line of [
      'rates p.json',
      'quote p.json --programme p --life male:50 --term 10 --frequency single',
    ])
      expect(run(line)).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/\d/),
        stderr: expect.stringContaining('table-ends-early'),
      });
    expect(run('quote p.json --programme p --life male:40 --term 10 --frequency single')).toMatchObject({
      status: 0,
      stderr: expect.not.stringContaining('table-ends-early'),
    });
    for (const file of ['p.pdf', 'p.docx', 'p.xlsx']) {
      expect(run(`filing p.json -o ${file}`)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('table-ends-early'),
      });
      expect(existsSync(join(folder, file))).toBe(false);
    }
  });

  it('passes with a reason, which the filing prints', () => {
    const accepted = [
      { code: 'table-ends-early', reason: 'The scheme closes at sixty.' },
      { code: 'loss', reason: 'No longer true.' },
    ];
    const { run, folder } = commandIn({ 'p.json': cut({ accepted }) });
    expect(['check p.json', 'filing p.json -o p.pdf', 'verify p.pdf'].map((line) => run(line).status)).toEqual([
      0, 0, 0,
    ]);
    expect(textOf(folder)).toContain('The scheme closes at sixty.');
    expect(textOf(folder)).not.toContain('No longer true.');
  });
});

describe('what a filing carries', () => {
  const product = { $schema: '/home/anna/product.schema.json', ...templateProduct('endowment', 'en') };
  product.programmes[0].ages = { from: 40, to: 41 };
  Object.assign(product.profitTest, { earnedInterest: 0.08765, targetMargin: 0.1357 });
  const filed = (sections, file) => {
    const { run, folder } = commandIn({
      'p.json': { ...product, document: { ...product.document, sections } },
    });
    const { stdout } = run(`filing p.json -o ${file}`);
    if (file !== 'p.pdf')
      return {
        stdout,
        inside: Object.values(unzipSync(readFileSync(join(folder, file))))
          .map((it) => strFromU8(it))
          .join(),
      };
    expect(run('verify p.pdf').status).toBe(0);
    poppler(folder, 'pdfdetach', '-save', '1', '-o', 'inside', 'p.pdf');
    return { stdout, inside: readFileSync(join(folder, 'inside'), 'utf8') + textOf(folder) };
  };
  const SECRET = /(?<![\d.])(0\.08765|8\.765)(?!\d)/;

  it.each(['p.pdf', 'p.docx', 'p.xlsx'])('%s has the profit assumptions only if they are printed', (file) => {
    expect(filed({}, file).inside).toMatch(SECRET);
    const { inside } = filed({ profit: false, sensitivity: false }, file);
    expect(inside).not.toMatch(SECRET);
    expect(inside).not.toMatch(/profitTest|targetMargin|home\/anna/);
  });

  it('is said at export', () =>
    expect(filed({ profit: false, sensitivity: false }, 'p.pdf').stdout).toContain(
      'Left out: the profit test and sensitivity.',
    ));
});

describe('the pages', () => {
  // Under a constant q of 0.25 the expectancy is 0.75 / 0.25 + 0.5. The ten-year deaths are 1 − 0.75¹⁰ and 1 − 0.8¹⁰.
  const table = (q, name) => ({ male: { name, firstAge: 0, qx: Array(121).fill(q) } });
  const { run, folder } = commandIn({
    'p.json': productWith({
      basis: { mortality: table(0.25, 'Insured lives, 2024') },
      programme: { ages: { from: 40, to: 41 }, terms: [10], frequencies: ['single'] },
      requirements: [
        { name: 'Act 7', date: '2026-03-01', rows: [{ amount: 'death', ages: { to: 40 }, multiple: 1 }] },
      ],
      document: {
        language: 'en',
        reasons: { interest: 'Bonds yield more.' },
        comparison: table(0.2, 'Population'),
        actuary: { name: 'A. Reckoner', date: '2026-12-03' },
      },
    }),
  });
  beforeAll(() => expect(run('filing p.json -o p.pdf').stderr).toBe(''));

  it('give the facts and the reasons, the outcome of the requirements, and a signature before the appendices', () => {
    const text = poppler(folder, 'pdftotext', '-layout', 'p.pdf', '-').replace(/\s+/g, ' ');
    expect(text).toMatch(/2024 40 3\.5 4\.5 5\.7 /);
    expect(text).toMatch(
      /Bonds yield more\..*not an opinion.*Act 7.* 1 0 0 1 .*A\. Reckoner 3 December 2026.*Appendix 1/,
    );
  });

  it('compare with nothing once the comparison is cleared', () =>
    expect(pricingOf(productWith({ document: { comparison: {} } })).comparison).toBeUndefined());

  it('are tagged', () => {
    const structure = poppler(folder, 'pdfinfo', '-struct-text', 'p.pdf');
    expect(structure).toMatch(/H1 \(block\)\s+"1\. General provisions"/);
    expect(structure).toMatch(/Table.*?TR.*?TH.*?"Age".*?TR.*?TD/s);
    expect(structure).toContain('Formula');
    const file = readFileSync(join(folder, 'p.pdf'), 'latin1');
    expect(file).toMatch(/\/S\/Formula[^>]*\/Alt<FEFF00/);
    expect(file).toContain('/Lang (en');
  });
});
