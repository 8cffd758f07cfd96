import validate from '@ooxml-tools/validate';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { renderFiling } from '@main/files/filing-file';
import { renderRates } from '@main/files/rates-file';
import { BUNDLED_LIBRARY } from '@main/product/mortality-sources';
import { changed, small, withStudy } from './samples';

// Microsoft's Open XML SDK holds each file against the ECMA-376 schemas.
const faultsIn = async (bytes, form) =>
  (await validate(bytes, form, 'Office2016')).map(({ description }) => description);

it.each(['docx', 'xlsx'])('a filing with risks and a study is valid as %s', async (form) => {
  const product = await withStudy(small('endowment-with-risks'));
  expect(await faultsIn(await renderFiling(product, BUNDLED_LIBRARY, form), form)).toEqual([]);
});

it('so are a note of changes and the rates, though not with an element out of place', async () => {
  const { after, note } = await changed('docx');
  expect(await faultsIn(note, 'docx')).toEqual([]);
  expect(await faultsIn(renderRates(after, BUNDLED_LIBRARY, 'xlsx'), 'xlsx')).toEqual([]);
  const parts = unzipSync(note);
  const spoilt = strToU8(strFromU8(parts['word/document.xml']).replace('<w:body>', '<w:body><w:t>x</w:t>'));
  expect(await faultsIn(zipSync({ ...parts, 'word/document.xml': spoilt }), 'docx')).not.toEqual([]);
});
