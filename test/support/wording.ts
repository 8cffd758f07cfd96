import { composeFiling } from '@main/filing';
import { layoutText, punctuated } from '@main/formula/layout';
import { typesetEquation } from '@main/formula/typeset';
import { templateProduct } from '@main/product/templates';
import { pricingOf } from './products';

export const lineText = (line) =>
  [line]
    .flat()
    .map((it) => (typeof it === 'string' ? it : (it.text ?? layoutText(it.math))))
    .join('');

function blockText(block, language) {
  switch (block.kind) {
    case 'equation':
      return layoutText(punctuated(typesetEquation([block.symbol, ...block.forms], language), block.ending));
    case 'display':
      return layoutText(block.layout);
    case 'legend':
      return block.entries
        .map((it) => `${layoutText(it.symbol)} ${block.link} ${lineText(it.meaning)}`)
        .join('\n');
    case 'table':
      return [[block.caption, block.note ?? ''], block.columns.flatMap(({ heads }) => heads), ...block.rows]
        .map((cells) => cells.map(lineText).join(' | '))
        .join('\n');
    default:
      return lineText(block.text ?? block.caption ?? '');
  }
}

export const blocksOf = (product) => composeFiling(pricingOf(product)).document.blocks;

/** A whole filing, a block or a table's row to a line, with every space made plain. */
export const filingText = (product) =>
  blocksOf(product)
    .map((block) => blockText(block, product.document?.language ?? 'ru'))
    .join('\n')
    .replace(/[\u00a0\u2009]/g, ' ');

export const templateText = (id, language) => filingText(templateProduct(id, language));
