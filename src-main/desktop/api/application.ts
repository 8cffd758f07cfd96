import { app, nativeTheme } from 'electron';
import { languageOf, type Context } from '../context';
import { preferencesSchema } from '../settings';
import { method, nothing } from './method';

const environment = ({ settings, store }: Context) => ({
  preferences: preferencesSchema.parse(settings.values),
  language: languageOf(settings),
  workspace: store.name,
  version: app.getVersion(),
});

export const applicationApi = {
  environment: method(nothing, environment),

  setPreferences: method(preferencesSchema, (context, preferences) => {
    context.settings.update(preferences);
    nativeTheme.themeSource = preferences.theme;
    return environment(context);
  }),

  cancel: method(nothing, ({ lanes }) => lanes.long.cancel()),
};
