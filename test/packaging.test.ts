import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { checkNativeModules } from '../scripts/native-modules';
import { ROOT, scratchFolder } from './support/scratch';

const read = (...path) => readFileSync(join(ROOT, ...path), 'latin1');

it('installs with Node alone', () => {
  const { packages } = JSON.parse(read('package-lock.json'));
  const advice = 'npm drops this line when it rewrites the lock file: put "gypfile": false back';
  expect(packages['node_modules/better-sqlite3'].gypfile, advice).toBe(false);
  // These two only pick among binaries that they ship.
  const scripted = Object.keys(packages).filter(
    (it) => packages[it].hasInstallScript && !packages[it].optional,
  );
  expect(scripted).toEqual(['node_modules/electron-winstaller', 'node_modules/esbuild']);
});

it('lets no SQLite of this machine into another system’s package', () => {
  const folder = scratchFolder();
  function add(name) {
    const file = join(folder, 'node_modules', 'better-sqlite3', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, '');
  }
  add('prebuilds/win32-x64.node');
  checkNativeModules(folder, 'win32-x64', false);
  expect(() => checkNativeModules(folder, 'linux-x64', false)).toThrow('must hold prebuilds/linux-x64.node');
  add('build/Release/better_sqlite3.node');
  for (const standIn of [false, true])
    expect(() => checkNativeModules(folder, 'win32-x64', standIn)).toThrow('build/Release');
});

it('declares the glibc that its SQLite needs', () => {
  const versions = [
    ...read('node_modules/better-sqlite3/prebuilds/linux-x64.node').matchAll(/GLIBC_2\.(\d+)/g),
  ];
  const needed = `2.${Math.max(...versions.map(([, minor]) => Number(minor)))}`;
  expect(read('electron-builder.yml')).toContain(`libc6 (>= ${needed})`);
  for (const file of ['README.md', 'src-main/store/workspace.ts'])
    expect(read(file)).toContain(`glibc ${needed}`);
});
