import type { Preferences } from '@main/desktop/settings';
import { labelIn, words, type Label, type Language } from '@main/text/language';
import { call, type ResultOf } from './api';

class Environment {
  current = $state.raw<ResultOf<'environment'>>({
    preferences: { language: 'system', theme: 'system', editorWidth: 470, hideSteps: false },
    language: 'en',
    workspace: '',
    workspaceName: '',
    restored: undefined,
    version: '',
  });

  get language(): Language {
    return this.current.language;
  }

  async load(): Promise<void> {
    const outcome = await call('environment');
    if (outcome.ok) this.current = outcome.value;
  }

  async prefer(changes: Partial<Preferences>): Promise<void> {
    const outcome = await call('setPreferences', { ...this.current.preferences, ...changes });
    if (outcome.ok) this.current = outcome.value;
  }
}

export const environment = new Environment();

/** The window's text in the user's language. Both versions are required, so none can be forgotten. */
export const t = (en: string, ru: string): string => words(en, ru)[environment.language];

export const say = (label: Label): string => labelIn(label, environment.language);
