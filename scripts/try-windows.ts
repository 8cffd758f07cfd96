import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from './bundle';
import { condaPackage } from './conda';
import { requirePackages, WINE_PACKAGES } from './debian';
import { fail, ROOT, run, runQuietly } from './support';

// Runs test/windows on Windows Node: by itself on Windows, and elsewhere under Wine.

// Inside the checkout, so that it finds the packages that are not bundled.
const folder = join(ROOT, 'dist', 'windows');
fs.rmSync(folder, { recursive: true, force: true });
await bundle('test/windows/checks.ts', folder, 'checks.js');

function underWine(): void {
  const node =
    condaPackage('nodejs', '22.22.2', '--platform=win-64', '--no-deps') ??
    fail('Windows Node comes from conda-forge. Install micromamba, and try again.');
  requirePackages(WINE_PACKAGES);
  const home = fs.mkdtempSync(join(tmpdir(), 'tarifnik-wine-'));
  const env = {
    ...process.env,
    WINEPREFIX: join(home, 'prefix'),
    WINEDEBUG: '-all',
    LC_ALL: '',
    LANG: 'C.UTF-8',
  };
  const log = join(home, 'log');
  process.on('exit', () => {
    if (fs.existsSync(log)) process.stdout.write(fs.readFileSync(log));
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  runQuietly('wine', ['winecfg', '-v', 'win10'], { env });
  // Under Wine, Node cannot open a pipe as its standard stream.
  const output = fs.openSync(log, 'w');
  run('wine', [join(node, 'node.exe'), 'checks.js'], {
    env,
    cwd: folder,
    stdio: ['ignore', output, output],
  });
}

if (process.platform === 'win32') run(process.execPath, ['checks.js'], { cwd: folder });
else underWine();
