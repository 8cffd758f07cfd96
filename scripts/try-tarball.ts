import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fail, ROOT, run } from './support';

// Installs what `npm pack` makes outside the checkout, as a user would, and writes a filing with it.
const npmScript = process.env['npm_execpath'] ?? fail('Run this with: npm test -- tarball');
const folder = fs.mkdtempSync(join(tmpdir(), 'tarifnik-tarball-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
const npm = (...args: string[]) =>
  run(process.execPath, [npmScript, '--loglevel=error', ...args], { cwd: folder });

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
