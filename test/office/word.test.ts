import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { captionOf } from '@main/document/captions';
import { renderDocx } from '@main/export/docx';
import { composeFiling } from '@main/filing';
import { templateProduct, TEMPLATES } from '@main/product/templates';
import { pdfText } from '../support/pdf';
import { pricingOf } from '../support/products';
import { removeScratchFolders } from '../support/scratch';
import { convertedToPdf } from './word-support';

const squeezed = (text) => text.replace(/\s/g, '');
const documents = new Map();
const texts = new Map();

beforeAll(async () => {
  const files = new Map();
  for (const { id } of TEMPLATES) {
    documents.set(id, composeFiling(pricingOf(templateProduct(id, 'ru'))).document);
    files.set(id, await renderDocx(documents.get(id)));
  }
  for (const [id, pdf] of convertedToPdf(files)) texts.set(id, squeezed(await pdfText(pdf)));
}, 500_000);
afterAll(removeScratchFolders);

function expectedOf(block) {
  if (block.kind === 'heading') return [block.label, block.text];
  if (block.kind === 'equation') return [`(${block.number})`];
  if (block.kind === 'figure') return [captionOf(block, 'ru')[0], block.chart.xLabel];
  if (block.kind !== 'table') return [];
  const figures = block.dense ? block.rows.flat().filter((cell) => typeof cell === 'string') : [];
  return [captionOf(block, 'ru')[0], ...figures];
}

describe.each(TEMPLATES.map(({ id }) => id))('%s in LibreOffice', (id) => {
  it('shows every heading, caption, formula number and figure', () => {
    const expected = documents.get(id).blocks.flatMap(expectedOf);
    expect(expected.filter((text) => !texts.get(id).includes(squeezed(text)))).toEqual([]);
  });

  it('sets its formulas, with no mark of one that it could not read', () => {
    expect(texts.get(id)).toContain('∑');
    expect(texts.get(id)).not.toMatch(/[¿❑]/);
  });
});

it('shows the example’s premium', () => {
  expect(texts.get('death-cover')).toContain(squeezed('Один брутто-взнос составляет 890,43 руб.'));
});
