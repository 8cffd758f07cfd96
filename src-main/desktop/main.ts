import { join, resolve } from 'node:path';
import { app, BrowserWindow, nativeTheme } from 'electron';
import { clearLeftovers } from '../files/temporary';
import { addBundledTables } from '../store/seed';
import { serveApi } from './api';
import { adopt } from './api/workspace';
import { Lane } from './lane';
import { restrictApplication, restrictSession } from './security';
import { Settings } from './settings';
import { createWindow, tell } from './window';
import { openExisting, openOrCreate, openOrRecover, remember, usualWorkspace } from './workspaces';

const here = import.meta.dirname;

/** The value of `--name=value` or `--name value`. */
function option(name: string): string | undefined {
  const index = process.argv.findIndex((argument) => argument.split('=')[0] === `--${name}`);
  return index < 0 ? undefined : process.argv[index]?.slice(name.length + 3) || process.argv[index + 1];
}

function start(): void {
  const settings = new Settings(join(app.getPath('userData'), 'settings.json'));
  nativeTheme.themeSource = settings.values.theme;
  restrictSession(join(here, '..', 'window'));
  const [named, last] = [option('workspace'), settings.values.workspaces[0]];
  const file = resolve(named ?? last ?? usualWorkspace());
  const open = named === undefined && last !== undefined ? openExisting : openOrCreate;
  const store = openOrRecover(file, () => open(file, settings), settings);
  if (!store) return app.quit();
  // A workspace named by the option serves this start alone.
  addBundledTables(store);
  if (named === undefined) remember(store, settings);

  const window = createWindow(settings, here);
  const script = new URL('worker.js', import.meta.url);
  const long = new Lane(script, (done) => tell(window, { kind: 'progress', done }));
  const context = {
    store,
    settings,
    window,
    lanes: { live: new Lane(script), preview: new Lane(script), review: new Lane(script), long },
  };
  serveApi(context);
  adopt(context);
  // After the first page, with which it would compete.
  window.webContents.once('did-finish-load', () => setTimeout(() => context.lanes.live.warm(), 300));
  for (const folder of [app.getPath('userData'), settings.values.exportFolder])
    if (folder) clearLeftovers(folder);
  app.on('will-quit', () => context.store.close());
}

function comeForward(): void {
  const [window] = BrowserWindow.getAllWindows();
  if (window?.isMinimized()) window.restore();
  window?.focus();
}

const dataFolder = option('user-data-dir');
if (dataFolder) app.setPath('userData', resolve(dataFolder));
if (app.requestSingleInstanceLock()) {
  restrictApplication();
  app.on('second-instance', comeForward);
  app.on('window-all-closed', () => app.quit());
  void app.whenReady().then(start);
} else app.quit();
