import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { app, dialog } from 'electron';
import { backupsOf, restoreBackup, rotateBackups } from '../store/backups';
import { seedWorkspace } from '../store/seed';
import { openWorkspace, type Store } from '../store/workspace';
import { words } from '../text/language';
import { failure } from '../text/outcome';
import { refusal } from '../text/problem';
import { languageOf } from './context';
import type { Settings } from './settings';

export const WORKSPACE_FILTER = { name: 'Tarifnik', extensions: ['tarifnik'] };
const RECENT_KEPT = 8;
const [FIRST_BACKUP, BACKUP_INTERVAL] = [3000, 30 * 60_000];

export const usualWorkspace = (): string => join(app.getPath('userData'), 'workspace.tarifnik');

export const openOrCreate = (file: string, settings: Settings): Store =>
  openWorkspace(file, (fresh) => seedWorkspace(fresh, languageOf(settings)));

/** A workspace that is on an unmounted drive, or was cut to nothing, must not be replaced by a new one. */
export function openExisting(file: string, settings: Settings): Store {
  if (!existsSync(file))
    throw refusal(words(`The workspace ${file} was not found.`, `Рабочая область ${file} не найдена.`));
  if (statSync(file).size === 0)
    throw refusal(
      words(
        `The workspace ${file} is damaged: the file is empty. Restore a backup or open another.`,
        `Рабочая область ${file} повреждена: файл пуст. Восстановите резервную копию или откройте другую.`,
      ),
    );
  return openOrCreate(file, settings);
}

export function remember({ name }: Store, settings: Settings): void {
  settings.update({
    workspaces: [name, ...settings.values.workspaces.filter((file) => file !== name)].slice(0, RECENT_KEPT),
  });
}

/** Backs a workspace up soon after it opens and then from time to time, for as long as it stays open. */
export function keepBackedUp(store: Store, onFailure: (error: unknown) => void, delay = FIRST_BACKUP): void {
  setTimeout(() => {
    if (!store.open) return;
    rotateBackups(store).catch((error: unknown) => store.open && onFailure(error));
    keepBackedUp(store, onFailure, BACKUP_INTERVAL);
  }, delay).unref();
}

/** Opens the workspace or, where it cannot be, offers the ways forward until one works or the user leaves. */
export function openOrRecover(file: string, open: () => Store, settings: Settings): Store | undefined {
  const say = (en: string, ru: string) => words(en, ru)[languageOf(settings)];
  const [backup] = backupsOf(file);
  const chosen = (target: string | undefined) =>
    target ? (existsSync(target) ? openExisting : openOrCreate)(target, settings) : open();
  const ways: [string, () => Store][] = [
    [say('Try again', 'Повторить'), open],
    ...(backup
      ? [
          [
            say('Restore the latest backup', 'Восстановить последнюю копию'),
            () => restoreBackup(backup, file),
          ] satisfies [string, () => Store],
        ]
      : []),
    [
      say('Open another…', 'Открыть другую…'),
      () => chosen(dialog.showOpenDialogSync({ defaultPath: dirname(file), filters: [WORKSPACE_FILTER] })?.[0]),
    ],
    [
      say('Create a new one…', 'Создать новую…'),
      () =>
        chosen(
          dialog.showSaveDialogSync({
            defaultPath: join(dirname(usualWorkspace()), 'new.tarifnik'),
            filters: [WORKSPACE_FILTER],
          }),
        ),
    ],
  ];
  for (let attempt: (() => Store) | undefined = open; attempt;) {
    try {
      return attempt();
    } catch (error) {
      const answer = dialog.showMessageBoxSync({
        type: 'error',
        message: failure(error)
          .problems.map(({ message }) => message[languageOf(settings)])
          .join('\n'),
        detail: say('That file has been left as it was.', 'Этот файл оставлен без изменений.'),
        buttons: [...ways.map(([name]) => name), say('Quit', 'Выйти')],
        cancelId: ways.length,
        noLink: true,
      });
      attempt = ways[answer]?.[1];
    }
  }
  return undefined;
}
