import { expect, it } from 'vitest';
import { lineOf, rich } from '@main/document/rich';
import { renderFiling } from '@main/files/filing-file';
import { S } from '@main/formula/symbols';
import { BUNDLED_LIBRARY } from '@main/product/mortality-sources';
import { templateProduct } from '@main/product/templates';
import { words } from '@main/text/language';
import { openPdf } from '../support/pdf';
import { productWith } from '../support/products';
import { blocksOf, lineText } from '../support/wording';

const withTildes = (line) => lineText(line).replaceAll('\u00a0', '~');

it.each([
  [rich`срок (в годах) и «с надбавкой»`, 'срок (в~годах) и~«с~надбавкой»'],
  [words('', 'возраст (в целых годах)'), 'возраст (в~целых годах)'],
  [rich`от ${1} до ${5}, до конца года`, 'от~1 до~5, до конца года'],
  [rich`при сумме ${S}: сумма ${S} задана`, 'при сумме~S: сумма S задана'],
  [rich`${'Жизнь (в кредит)'}`, 'Жизнь (в кредит)'],
])('ties the words of our own wording, and no others: %#', (part, text) =>
  expect(withTildes(lineOf(part, 'ru'))).toBe(text),
);

it.each([
  ['ru', 'до~8~значащих'],
  ['en', '8~significant'],
])('keeps a count with its noun in %s', (language, phrase) => {
  const paragraphs = blocksOf(templateProduct('blank', language)).filter(({ kind }) => kind === 'paragraph');
  expect(paragraphs.map(({ text }) => withTildes(text)).join('\n')).toContain(phrase);
});

it('ends no line of a PDF with a short word, even in the actuary’s own text', async () => {
  const text = Array.from({ length: 60 }, (_, index) => `сло${'в'.repeat(index % 7)}о (в «с к году»)`).join(
    ' ',
  );
  const product = productWith({
    programme: { ages: { from: 40, to: 40 }, terms: [10], frequencies: [1] },
    document: { language: 'ru', sections: { contents: false }, paragraphs: [{ section: 'provisions', text }] },
  });
  const pdf = await openPdf(await renderFiling(product, BUNDLED_LIBRARY));
  const { items } = await (await pdf.getPage(1)).getTextContent();
  await pdf.destroy();
  const lines = items
    .map((item) => item.str + (item.hasEOL ? '\n' : ''))
    .join('')
    .split('\n')
    .filter((line) => line.includes('году»'));
  expect(lines.length).toBeGreaterThan(10);
  expect(lines.filter((line) => /(\(в|«с| к)\s*$/.test(line))).toEqual([]);
});
