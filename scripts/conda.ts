import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, runQuietly } from './support';

/**
 * The folder of a conda-forge package, installed once outside the checkout. It is undefined where that would take
 * micromamba and the machine has none.
 */
export function condaPackage(name: string, version: string, ...options: string[]): string | undefined {
  const folder = join(CACHE, `${name}-${version}`);
  const finished = join(folder, '.finished');
  if (existsSync(finished)) return folder;
  if (spawnSync('micromamba', ['--version']).error) return undefined;
  console.log(`Installing ${name} ${version}`);
  rmSync(folder, { recursive: true, force: true });
  const source = ['--override-channels', '--channel=conda-forge', ...options];
  runQuietly('micromamba', ['create', '--yes', `--prefix=${folder}`, ...source, `${name}==${version}`]);
  writeFileSync(finished, '');
  return folder;
}
