import { CFB } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { sheetsOf, tablesIn } from '@main/import';
import { readScale } from '@main/import/reading/scale';
import { readOne } from '../support/tables';

function encryptedWorkbook() {
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, '/EncryptionInfo', Buffer.alloc(64));
  CFB.utils.cfb_add(container, '/EncryptedPackage', Buffer.alloc(64));
  return Buffer.from(CFB.write(container, { type: 'buffer' }));
}

const hugeArchive = () => zipSync({ 'xl/a.xml': Buffer.alloc(257e6) }, { level: 1 });

const SCALE = 'Mortality improvement scale B\nage,Males\n60,0.01\n61,0.012\n62,0.011\n';

it.each([
  ['an empty file', ' \n', /is empty/],
  ['prose', 'Dear colleague,\nthe table follows.\n', /No table was found/],
  ['a PDF', '%PDF-1.7', /PDF or RTF/],
  ['a picture', Buffer.from([137, 80, 78, 71, 0, 0, 0, 1, 2, 3, 200, 0, 7, 5]), /not a text file/],
  ['a cut-off workbook', Buffer.from(zipSync({ a: Buffer.alloc(500) })).subarray(0, 40), /damaged, cut off/],
  ['a protected workbook', encryptedWorkbook(), /password/],
  ['a huge archive', hugeArchive(), /more than 256 MB/],
  [
    'endless repeats',
    zipSync({
      'content.xml': Buffer.from(
        '<table:table-row table:number-rows-repeated="999999"><table:table-cell office:value-type="float" table:number-columns-repeated="9999"/>',
      ),
    }),
    /more than 16,000,000 cells/,
  ],
  ['cut-off XML', '<XTbML>\n<Table><Values><Axis>\n<Y t="0">0.1', /Line 3: the XML is damaged or cut off/],
  ['XML entities', '<!DOCTYPE a [<!ENTITY b "c">]><XTbML>&b;</XTbML>', /entities are not accepted/],
  ['deep XML', `<XTbML>${'<a>'.repeat(1000)}`, /nested too deeply/],
  ['an improvement scale', SCALE, /“Mortality improvement scale B” is a mortality improvement scale/],
  ['lapse rates', 'Lapse rates\nage,qx\n30,0.1\n31,0.09\n32,0.08\n', /“Lapse rates” is not a mortality table/],
])('refuses %s', (_, content, message) => expect(readOne(content)).rejects.toThrow(message));

it('loads a scale when one is asked for', async () => {
  const [scale] = tablesIn(await sheetsOf(Buffer.from(SCALE)), 'b.csv', {}, 'scale');
  expect(readScale(scale, {})).toMatchObject({ firstAge: 60, rates: [[0.01], [0.012], [0.011]] });
});

it.each([
  ['age,lx\n0,1000\n1,99O\n2,980\n3,970\n', 'Age 1 (row 3, column B) holds “99O”, which is not a number.'],
  [
    'age,lx\nO,1000\n1,990\n2,980\n3,970\n',
    '“O” (row 2, column A) is not an age, so its row was not read. Correct it, or give a range without it.',
  ],
  ['age,lx\n0,1000\n1,\n2,980\n3,970\n', 'Age 1 (row 3, column B) has no value.'],
  ['age,lx,qx\n0,1000,0.01\n1,990,0.0101\n2,98', 'The file seems to be cut off at row 4, age 2.'],
])('names the place of a bad cell: %#', async (content, message) =>
  expect((await readOne(content)).errors).toContain(message),
);
