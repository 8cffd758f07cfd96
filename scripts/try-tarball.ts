import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fail, ROOT, runQuietly } from './support';

// Installs what `npm pack` makes outside the checkout, as a user would, and writes a filing with it.
const npmScript = process.env['npm_execpath'] ?? fail('Run this with: npm test -- tarball');
const folder = fs.mkdtempSync(join(tmpdir(), 'tarifnik-tarball-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
const npm = (...args: string[]) =>
  runQuietly(process.execPath, [npmScript, '--loglevel=error', ...args], { cwd: folder });

npm('pack', ROOT);
const [tarball] = fs.readdirSync(folder);
fs.writeFileSync(join(folder, 'package.json'), '{}');
npm('install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`);
for (const unwanted of ['electron', 'better-sqlite3/build'])
  assert(!fs.existsSync(join(folder, 'node_modules', unwanted)), `The command line must not need ${unwanted}.`);

const tarifnik = (...args: string[]) => npm('exec', '--no', '--', 'tarifnik', ...args);
tarifnik('templates', 'death-cover', '--output', 'product.json');
tarifnik('filing', 'product.json', '--output', 'filing.pdf');
tarifnik('verify', 'filing.pdf');

// From a lock file, npm compiles any package that has a binding.gyp, unless the lock says otherwise. On Windows that
// needs Python and Visual Studio. Without `allowScripts` this is what an older npm does.
const {
  scripts: _scripts,
  allowScripts: _allowed,
  ...manifest
} = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8')) as Record<string, unknown>;
fs.writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
fs.copyFileSync(join(ROOT, 'package-lock.json'), join(folder, 'package-lock.json'));
npm('ci', '--omit=dev', '--prefer-offline', '--no-audit', '--no-fund');
assert(
  !fs.existsSync(join(folder, 'node_modules', 'better-sqlite3', 'build')),
  'npm ci must not run node-gyp.',
);
console.log('The tarball writes and verifies a filing, and npm ci compiles nothing.');
