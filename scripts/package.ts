import { Arch, build, type Configuration } from 'electron-builder';
import { checkNativeModules } from './native-modules';
import { buildSqlite, chooseRuntime } from './runtime';
import { STAND_IN_VERSION, standInFolder } from './stand-in';
import { fail, ROOT, run, toolScript } from './support';

// npm run package                    the application in a folder under release/
// npm run package -- --installers    this system's installers too, on the official Electron only
const installers = process.argv.includes('--installers');

async function standInConfiguration(): Promise<Configuration> {
  buildSqlite();
  const sqlite = 'node_modules/better-sqlite3/build/Release';
  return {
    electronDist: await standInFolder(),
    electronVersion: STAND_IN_VERSION,
    files: [{ from: sqlite, to: sqlite, filter: ['better_sqlite3.node'] }],
  };
}

const { official } = await chooseRuntime();
if (installers && !official) fail('Installers are made only with the official Electron.');
run(process.execPath, [toolScript('tsx/dist/cli.mjs'), 'scripts/build.ts']);
await build({
  projectDir: ROOT,
  dir: !installers,
  publish: 'never',
  config: {
    ...(official ? { electronDist: toolScript('electron/dist') } : await standInConfiguration()),
    afterPack: ({ appOutDir, electronPlatformName, arch }) =>
      checkNativeModules(appOutDir, `${electronPlatformName}-${Arch[arch]}`, !official),
  },
});
if (!official)
  console.error('This package holds the stand-in Electron. It is for tests only: do not distribute it.');
