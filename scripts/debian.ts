import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fail, isRoot, runQuietly } from './support';

export const ELECTRON_PACKAGES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1'];
export const DISPLAY_PACKAGES = ['xvfb', 'xauth'];
export const OFFICE_PACKAGES = ['libreoffice-calc', 'libreoffice-writer', 'libreoffice-math'];
export const PRINT_PACKAGES = ['cups-daemon', 'cups-client', 'cups-filters', 'cups-core-drivers'];
export const WINE_PACKAGES = ['wine', 'wine64'];
export const COMPILER_PACKAGES = ['python3', 'make', 'g++'];

const output = (command: string, args: string[]): string =>
  spawnSync(command, args, { encoding: 'utf8' }).stdout ?? '';

/** Newer releases renamed some libraries with a "t64" suffix. */
const installed = (name: string): boolean =>
  output('dpkg-query', ['-W', '-f=${Status}\n', name, `${name}t64`]).includes('install ok installed');

const availableName = (name: string): string =>
  output('apt-cache', ['show', `${name}t64`]) ? `${name}t64` : name;

/** As root, installs what is missing; otherwise prints the one command that does. Other systems are left alone. */
export function requirePackages(names: readonly string[]): void {
  if (process.platform !== 'linux' || !existsSync('/usr/bin/dpkg-query')) return;
  const missing = names.filter((name) => !installed(name));
  if (missing.length === 0) return;
  const install = () => ['install', '-y', '--no-install-recommends', ...missing.map(availableName)];
  if (!isRoot)
    fail(
      `Some system packages are missing. Install them with:\n\n  sudo apt-get update && sudo apt-get ${install().join(' ')}\n`,
    );
  console.log(`Installing ${missing.join(', ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  runQuietly('apt-get', ['update', '-qq'], { env });
  runQuietly('apt-get', ['-qq', ...install()], { env });
}
