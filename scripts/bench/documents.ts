import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import PDFDocument from 'pdfkit';
import { renderPdf } from '../../src-main/export/pdf';
import { readFonts } from '../../src-main/files/fonts';
import { composeFiling } from '../../src-main/filing';
import { sumOf } from '../../src-main/numeric/lists';
import { preparePricing } from '../../src-main/pricing/tariff';
import { BUNDLED_LIBRARY } from '../../src-main/product/mortality-sources';
import { EXAMPLE_PRODUCT } from '../support';
import { largeProduct } from './large-product';
import { commandCost, emptyProcess, timed, type Figure, type Result } from './measure';

export async function example(folder: string): Promise<Result> {
  const baseline = await emptyProcess();
  const figures: Figure[] = [];
  for (const [form, atMost] of [
    ['pdf', 2000],
    ['docx', 3000],
    ['xlsx', 3000],
  ] as const) {
    const { time } = await commandCost(['filing', EXAMPLE_PRODUCT, '-o', join(folder, `example.${form}`)], 3);
    figures.push({ name: `The example as ${form}, whole process`, value: time, unit: 'ms', atMost, baseline });
  }
  const { time } = await commandCost(
    ['quote', EXAMPLE_PRODUCT, ...'--programme term --life male:40 --term 10 --frequency 1'.split(' ')],
    9,
  );
  return {
    figures: [...figures, { name: 'A quote, whole process', value: time, unit: 'ms', atMost: 250, baseline }],
  };
}

async function costOf(folder: string, variants: number, terms: number) {
  const [product, output] = [join(folder, 'large.json'), join(folder, 'large.pdf')];
  writeFileSync(product, JSON.stringify(largeProduct(variants, terms)));
  const cost = await commandCost(['filing', product, '-o', output], 3);
  return { ...cost, pages: readFileSync(output, 'latin1').match(/\/Type \/Page\n/g)?.length ?? 0 };
}

/** The same cells, with one `doc.text` call each. */
async function drawPlainly(rows: readonly string[][], font: Uint8Array): Promise<void> {
  const pdf = new PDFDocument({ font: '' }).font(Buffer.from(font)).fontSize(8);
  rows.forEach((cells, row) => {
    if (row > 0 && row % 53 === 0) pdf.addPage();
    cells.forEach((cell, column) =>
      pdf.text(cell, 20 + 45 * (column % 12), 40 + 12 * (row % 53), { lineBreak: false }),
    );
  });
  pdf.end();
  await pdf.toArray();
}

export async function documents(folder: string): Promise<Result> {
  const [small, large] = [await costOf(folder, 0, 27), await costOf(folder, 8, 30)];
  const { document } = composeFiling(preparePricing(largeProduct(0, 30), BUNDLED_LIBRARY));
  const tables = document.blocks.filter((block) => block.kind === 'table').filter(({ dense }) => dense);
  const rows = tables.flatMap((table) =>
    table.rows.map((cells) => cells.filter((cell) => typeof cell === 'string')),
  );
  const [cells, fonts] = [sumOf(rows, ({ length }) => length), readFonts()];
  const ours = await timed(() => renderPdf({ ...document, blocks: tables }, fonts), 3);
  const plain = await timed(() => drawPlainly(rows, fonts.regular), 3);
  const speed = (time: number) => Math.round(cells / time);
  return {
    figures: [
      {
        name: `A filing of ${large.pages} pages, whole process`,
        value: large.time,
        unit: 'ms',
        atMost: 4000,
        baseline: `a tenth of the cells: ${Math.round(small.time)} ms`,
      },
      {
        name: '  its peak memory',
        value: large.memory,
        unit: 'MB',
        atMost: 500,
        baseline: `a tenth of the cells: ${Math.round(small.memory)} MB`,
      },
      { name: '  time for ten times the cells', value: large.time / small.time, unit: '×', atMost: 10 },
      {
        name: 'Tables, against one doc.text call a cell',
        value: plain / ours,
        unit: '×',
        atLeast: 3,
        baseline: `${speed(ours)} against ${speed(plain)} thousand cells/s`,
      },
    ],
  };
}
