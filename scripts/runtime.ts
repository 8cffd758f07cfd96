import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMPILER_PACKAGES, requirePackages } from './debian';
import { STAND_IN_VERSION, standInExecutable } from './stand-in';
import { fail, isRoot, ROOT, run, runQuietly, toolScript } from './support';

export interface Runtime {
  official: boolean;
  executable: string;
  args: string[];
}

const DOWNLOAD_TIME = 5 * 60_000;

function officialExecutable(): string | undefined {
  const located = () => {
    const note = toolScript('electron/path.txt');
    const file = existsSync(note) ? join(toolScript('electron/dist'), readFileSync(note, 'utf8')) : '';
    return existsSync(file) ? file : undefined;
  };
  if (!located())
    spawnSync(process.execPath, [toolScript('electron/install.js')], {
      stdio: 'ignore',
      timeout: DOWNLOAD_TIME,
    });
  return located();
}

/** The official Electron when it is there or can be downloaded, else the stand-in. */
export async function chooseRuntime(): Promise<Runtime> {
  const args = isRoot ? ['--no-sandbox'] : [];
  const official = process.env['TARIFNIK_RUNTIME'] === 'stand-in' ? undefined : officialExecutable();
  if (official) return { official: true, executable: official, args: [ROOT, ...args] };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    fail('Electron could not be downloaded. Check the connection, or set ELECTRON_MIRROR, and try again.');
  }
  console.error(`The official Electron is not available here; using a stand-in, Electron ${STAND_IN_VERSION}.`);
  return { official: false, executable: await standInExecutable(), args };
}

export const nodeNeedsSqliteBuild = Number(process.versions['napi']) < 10;
export const sqliteIsBuilt = (): boolean =>
  existsSync(toolScript('better-sqlite3/build/Release/better_sqlite3.node'));

/** better-sqlite3's own binaries need Node-API 10, which Node 20 and the stand-in lack. One build serves both. */
export function buildSqlite(): void {
  if (sqliteIsBuilt()) return;
  if (process.platform === 'win32')
    fail('On Windows, the tests of the store need Node 22 or later. The application itself does not.');
  requirePackages(COMPILER_PACKAGES);
  console.error('Building SQLite for this runtime, once; it takes about a minute.');
  // Where Node was installed with its headers, they need not be downloaded.
  const prefix = join(process.execPath, '..', '..');
  const headers = existsSync(join(prefix, 'include', 'node', 'node_api.h')) ? [`--nodedir=${prefix}`] : [];
  runQuietly(
    process.execPath,
    [
      toolScript('node-gyp/bin/node-gyp.js'),
      'rebuild',
      '--release',
      '--force_build=1',
      '--jobs=max',
      '--loglevel=error',
      ...headers,
    ],
    {
      cwd: toolScript('better-sqlite3'),
      env: { ...process.env, CXXFLAGS: '-UNAPI_VERSION -DNAPI_EXPERIMENTAL' },
    },
  );
}

export const lacksDisplay =
  process.platform === 'linux' && !process.env['DISPLAY'] && !process.env['WAYLAND_DISPLAY'];

/** Runs a Node script that opens the window, under Xvfb where there is no display. */
export function runWithWindow(runtime: Runtime, args: string[]): void {
  const env = { ...process.env, TARIFNIK_LAUNCH: JSON.stringify(runtime) };
  if (lacksDisplay) run('xvfb-run', ['-a', '-s', '-screen 0 1920x1200x24', process.execPath, ...args], { env });
  else run(process.execPath, args, { env });
}
