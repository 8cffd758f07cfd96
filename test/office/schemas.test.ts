import validate from '@ooxml-tools/validate';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { outcomeFor } from '@main/experience/study';
import { renderChangeNote, renderFiling } from '@main/files/filing-file';
import { renderRates } from '@main/files/rates-file';
import { comparisonOf } from '@main/pricing/movements';
import { BUNDLED_LIBRARY, withTablesInside } from '@main/product/mortality-sources';
import { templateProduct } from '@main/product/templates';
import { withValueAt } from '@main/text/paths';
import { csv, HEADS, readRecords, ROWS } from '../experience/support';
import { pricingOf } from '../support/products';

// Microsoft's Open XML SDK holds each file against the ECMA-376 schemas.
const faultsIn = async (bytes, form) =>
  (await validate(bytes, form, 'Office2016')).map(({ description }) => description);

const small = (id) =>
  withValueAt(withTablesInside(templateProduct(id, 'ru'), BUNDLED_LIBRARY), ['programmes', 0, 'ages'], {
    from: 35,
    to: 36,
  });

it.each(['docx', 'xlsx'])('a filing with risks and a study is valid as %s', async (form) => {
  const { totals, facts } = await readRecords(csv([HEADS, ...ROWS]));
  const { table } = outcomeFor(totals[0], { extension: 'kannisto' }, facts).made;
  const product = withValueAt(small('endowment-with-risks'), ['basis', 'mortality', 'male'], table);
  expect(await faultsIn(await renderFiling(product, BUNDLED_LIBRARY, form), form)).toEqual([]);
});

it('so are a note of changes and the rates, though not with an element out of place', async () => {
  const before = small('credit-life');
  const after = withValueAt(before, ['basis', 'interest'], 0.03);
  const sides = [before, after].map((product) => ({ product, name: 'Выпуск' }));
  const note = await renderChangeNote(...sides, comparisonOf(pricingOf(before), pricingOf(after)), 'docx');
  expect(await faultsIn(note, 'docx')).toEqual([]);
  expect(await faultsIn(renderRates(after, BUNDLED_LIBRARY, 'xlsx'), 'xlsx')).toEqual([]);
  const parts = unzipSync(note);
  const spoilt = strToU8(strFromU8(parts['word/document.xml']).replace('<w:body>', '<w:body><w:t>x</w:t>'));
  expect(await faultsIn(zipSync({ ...parts, 'word/document.xml': spoilt }), 'docx')).not.toEqual([]);
});
