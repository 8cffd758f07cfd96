import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');

/** A new empty folder, outside the checkout. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tarifnik-test-'));
  made.push(folder);
  return folder;
}

const made: string[] = [];

export function removeScratchFolders() {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
}
