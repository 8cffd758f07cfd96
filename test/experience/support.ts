import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readExperience } from '@main/experience';
import { largeFile } from '@main/files/disk';
import { ROOT, scratchFolder } from '../support/scratch';

export const POLICIES = join(ROOT, 'test', 'fixtures', 'policies.csv');
/** Right values for that file, model-computed apart from this code. */
export const RIGHT = JSON.parse(readFileSync(join(ROOT, 'test', 'fixtures', 'policies.json'), 'utf8'));
export const PERIOD = { from: '2020-01-01', to: '2024-12-31' };

export const [HEADS, ...ROWS] = new TextDecoder('windows-1251')
  .decode(readFileSync(POLICIES))
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(';'));

export const csv = (rows, separator = ';') => rows.map((row) => `${row.join(separator)}\n`).join('');

export function readRecords(content, choices = {}) {
  const file = join(scratchFolder(), 'records');
  writeFileSync(file, content);
  return readExperience(largeFile(file), { ...PERIOD, ...choices }, '2026-06-30');
}
