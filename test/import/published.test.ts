import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sheetsOf, tablesIn } from '@main/import';
import { readScale } from '@main/import/reading/scale';
import { hasShared, SHARED, sharedJson } from '../support/shared';
import { MEN, readAll, WOMEN } from '../support/tables';

const { files } = sharedJson('tables/real/expected.json', { files: [{}] });

/** What a user would answer for each "may-ask" file. */
const ANSWERS = {
  'ru-age-specific-mortality-rates-history.xlsx': { answers: { unit: 'per-mille' } },
  'RSFSR-AbridgedMortalityTable-GKS-1986-1987.xlsx': { answers: { expand: 'monotone-cubic' } },
  'DR5a2015-2022.txt': { answers: { column: 'mx', unit: 'per-million', expand: 'constant-force' } },
  'rusfmd_2015_one_row.txt': {
    answers: { column: 'mx', unit: 'per-million' },
    search: { range: 'E1:DA1', firstAge: 0 },
  },
};

/** The published value at an age, recovered from a table as it was read. */
function valueOf({ lx, qx, firstAge, series }, quantity, age) {
  const row = parseInt(age) - firstAge;
  const abridged = series.notes.some(({ en }) => en.includes('abridged'));
  if (quantity === 'mx_per_million')
    return 1e6 * (abridged ? -Math.log(1 - qx[row]) : (2 * qx[row]) / (2 - qx[row]));
  if (quantity === 'q_by_issue_age_and_duration')
    return series.select?.qx[parseInt(age) - series.select.firstAge];
  return { lx: lx[row], qx: qx[row], qx_per_1000: 1000 * qx[row] }[quantity];
}

function holds(table, { values, last_age: last }) {
  return Object.entries(values).every(([quantity, byAge]) =>
    Object.entries(byAge).every(([age, expected]) => {
      const actual = valueOf(table, quantity, age);
      if (typeof expected === 'object')
        return Object.entries(expected).every(([year, q]) => (actual?.[year - 1] ?? null) === q);
      const unread =
        !/^(lx|qx|qx_per_1000|mx_per_million)$/.test(quantity) ||
        (quantity === 'mx_per_million' && age === last && last === '85');
      return unread || Math.abs(actual - expected) <= 2e-6 * expected;
    }),
  );
}

describe.skipIf(!hasShared)('published files', () => {
  it.each(files)('$file: $outcome', async ({ file, outcome, series: published }) => {
    const [name, bytes] = [basename(file), readFileSync(join(SHARED, 'tables', 'real', file))];
    if (outcome === 'not-mortality') {
      await expect(readAll(bytes, { name })).rejects.toThrow(/Scale.* is a mortality improvement scale/);
      const scale = readScale(tablesIn(await sheetsOf(bytes), name, {}, 'scale')[0], {});
      const { improvement, improvement_by_age_and_year: byYear } = published[0].values;
      expect(scale.rates[65 - scale.firstAge][byYear ? 2020 - scale.firstYear : 0]).toBe(
        byYear ? byYear[65][2020] : improvement[65],
      );
      return;
    }
    const tables = (await readAll(bytes, { name, ...(outcome === 'may-ask' ? ANSWERS[name] : {}) })).filter(
      ({ series }) => series,
    );
    if (outcome === 'reads') expect(tables.flatMap(({ errors }) => errors)).toEqual([]);
    for (const expected of published) {
      const table = tables.find((it) => holds(it, expected));
      expect(table?.errors, expected.label).toEqual([]);
      if (!name.includes('one_row')) expect(table.sex).toBe(expected.sex);
      if (expected.year && tables.length > 1) expect(table.label).toContain(String(expected.year));
    }
  });

  it('the misprinted table gives the bundled ones once its stray row is deleted', async () => {
    const bytes = readFileSync(join(SHARED, 'tables', 'russia-1989-as-printed.txt'));
    expect(await readAll(bytes, { repairs: [{ kind: 'delete', age: 50 }] })).toMatchObject([
      { lx: MEN, errors: [] },
      { lx: WOMEN, errors: [] },
    ]);
  });
});
