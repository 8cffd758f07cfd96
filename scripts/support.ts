import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');
export const CLI = join(ROOT, 'dist', 'node', 'cli.js');
export const EXAMPLE_PRODUCT = join(ROOT, 'resources', 'templates', 'death-cover.json');
export const isRoot = process.getuid?.() === 0;

export function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** Runs a program to its end, and ends this script too if it fails. */
export function run(command: string, args: string[], options: SpawnSyncOptions = {}): void {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) fail(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** A package's script, to be run by this Node: no shell is needed, so it works alike on every system. */
export const toolScript = (path: string): string => join(ROOT, 'node_modules', path);
