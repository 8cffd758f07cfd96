import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import * as z from 'zod';
import { localDate } from '../../files/clock';
import { isSameFile } from '../../files/disk';
import { backUp, backupFolder, restoreBackup } from '../../store/backups';
import { addBundledTables } from '../../store/seed';
import type { Store } from '../../store/workspace';
import { words } from '../../text/language';
import { failure } from '../../text/outcome';
import { refusal } from '../../text/problem';
import type { Context } from '../context';
import { chooseSource, chooseTarget } from '../dialogs';
import { showMenu } from '../menu';
import { tell } from '../window';
import { keepBackedUp, openExisting, openOrCreate, remember, WORKSPACE_FILTER } from '../workspaces';
import { method, nothing } from './method';

/** What follows the opening of any workspace. */
export function adopt(context: Context): void {
  showMenu(context);
  keepBackedUp(context.store, (error) =>
    tell(context.window, { kind: 'backupFailed', problems: failure(error).problems }),
  );
}

/** The new one is open before the old one is let go, so a failure changes nothing. */
function switchTo(context: Context, store: Store): void {
  context.lanes.long.cancel();
  context.store.close();
  context.store = store;
  addBundledTables(store);
  remember(store, context.settings);
  adopt(context);
  context.window.reload();
}

function openUnlessOpen(context: Context, file: string | undefined): void {
  if (file && !isSameFile(file, context.store.name)) switchTo(context, openExisting(file, context.settings));
}

export const workspaceApi = {
  openWorkspace: method(nothing, async (context) =>
    openUnlessOpen(context, await chooseSource(context, [WORKSPACE_FILTER])),
  ),

  openRecentWorkspace: method(z.int().min(0), (context, index) =>
    openUnlessOpen(context, context.settings.values.workspaces[index]),
  ),

  newWorkspace: method(nothing, async (context) => {
    const file = await chooseTarget(context, 'Tarifnik', WORKSPACE_FILTER);
    if (!file) return;
    if (existsSync(file))
      throw refusal(
        words(
          `${file} already exists, and a workspace is never overwritten. Choose another name.`,
          `Файл ${file} уже существует, а рабочие области не перезаписываются. Выберите другое имя.`,
        ),
      );
    switchTo(context, openOrCreate(file, context.settings));
  }),

  backUp: method(nothing, async (context) => {
    const file = await chooseTarget(context, `Tarifnik ${localDate()}`, WORKSPACE_FILTER);
    if (file) await backUp(context.store, file);
    return file;
  }),

  restore: method(nothing, async (context) => {
    const file = await chooseSource(context, [WORKSPACE_FILTER], backupFolder(context.store.name));
    if (!file) return;
    const store = restoreBackup(file, context.store.name);
    context.settings.update({
      restored: { workspace: store.name, backup: basename(file), from: context.store.name },
    });
    switchTo(context, store);
  }),

  /** The user stays in the restored copy, or goes back. */
  settleRestore: method(z.enum(['stay', 'back']), (context, choice) => {
    if (choice === 'back') openUnlessOpen(context, context.settings.values.restored?.from);
    context.settings.update({ restored: undefined });
  }),
};
