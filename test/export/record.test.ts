import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { encode } from 'fast-png';
import { beforeAll, describe, expect, it } from 'vitest';
import { readRecord } from '@main/export/record/read';
import { verifyPdf } from '@main/export/record/verify';
import { renderFiling } from '@main/files/filing-file';
import { BUNDLED_LIBRARY } from '@main/product/mortality-sources';
import { templateProduct } from '@main/product/templates';
import { InputError } from '@main/text/problem';
import { expectAnswers, mutatedData } from '../support/mutations';
import { seededRandom } from '../support/random';
import { MEN } from '../support/russia';
import { scratchFolder } from '../support/scratch';

const LOGO = `data:image/png;base64,${Buffer.from(encode({ width: 8, height: 4, data: new Uint8Array(128).fill(120) })).toString('base64')}`;
const template = templateProduct('death-cover', 'en');
const product = {
  ...template,
  programmes: [
    {
      id: 'term',
      benefits: [{ kind: 'death' }],
      ages: { from: 40, to: 42 },
      terms: [1, 5],
      frequencies: ['single'],
    },
  ],
  basis: { ...template.basis, deathPayment: { at: 'period-end', perYear: 1 } },
  document: { ...template.document, company: '<b>=1+1 }{ & Co', draft: true, logo: LOGO },
};

let folder, file;
const qpdf = (...args) => execFileSync('qpdf', args, { encoding: 'utf8', maxBuffer: 1e8 });
const attached = (name) => JSON.parse(qpdf(`--show-attachment=${name}`, file));

function withAttachment(name, data) {
  const [part, changed] = [join(folder, name), join(folder, 'changed.pdf')];
  writeFileSync(part, JSON.stringify(data));
  qpdf(file, '--add-attachment', part, `--key=${name}`, '--replace', '--', changed);
  return readFileSync(changed);
}

const differencesIn = async (bytes) => (await verifyPdf(bytes)).differences.map(({ en }) => en).join('\n');

beforeAll(async () => {
  folder = scratchFolder();
  writeFileSync((file = join(folder, 'filing.pdf')), await renderFiling(product, BUNDLED_LIBRARY));
});

describe('the PDF as PDF/A-3b', () => {
  it('declares itself, with an output intent, embedded fonts and related attachments', () => {
    expect(qpdf('--check', file)).toContain('No syntax or stream encoding errors');
    const objects = JSON.parse(qpdf('--json=2', '--json-key=qpdf', file)).qpdf[1];
    const all = Object.values(objects).map((it) => it.value ?? it.stream.dict);
    const at = (reference) => objects[`obj:${reference}`].value ?? objects[`obj:${reference}`].stream.dict;
    const catalog = at(objects.trailer.value['/Root']);
    expect(objects.trailer.value['/ID']).toHaveLength(2);
    expect(objects.trailer.value['/Encrypt']).toBeUndefined();
    expect(at(catalog['/Metadata'])['/Filter']).toBeUndefined();
    expect(at(catalog['/OutputIntents'][0])).toMatchObject({
      '/S': '/GTS_PDFA1',
      '/DestOutputProfile': expect.any(String),
    });
    expect(catalog['/AF'].map((it) => at(it)['/AFRelationship'])).toEqual(['/Source', '/Data']);
    for (const specification of catalog['/AF'].map(at)) {
      expect(specification['/UF']).toBe(specification['/F']);
      expect(at(specification['/EF']['/F'])).toMatchObject({
        '/Subtype': '/application/json',
        '/Params': { '/ModDate': expect.any(String) },
      });
    }
    const fonts = all.filter((it) => it?.['/Type'] === '/FontDescriptor');
    expect(fonts.length).toBeGreaterThan(1);
    for (const font of fonts) expect(font['/FontFile2']).toBeDefined();

    const metadata = execFileSync('pdfinfo', ['-meta', file], { encoding: 'utf8' });
    expect(metadata).toMatch(/<pdfaid:part>3<.*<pdfaid:conformance>B</s);
    expect(metadata).toContain('&lt;b&gt;=1+1 }{ &amp; Co');
  });

  it('prints the fingerprint and the draft mark, and holds the logo', () => {
    const text = execFileSync('pdftotext', ['-raw', '-f', '2', '-l', '2', file, '-'], { encoding: 'utf8' });
    expect(text).toContain(attached('results.json').fingerprint);
    expect(text.replace(/\s/g, '')).toContain('DRAFT');
    expect(execFileSync('pdfimages', ['-list', file], { encoding: 'utf8' })).toMatch(/image +8 +4/);
  });

  it('carries its tables and unrounded rates, and gives the same fingerprint again', async () => {
    expect(attached('product.json').basis.mortality.male.lx).toEqual(MEN);
    expect(attached('results.json').tables[0].net[0]).toBeCloseTo((1 - MEN[41] / MEN[40]) / 1.05, 15);
    const restored = (await readRecord(readFileSync(file))).product;
    expect((await verifyPdf(await renderFiling(restored, new Map()))).fingerprint).toBe(
      attached('results.json').fingerprint,
    );
  });

  it('refuses a damaged logo by name', async () => {
    const damaged = { ...product, document: { logo: LOGO.slice(0, -30) } };
    await expect(async () => renderFiling(damaged, BUNDLED_LIBRARY)).rejects.toThrow(/logo is not a sound PNG/);
  });
});

describe('verify', () => {
  it('passes the file, also after another program has saved it again', async () => {
    expect(await verifyPdf(readFileSync(file), true)).toMatchObject({
      differences: [],
      rates: 24,
      literalCells: 12,
    });
    for (const options of [['--qdf'], ['--object-streams=generate', '--linearize']]) {
      qpdf(...options, file, join(folder, 'saved.pdf'));
      expect(await differencesIn(readFileSync(join(folder, 'saved.pdf')))).toBe('');
    }
  });

  it('names an altered rate', async () => {
    const results = attached('results.json');
    results.tables[1].gross[3] *= 1 + 1e-7;
    expect(await differencesIn(withAttachment('results.json', results))).toMatch(
      /"term" \(woman 41, 5.years, single\), gross/,
    );
  });

  it('catches an altered table, company or version', async () => {
    const changed = attached('product.json');
    changed.basis.mortality.male.lx[41] -= 1;
    expect(await differencesIn(withAttachment('product.json', changed))).toMatch(
      /product has been changed.*man 40/s,
    );
    expect(
      await differencesIn(withAttachment('product.json', { ...attached('product.json'), name: 'Another' })),
    ).toMatch(/product has been changed/);
    expect(
      await differencesIn(withAttachment('results.json', { ...attached('results.json'), version: '9' })),
    ).toMatch(/results have been changed/);
  });

  it('catches a page taken out', async () => {
    qpdf(file, '--pages', '.', '2-z', '--', join(folder, 'short.pdf'));
    expect(await differencesIn(readFileSync(join(folder, 'short.pdf')))).toMatch(/The pages/);
  });

  it('refuses a foreign or damaged file in words', async () => {
    qpdf(file, '--remove-attachment=product.json', join(folder, 'bare.pdf'));
    await expect(verifyPdf(readFileSync(join(folder, 'bare.pdf')))).rejects.toThrow(
      /carries no data from Tarifnik/,
    );
    await expect(verifyPdf(readFileSync(file).subarray(0, 5000))).rejects.toThrow(/damaged/);
    await expect(verifyPdf(Buffer.from('{}'))).rejects.toThrow(/not a PDF/);
  });

  it('calls a file damaged when it is cut between two objects', async () => {
    const bytes = readFileSync(file);
    const cut = bytes.subarray(0, bytes.indexOf('endobj') + 'endobj\n'.length);
    await expect(verifyPdf(cut)).rejects.toThrow(/damaged/);
  });

  it.each(['product.json', 'results.json'])('answers a mutated %s with a verdict or a message', (name) => {
    const [random, original] = [seededRandom(4), attached(name)];
    return expectAnswers(80, () => verifyPdf(withAttachment(name, mutatedData(random, original))));
  });

  it('refuses an attached product that is far too large', () =>
    expect(verifyPdf(withAttachment('product.json', ' '.repeat(11e6)))).rejects.toThrow(/too large/));

  it('answers any damage with a verdict or a message', async () => {
    const original = readFileSync(file);
    const damage = fc.array(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(damage, async (changes) => {
      const bytes = Buffer.from(original);
      for (const [place, value] of changes) bytes[place] = value;
      const outcome = await verifyPdf(bytes).catch((error) => error);
      expect(outcome instanceof InputError || Array.isArray(outcome.differences)).toBe(true);
    });
    await fc.assert(property, { seed: 6, numRuns: 60 });
  });
});
