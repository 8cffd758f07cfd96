import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'fast-png';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { renderFiling, renderQuotation } from '@main/files/filing-file';
import { BUNDLED_LIBRARY } from '@main/product/mortality-sources';
import { removeScratchFolders, scratchFolder } from '../support/scratch';
import { changed, small, withStudy } from './samples';

const VERAPDF = process.env.TARIFNIK_VERAPDF;

/** For each file, the clauses of that standard which it breaks. */
function clausesBroken(standard, files) {
  const folder = scratchFolder();
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, `${name}.pdf`), bytes);
  const { stdout } = spawnSync(
    join(VERAPDF, 'bin', 'verapdf'),
    ['--format', 'json', '--flavour', standard, folder],
    {
      encoding: 'utf8',
      env: { ...process.env, JAVA_HOME: join(VERAPDF, 'lib', 'jvm') },
    },
  );
  return Object.fromEntries(
    JSON.parse(stdout).report.jobs.map(({ itemDetails, validationResult: [{ details }] }) => [
      /(\w+)\.pdf$/.exec(itemDetails.name)[1],
      details.ruleSummaries.map(({ clause }) => clause),
    ]),
  );
}

describe.skipIf(!VERAPDF)('veraPDF', () => {
  let files;
  const each = (clauses) => Object.fromEntries(Object.keys(files).map((name) => [name, clauses]));

  beforeAll(async () => {
    const translucent = encode({ width: 2, height: 1, data: Uint8Array.of(200, 0, 0, 128, 0, 0, 200, 255) });
    const english = small('endowment', 'en');
    const document = {
      ...english.document,
      company: 'Smith & Co <Life>',
      draft: true,
      logo: `data:image/png;base64,${Buffer.from(translucent).toString('base64')}`,
    };
    const policy = { lives: [{ sex: 'male', age: 35 }], term: 10, frequency: 1, sum: 1e6 };
    files = {
      filing: await renderFiling(await withStudy(small('endowment-with-risks')), BUNDLED_LIBRARY),
      draft: await renderFiling({ ...english, document }, BUNDLED_LIBRARY),
      note: (await changed('pdf')).note,
      quotation: await renderQuotation(english, BUNDLED_LIBRARY, 0, policy, 'pdf'),
    };
  });
  afterAll(removeScratchFolders);

  it('takes each kind of document as PDF/A-3b, though not one without its output intent', () => {
    const text = Buffer.from(files.quotation).toString('latin1');
    const spoilt = Buffer.from(text.replace('/OutputIntents', '/OutputIgnored'), 'latin1');
    const { spoilt: clauses, ...sound } = clausesBroken('3b', { ...files, spoilt });
    expect(sound).toEqual(each([]));
    expect(clauses).toContain('6.2.4.3');
  });

  it('finds that their tags lack nothing for PDF/UA-1 but the claim to be it', () => {
    expect(clausesBroken('ua1', files)).toEqual(each(['5']));
  });
});
