import { describe, expect, it } from 'vitest';
import { typedBlocks } from '@main/document/typed-text';
import { drawFormula } from '@main/export/drawing';
import { composeFiling } from '@main/filing';
import { checkFiling } from '@main/filing/check';
import { layoutText } from '@main/formula/layout';
import { typedFormula } from '@main/formula/typed';
import { SECTIONS } from '@main/product/section-names';
import { templateProduct } from '@main/product/templates';
import { pricingOf } from '../support/products';

function filingWith(document) {
  const template = templateProduct('death-cover', 'en');
  return composeFiling(pricingOf({ ...template, document: { ...template.document, ...document } }));
}

describe('typed text', () => {
  it('reads emphasis and lists', () => {
    expect(typedBlocks('A **bold** and *slanted* word:\r\n\r\n- one\n2) two')).toMatchObject([
      {
        kind: 'paragraph',
        leadsOn: true,
        text: ['A ', { text: 'bold', bold: true }, ' and ', { text: 'slanted', italic: true }, ' word:'],
      },
      { kind: 'item', marker: '–', text: ['one'] },
      { kind: 'item', marker: '2)', text: ['two'] },
    ]);
  });

  it.each(['<b>=1+1</b> }{', '2 * 3 * 4', 'from 5 $ to 7 $', 'a lone * star'])(
    'leaves "%s" as typed',
    (text) => {
      expect(typedBlocks(text)[0].text).toEqual([text]);
    },
  );

  it.each([
    ['v^t \\cdot {}_t p_x', 'v^t·_tp_x'],
    ['\\frac{i}{\\delta} \\le 1,05', '(i/δ)≤1,05'],
    ['\\sum_{k=0}^{n-1} \\ddot a_{x:\\angle n}^{нетто}', '∑[k = 0…n−1] a_(x:n)^нетто'],
  ])('typesets %s', (source, text) => {
    expect(layoutText(typedFormula(source))).toBe(text);
    expect(drawFormula(typedFormula(source), false).shapes.length).toBeGreaterThan(3);
  });

  it.each([
    ['\\href{x}', /"\\href" is not known/],
    ['x_{1', /not closed/],
    ['x^', /missing/],
    ['x}', /no opening/],
    ['x^1^2', /twice/],
    ['{'.repeat(500), /too deep/],
  ])('refuses %s', (source, cause) => expect(() => typedFormula(source)).toThrow(cause));
});

describe('sections', () => {
  it('take own words after their heading or at their end', () => {
    const { blocks } = filingWith({
      paragraphs: [
        { section: 'structure', at: 'start', text: 'First.' },
        { section: 'provisions', text: 'Last.' },
      ],
    }).document;
    const place = (text) => blocks.findIndex((block) => block.kind === 'paragraph' && block.text[0] === text);
    expect(blocks[place('First.') - 1].text).toMatch(/structure/i);
    expect(blocks[place('Last.') + 1].text).toBe('Notation and basis');
  });

  it('place a mistyped formula at its field', () => {
    expect(() => filingWith({ paragraphs: [{ section: 'basis', text: '$x^$' }] })).toThrow(
      /document\.paragraphs\[0\]\.text/,
    );
  });

  it('can all be switched off but the rates, which are still checked', () => {
    const filing = filingWith({
      sections: Object.fromEntries(SECTIONS.map((name) => [name, name === 'rates'])),
    });
    expect(new Set(filing.document.blocks.map(({ kind }) => kind))).toEqual(
      new Set(['head', 'heading', 'table']),
    );
    filing.programmes[0].tables[0].net[0] *= 1.001;
    expect(() => checkFiling(filing)).toThrow(/disagree/);
  });
});
