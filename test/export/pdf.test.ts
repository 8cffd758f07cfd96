import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { renderFiling } from '@main/files/filing-file';
import { BUNDLED_LIBRARY } from '@main/product/mortality-sources';
import { templateProduct } from '@main/product/templates';
import { layoutFaults } from '../support/page-layout';
import { openPdf, pdfPages, pdfText } from '../support/pdf';
import { productWith } from '../support/products';
import { removeScratchFolders, scratchFolder } from '../support/scratch';

const pdfOf = (product) => renderFiling(product, BUNDLED_LIBRARY);
const SMALL = { ages: { from: 40, to: 41 }, terms: [10], frequencies: [1] };
const has = (tool) => !spawnSync(tool, ['--help']).error;

afterAll(removeScratchFolders);

describe.each([
  [
    'ru',
    [
      'УТВЕРЖДАЮ',
      '«01» декабря 2026 г.',
      'Один брутто-взнос составляет 890,43 руб.',
      'лишняя строка',
      'Продолжение таблицы',
      'Актуарий',
    ],
  ],
  [
    'en',
    [
      'APPROVED',
      '1 December 2026',
      'One gross instalment is therefore RUB 890.43',
      'stray row',
      '(continued)',
      'Actuary',
    ],
  ],
])('the example in %s', (language, phrases) => {
  let bytes, pages;
  beforeAll(async () => {
    bytes = await pdfOf(templateProduct('death-cover', language));
    pages = await pdfPages(bytes);
  });

  it('holds every part, as searchable text', () => {
    for (const phrase of phrases) expect(pages.join(' ')).toContain(phrase);
    expect(/[а-я]/i.test(pages.join(' '))).toBe(language === 'ru');
  });

  it('has no overlapping or clipped text', async () => expect(await layoutFaults(bytes)).toEqual([]));

  it('ends no page with a heading or a lead-in', () => {
    for (const page of pages)
      expect(page.trim()).not.toMatch(/(:|равен|равна|получим| is| gives| \d\.\d\. [^\d.]+)$/);
  });

  it('has contents and bookmarks that point at the right pages', async () => {
    const pdf = await openPdf(bytes);
    const outline = await pdf.getOutline();
    expect(outline.length).toBeGreaterThanOrEqual(9);
    for (const { title, dest } of outline) {
      const page = (await pdf.getPageIndex(dest[0])) + 1;
      expect(pages[page - 1].replace(/\W/g, '')).toContain(title.replace(/\W/g, ''));
      expect(pages[0].split(title)[1]).toMatch(new RegExp(`^[ .]+${page}\\b`));
    }
  });

  it('gives the same bytes again', async () => {
    expect(Buffer.compare(await pdfOf(templateProduct('death-cover', language)), bytes)).toBe(0);
  });

  it.skipIf(!has('qpdf') || !has('pdffonts'))('passes qpdf, with every font embedded and no picture', () => {
    const file = join(scratchFolder(), 'filing.pdf');
    writeFileSync(file, bytes);
    const lines = (tool, ...args) =>
      execFileSync(tool, [...args, file], { encoding: 'utf8' })
        .trim()
        .split('\n');
    expect(lines('qpdf', '--check').join(' ')).toContain('No syntax or stream encoding errors');
    for (const font of lines('pdffonts').slice(2)) expect(font).toMatch(/Tinos.* yes yes yes/);
    expect(lines('pdfimages', '-list')).toHaveLength(2);
  });
});

describe('awkward documents', () => {
  it('splits a wide table by columns and a long one by rows, losing no rate', async () => {
    const programme = {
      ages: { from: 0, to: 100 },
      terms: Array.from({ length: 30 }, (_, index) => index + 1),
      frequencies: ['single'],
    };
    const bytes = await pdfOf(
      productWith({ programme, document: { rates: { per: 1000, decimals: 11, show: 'net' } } }),
    );
    expect((await pdfText(bytes)).match(/\d,\d{11}\b/g).length).toBe(2 * 101 * 30 + 2);
    expect(await layoutFaults(bytes)).toEqual([]);
  });

  it('keeps markup as text, and very long names inside the margins', async () => {
    const company = '=1+1 <b>}{ (a) \\ & Co';
    const bytes = await pdfOf(
      productWith({
        name: 'Я'.repeat(300),
        programme: { ...SMALL, name: 'очень '.repeat(60) },
        document: { company },
      }),
    );
    expect(await pdfText(bytes)).toContain(company);
    expect(await layoutFaults(bytes)).toEqual([]);
  });

  it('reports a character that the font lacks', async () => {
    await expect(pdfOf(productWith({ programme: SMALL, document: { company: 'ООО 保险' } }))).rejects.toThrow(
      /no character "保" \(U\+4FDD\)/,
    );
  });

  it.each([
    ['Расчет тарифных ставок', 'УТВЕРЖДЕН приказом'],
    ['Методика расчета страховых тарифов', 'УТВЕРЖДЕНА приказом'],
    ['Экономическое обоснование тарифов', 'УТВЕРЖДЕНО приказом'],
    ['Базовые страховые тарифы', 'УТВЕРЖДЕНЫ приказом'],
    ['Тарифные ставки', 'УТВЕРЖДЕНЫ приказом'],
  ])('agrees an order’s stamp with «%s»', async (title, stamp) => {
    const document = {
      title,
      approval: { order: '17', date: '2026-03-05' },
      attachedTo: { number: '2', rules: 'Правилам № 1' },
    };
    const [first] = await pdfPages(await pdfOf(productWith({ programme: SMALL, document })));
    expect(first).toContain(`Приложение № 2 к Правилам № 1 ${stamp} от «05» марта 2026 г. № 17`);
  });
});
