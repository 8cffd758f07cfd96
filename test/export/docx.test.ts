import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { renderDocx } from '@main/export/docx';
import { formulaLines } from '@main/export/docx/formula-lines';
import { formulaWidth } from '@main/export/docx/measure';
import { composeFiling } from '@main/filing';
import { interleaved, layoutText, word } from '@main/formula/layout';
import { range } from '@main/numeric/lists';
import { templateProduct, TEMPLATES } from '@main/product/templates';
import { pricingOf } from '../support/products';

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

/** The order of children in ECMA-376, which Word enforces and LibreOffice does not. */
const ORDER = {
  'w:pPr':
    /^(pStyle )?(keepNext )?(keepLines )?(pageBreakBefore )?(widowControl )?(tabs )?(spacing )?(ind )?(jc )?(outlineLvl )?$/,
  'w:tbl': /^tblPr tblGrid (tr )+$/,
  'w:tc': /^tcPr (p )+$/,
  'w:tcPr': /^tcW (gridSpan )?(vMerge )?(shd )?vAlign $/,
  'm:r': /^(rPr ){1,2}t $/,
  'm:f': /^num den $/,
  'm:sPre': /^sub sup e $/,
  'm:sSub': /^e sub $/,
  'm:sSup': /^e sup $/,
  'm:sSubSup': /^e sub sup $/,
  'm:nary': /^naryPr sub sup e $/,
  'm:rad': /^radPr deg e $/,
};

/** Every element of a part, in order. Throws unless the part is well formed. */
function elementsOf(bytes) {
  const [all, open] = [[], []];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [], text: '' };
    open.at(-1)?.children.push(element);
    all.push(element);
    open.push(element);
  });
  parser.on('text', (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(strFromU8(bytes)).close();
  return all;
}

async function opened(document) {
  const files = unzipSync(await renderDocx(document));
  const parts = Object.fromEntries(
    Object.entries(files).flatMap(([path, bytes]) =>
      /\.(xml|rels)$/.test(path) ? [[path, elementsOf(bytes)]] : [],
    ),
  );
  const all = (name, part = 'document') => parts[`word/${part}.xml`].filter((it) => it.name === name);
  const values = (name, attribute = 'w:val', part = 'document') =>
    all(name, part).map(({ attributes }) => attributes[attribute]?.value);
  return { files, parts, all, values, texts: all('w:t').map(({ text }) => text) };
}

const filingOf = (id, language = 'ru') => composeFiling(pricingOf(templateProduct(id, language))).document;
const documentWith = (blocks, rest = {}) => ({
  language: 'en',
  title: 'T',
  author: 'A',
  date: undefined,
  blocks,
  ...rest,
});
const tableWith = (parts) => ({
  kind: 'table',
  number: 1,
  caption: ['Rates'],
  keyColumns: 1,
  dense: true,
  ...parts,
});
const column = (...heads) => ({ heads: heads.map((head) => [head]), align: 'right' });
const headWith = (text) => ({
  kind: 'head',
  logo: { type: 'png', bytes: PIXEL, width: 40, height: 40 },
  company: text,
  attachedTo: [text],
  approval: { stamp: text, lines: [text] },
  title: text,
});

afterEach(() => vi.useRealTimers());

describe.each(TEMPLATES.map(({ id }) => id))('%s as a Word file', (id) => {
  it('has every formula as an equation, defined styles, working links and the schema’s order', async () => {
    const document = filingOf(id);
    const { parts, all, values } = await opened(document);
    const count = (...kinds) => document.blocks.filter(({ kind }) => kinds.includes(kind)).length;
    expect(all('m:oMathPara')).toHaveLength(count('equation', 'display'));
    expect(all('wpg:wgp')).toHaveLength(count('figure'));
    expect(all('w:bookmarkStart')).toHaveLength(count('heading'));
    expect(all('w:cantSplit')).toHaveLength(all('w:tr').length);
    expect(values('w:bookmarkStart', 'w:name')).toEqual(
      expect.arrayContaining(values('w:hyperlink', 'w:anchor')),
    );
    expect(values('w:style', 'w:styleId', 'styles')).toEqual(
      expect.arrayContaining([...new Set([...values('w:pStyle'), ...values('w:tblStyle')])]),
    );
    const disordered = [...parts['word/document.xml'], ...parts['word/styles.xml']].filter(
      ({ name, children }) =>
        ORDER[name]?.test(children.map((child) => `${child.name.slice(2)} `).join('')) === false,
    );
    expect(disordered.map(({ name }) => name)).toEqual([]);
  });
});

describe('a Word file', () => {
  it('names its language, and has contents only when long', async () => {
    const document = filingOf('death-cover', 'en');
    const long = await opened(document);
    expect(long.values('w:lang', 'w:val', 'styles')).toEqual(['en-GB']);
    expect(long.all('w:instrText')[0].text).toContain('TOC');
    expect(long.all('w:hyperlink')).toHaveLength(long.all('w:bookmarkStart').length);
    const short = await opened({ ...document, blocks: document.blocks.slice(0, 12) });
    expect(short.all('w:instrText')).toEqual([]);
  });

  it('sets Cyrillic indices upright in inline formulas', async () => {
    const math = { kind: 'scripts', base: { kind: 'letter', text: 'E' }, upperLeft: word('нетто') };
    const { all } = await opened(
      documentWith([{ kind: 'paragraph', text: ['So ', { math }], indented: true }]),
    );
    expect([all('m:oMath').length, all('m:oMathPara').length]).toEqual([1, 0]);
    const upright = all('m:r').filter(({ children }) => children[0].children[0].name === 'm:nor');
    expect(upright.map(({ children }) => children.at(-1).text)).toEqual(['\u200b', 'нетто']);
  });

  it('breaks a long formula at a sign and repeats the sign', () => {
    const lines = formulaLines(
      interleaved(
        range(1, 20).map(() => word('1000000')),
        '+',
      ),
      30,
    );
    expect(lines.length).toBeGreaterThan(2);
    for (const line of lines) expect(formulaWidth(line)).toBeLessThanOrEqual(30);
    expect(layoutText(lines[1])).toMatch(/^\+.*\+$/);
  });

  it('merges and repeats header cells, and shades a heat map', async () => {
    const columns = [column('Age'), column('Men', '5'), column('Men', '10')];
    const { all, values } = await opened(
      documentWith([tableWith({ columns, rows: [['40', '1', '2']], tints: [[0, -1, 1]] })]),
    );
    expect(all('w:tblHeader')).toHaveLength(2);
    expect(values('w:gridSpan')).toEqual(['2']);
    expect(values('w:vMerge')).toEqual(['restart', 'continue']);
    expect(values('w:shd', 'w:fill').slice(-2)).toEqual(['F0786E', 'B9E1C3']);
  });

  it('splits a wide table by columns, repeating the key', async () => {
    const figures = range(1, 30).map((term) => `1000.${term}`);
    const columns = [column('Age'), ...figures.map(() => column('Term'))];
    const { all, texts } = await opened(documentWith([tableWith({ columns, rows: [['40', ...figures]] })]));
    expect(all('w:tbl').length).toBeGreaterThan(1);
    expect(texts.filter((text) => text === '40')).toHaveLength(all('w:tbl').length);
    expect(texts.filter((text) => text.startsWith('1000.'))).toEqual(figures);
    expect(texts).toContain('Table\u00a01 (continued)');
  });

  it.each([
    ['=1+1', '=1+1'],
    ['<b>&amp;"]]>', '<b>&amp;"]]>'],
    ['}{ $& <w:sectPr>', '}{ $& <w:sectPr>'],
    ['a\u0000b\u001b\ud800\uffff\nc', 'a\ufffdb\ufffd\ufffd\ufffd c'],
  ])('keeps %j as text', async (text, shown) => {
    const chart = {
      kind: 'tornado',
      xLabel: text,
      names: [text, text],
      rows: [{ label: text, values: [-1, 1] }],
    };
    const blocks = [
      headWith(text),
      { kind: 'display', layout: word(text), ending: '.' },
      { kind: 'figure', number: 1, caption: [text], chart },
      tableWith({ caption: [text], columns: [column(text), column(text)], rows: [[text, text]] }),
    ];
    const { files, parts, texts } = await opened(
      documentWith(blocks, { title: text, author: text, watermark: text, footer: text }),
    );
    // The fifth is the title, which keeps its line breaks.
    const titleLines = text.split('\n').length;
    expect([...texts.slice(0, 4), texts.slice(4, 4 + titleLines).join(' ')]).toEqual(Array(5).fill(shown));
    expect(texts.slice(-5)).toEqual(Array(5).fill(shown));
    const everything = Object.values(parts).flat();
    const watermarks = everything.flatMap(
      ({ name, attributes }) => (name === 'v:textpath' && attributes.string?.value) || [],
    );
    expect(watermarks).toEqual([shown, shown]);
    expect(parts['word/footer1.xml'].map((it) => it.text)).toContain(shown);
    expect(Object.keys(files).filter((path) => path.endsWith('.png'))).toHaveLength(1);
  });

  it('is the same bytes at any time', async () => {
    const filing = filingOf('blank');
    const document = { ...filing, watermark: 'ПРОЕКТ', blocks: [headWith('A'), ...filing.blocks.slice(1)] };
    const first = await renderDocx(document);
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2031-05-06') });
    expect(Buffer.compare(first, await renderDocx(document))).toBe(0);
  });

  it('stays small with a hundred pages of figures', async () => {
    const rows = range(1, 6500).map((age) => range(0, 11).map((term) => (age / (term + 7)).toFixed(3)));
    const table = tableWith({ columns: range(0, 11).map((term) => column(String(term))), rows });
    expect((await renderDocx(documentWith([table]))).length).toBeLessThan(1_500_000);
  });
});
