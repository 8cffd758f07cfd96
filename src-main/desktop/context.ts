import { app, type BrowserWindow } from 'electron';
import type { Store } from '../store/workspace';
import { languageOfLocale, type Language } from '../text/language';
import type { Lane } from './lane';
import type { Settings } from './settings';

/** What the main process's handlers share. */
export interface Context {
  store: Store;
  settings: Settings;
  window: BrowserWindow;
  /** Separate threads, so that a long document never delays the live rates. */
  lanes: Record<'live' | 'preview' | 'review' | 'long', Lane>;
}

export const languageOf = ({ values }: Settings): Language =>
  values.language === 'system' ? languageOfLocale(app.getLocale()) : values.language;
