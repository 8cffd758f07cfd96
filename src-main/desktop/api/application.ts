import { readFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { app, nativeTheme } from 'electron';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import { languageOf, type Context } from '../context';
import { showMenu } from '../menu';
import { preferencesSchema } from '../settings';
import { method, nothing } from './method';

const environment = ({ settings, store }: Context) => ({
  preferences: preferencesSchema.parse(settings.values),
  language: languageOf(settings),
  workspace: store.name,
  workspaceName: parse(store.name).name,
  restored: settings.values.restored?.workspace === store.name ? settings.values.restored : undefined,
  version: app.getVersion(),
});

export const applicationApi = {
  environment: method(nothing, environment),

  setPreferences: method(preferencesSchema, (context, preferences) => {
    context.settings.update(preferences);
    nativeTheme.themeSource = preferences.theme;
    showMenu(context);
    return environment(context);
  }),

  licences: method(nothing, () => readFile(join(app.getAppPath(), 'dist', 'window', 'licences.txt'), 'utf8')),

  /** Prints the sheets that the window has laid out for print, through the system's dialog. */
  print: method(nothing, async ({ window }) => {
    const options = { pageSize: 'A4', margins: { marginType: 'none' }, scaleFactor: 100 } as const;
    const fault = await new Promise<string>((resolve) =>
      window.webContents.print(options, (done, reason) => resolve(done ? '' : reason)),
    );
    if (fault && !/cancel/i.test(fault))
      throw refusal(
        words(
          `Nothing was printed; check that a printer is set up (${fault}).`,
          `Печать не выполнена; проверьте, настроен ли принтер (${fault}).`,
        ),
      );
  }),

  cancel: method(nothing, ({ lanes }) => lanes.long.cancel()),
};
