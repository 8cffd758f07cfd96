import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { read } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { renderWorkbook } from '@main/export/xlsx';
import { address } from '@main/export/xlsx/book';
import { composeBook } from '@main/export/xlsx/compose';
import { composeFiling } from '@main/filing';
import { BUNDLED_LIBRARY } from '@main/product/mortality-sources';
import { expectClose, pricingOf } from '../support/products';
import { removeScratchFolders, scratchFolder } from '../support/scratch';
import { OTHER_PRODUCTS, TEMPLATE_PRODUCTS } from '../support/workbooks';

const AGE = 47;

function bookOf(product) {
  const pricing = pricingOf(product);
  return composeBook(pricing, composeFiling(pricing));
}

// A change is made twice: to a copy of the product, for the engine, and to cells of the original's workbook.
const interestOf = (rate) => (product, book) => {
  product.basis.interest = rate;
  return [[book.names.get('interest'), rate]];
};

function oneFigure(product, book) {
  const { table, ...adjustments } = product.basis.mortality.male;
  const { firstAge, lx, qx } = BUNDLED_LIBRARY.get(table)!;
  const was = (lx ?? qx)[AGE - firstAge];
  const changed = (lx ?? qx).with(AGE - firstAge, lx ? was - 150 : 1.5 * was);
  product.basis.mortality.male = { firstAge, [lx ? 'lx' : 'qx']: changed, ...adjustments };
  const sheet = book.sheets.find(({ section }) => section === 'mortality');
  const row = sheet.rows.findIndex(([age]) => age.value === AGE);
  const column = sheet.rows[row].findIndex((cell) => cell?.look === 'input' && cell.value === was);
  return [[sheet.at(row, column), changed[AGE - firstAge]]];
}

function otherInputs(product, book) {
  product.loading.share = 0.07;
  product.loading.referenceSum = 250_000;
  product.loading.expenses[0].byYear[1] = 0.2;
  product.basis.mortality.female.factor = 1.4;
  product.programmes[0].benefits[1].amount = 0.5;
  product.programmes[0].safety.policies = 100;
  product.programmes[0].surrender.zillmer = 0.03;
  Object.assign(product.profitTest, { earnedInterest: 0.08, mortalityFactor: 1.2, lapses: [0.1, 0.2, 0.03] });
  const inputs = {
    zillmer_1: 0.03,
    earned_interest: 0.08,
    expected_mortality: 1.2,
    lapse_2: 0.2,
    loading: 0.07,
    sum_insured: 250_000,
    expense_1_2: 0.2,
    factor_female: 1.4,
    benefit_1_2: 0.5,
    policies_1: 100,
  };
  return Object.entries(inputs).map(([name, value]) => [book.names.get(name), value]);
}

function otherTerms(product, book) {
  const [growing, banded, pension] = product.programmes;
  growing.premiumGrowth = 0.1;
  growing.surrender.floorByYear[1] = 0.8;
  banded.basis.interest.byTerm[0].rate = 0.2;
  pension.basis.interest.byYear[1] = 0;
  pension.benefits[1].basis.interest = 0.045;
  pension.benefits[1].basis.mortality.male.factor = 0.5;
  product.loading.variants[0].expenses = [{ base: 'sum', byYear: [0.002, 0.004] }];
  product.profitTest.participation = 0.5;
  product.reserveBasis.mortalityFactor = 1.3;
  const inputs = {
    premium_growth_1: 0.1,
    surrender_floor_1_2: 0.8,
    interest_term_1_p2: 0.2,
    interest_2_p3: 0,
    interest_p3_annuity: 0.045,
    factor_male_p3_annuity: 0.5,
    variant1_expense_1_2: 0.004,
    participation: 0.5,
    reserve_mortality: 1.3,
  };
  return Object.entries(inputs).map(([name, value]) => [book.names.get(name), value]);
}

const CASES = Object.entries({ ...TEMPLATE_PRODUCTS, ...OTHER_PRODUCTS }).flatMap(([name, product]) =>
  Object.entries({
    'as written': () => [],
    'at 7.25%': interestOf(0.0725),
    'at no interest': interestOf(0),
    ...(product.basis.mortality.male ? { 'with one figure of the table changed': oneFigure } : {}),
    ...(name === 'terms of sale' ? { 'with its terms changed': otherTerms } : {}),
    ...(name === 'endowment' ? { 'with other inputs changed': otherInputs } : {}),
  }).map(([change, apply]) => ({ name, change, product, apply })),
);

/** The file with new inputs and no stored results, so that whatever is read back was recalculated. */
function edited(bytes, book, edits) {
  const files = unzipSync(bytes);
  book.sheets.forEach(({ name }, index) => {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    let xml = strFromU8(files[path]).replace(/<\/f><v>[^<]*<\/v>/g, '</f>');
    for (const [place, value] of edits.filter(([place]) => place.startsWith(`'${name}'!`))) {
      const cell = new RegExp(`(<c r="${place.split('!')[1].replaceAll('$', '')}" s="\\d+"><v>)[^<]*`);
      expect(xml).toMatch(cell);
      xml = xml.replace(cell, (_, opening) => opening + value);
    }
    files[path] = strToU8(xml);
  });
  return zipSync(files, { level: 1 });
}

/** Each formula that has a counterpart in the engine, with the engine's figure. */
const engineFigures = (product) =>
  bookOf(product).sheets.flatMap(({ name, rows }) =>
    rows.flatMap((cells, row) =>
      cells.flatMap((cell, column) =>
        cell?.expected && cell.formula ? [{ sheet: name, place: address(row, column), ...cell.expected }] : [],
      ),
    ),
  );

const folder = scratchFolder();
const changedProducts: object[] = [];

beforeAll(async () => {
  let original;
  const files = CASES.map(({ product, apply }, index) => {
    if (original?.product !== product) {
      const pricing = pricingOf(product);
      original = { product, book: bookOf(product), bytes: renderWorkbook(pricing, composeFiling(pricing)) };
    }
    const [changed, file] = [structuredClone(product), join(folder, `${index}.xlsx`)];
    writeFileSync(file, edited(original.bytes, original.book, apply(changed, original.book)));
    changedProducts.push(changed);
    return file;
  });
  const convert = (half) =>
    promisify(execFile)('soffice', [
      `-env:UserInstallation=${pathToFileURL(join(folder, `profile-${half}`))}`,
      ...['--headless', '--convert-to', 'xlsx', '--outdir', join(folder, 'out')],
      ...files.filter((_, index) => index % 2 === half),
    ]);
  await Promise.all([0, 1].map(convert));
}, 1_200_000);

afterAll(removeScratchFolders);

test.each(CASES.map(({ name, change }, index) => [name, change, index] as const))(
  'LibreOffice gives the engine’s rates and reserves: %s, %s',
  (_name, _change, index) => {
    const figures = engineFigures(changedProducts[index]);
    const sheets = [...new Set(figures.map(({ sheet }) => sheet))];
    const { Sheets } = read(readFileSync(join(folder, 'out', `${index}.xlsx`)), { sheets });
    expect(figures.length).toBeGreaterThan(20);
    for (const { sheet, place, value, unit } of figures) {
      const cell = Sheets[sheet][place];
      expect(cell, `${sheet} ${place}`).toMatchObject({ t: 'n', f: expect.any(String) });
      expectClose(cell.v, value, 1e-9, 1e-13 * unit);
    }
  },
);
