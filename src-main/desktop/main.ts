import { join, resolve } from 'node:path';
import { app, dialog, Menu, nativeTheme } from 'electron';
import { seedWorkspace } from '../store/seed';
import { openWorkspace } from '../store/workspace';
import { failure } from '../text/outcome';
import { serveApi } from './api';
import { languageOf } from './context';
import { Lane } from './lane';
import { restrictApplication, restrictSession } from './security';
import { Settings } from './settings';
import { createWindow, tell } from './window';

const here = import.meta.dirname;

/** The value of `--name=value` or `--name value`. */
function option(name: string): string | undefined {
  const index = process.argv.findIndex((argument) => argument.split('=')[0] === `--${name}`);
  return index < 0 ? undefined : process.argv[index]?.slice(name.length + 3) || process.argv[index + 1];
}

function start(): void {
  const settings = new Settings(join(app.getPath('userData'), 'settings.json'));
  nativeTheme.themeSource = settings.values.theme;
  Menu.setApplicationMenu(null);
  restrictSession(join(here, '..', 'window'));
  try {
    const file = resolve(option('workspace') ?? join(app.getPath('userData'), 'workspace.tarifnik'));
    const store = openWorkspace(file, (fresh) => seedWorkspace(fresh, languageOf(settings)));
    const window = createWindow(settings, join(here, 'preload.cjs'));
    const script = new URL('worker.js', import.meta.url);
    const long = new Lane(script, (done) => tell(window, { kind: 'progress', done }));
    const lanes = { live: new Lane(script), preview: new Lane(script), long };
    serveApi({ store, settings, lanes, window });
    lanes.live.warm();
    app.on('will-quit', () => store.close());
  } catch (error) {
    const outcome = failure(error);
    if (!outcome.ok)
      dialog.showErrorBox(
        'Tarifnik',
        outcome.problems.map(({ message }) => message[languageOf(settings)]).join('\n'),
      );
    app.quit();
  }
}

const dataFolder = option('user-data-dir');
if (dataFolder) app.setPath('userData', resolve(dataFolder));
restrictApplication();
app.on('window-all-closed', () => app.quit());
void app.whenReady().then(start);
