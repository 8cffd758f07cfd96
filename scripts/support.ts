import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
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

/** The same for a talkative program, whose output is shown only if it fails. */
export function runQuietly(command: string, args: string[], options: SpawnSyncOptions = {}): void {
  const { status, error, output } = spawnSync(command, args, { cwd: ROOT, maxBuffer: 1e8, ...options });
  if (error) fail(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) fail(`${output.join('')}\n${command} failed.`);
}

export const CACHE = join(process.env['XDG_CACHE_HOME'] ?? join(homedir(), '.cache'), 'tarifnik');

export const sha256 = (data: Uint8Array | string): string => createHash('sha256').update(data).digest('hex');

/** An npm package that is no dependency, kept outside the checkout and checked against its hash. */
export function fetchPackage(name: string, hash: string): string {
  const tarball = join(CACHE, `${name.replace(/^@/, '').replace(/[/@]/g, '-')}.tgz`);
  const sound = () => existsSync(tarball) && sha256(readFileSync(tarball)) === hash;
  if (sound()) return tarball;
  mkdirSync(CACHE, { recursive: true });
  runQuietly('npm', ['pack', name], { cwd: CACHE });
  return sound() ? tarball : fail(`${tarball} does not have the expected SHA-256, so it was not used.`);
}
