import {
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join, parse } from 'node:path';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import { explained, openWorkspace, type Store } from './workspace';

const DAYS_KEPT = 10;

export const backupFolder = (workspace: string): string => `${workspace}.backups`;

/** Copied beside the target and renamed, so that an earlier backup is never left half overwritten. */
export async function backUp(store: Store, file: string): Promise<void> {
  if (existsSync(file) && isSameFile(file, store.name)) {
    throw refusal(
      words(
        'That is the open workspace itself; choose another file.',
        'Это сама открытая рабочая область; выберите другой файл.',
      ),
    );
  }
  const partial = `${file}.partial`;
  try {
    rmSync(partial, { force: true });
    await store.backup(partial);
    renameSync(partial, file);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw explained(file, error);
  }
}

export function isSameFile(one: string, other: string): boolean {
  const [first, second] = [statSync(one, { bigint: true }), statSync(other, { bigint: true })];
  return first.dev === second.dev && first.ino === second.ino;
}

/** The automatic backups of a workspace, newest first. */
export function backupsOf(workspace: string): string[] {
  const folder = backupFolder(workspace);
  const names = existsSync(folder)
    ? readdirSync(folder).filter((name) => /^\d{4}-\d\d-\d\d\.tarifnik$/.test(name))
    : [];
  return names
    .sort()
    .reverse()
    .map((name) => join(folder, name));
}

/** One file for each day of work, for the last ten such days. */
export async function rotateBackups(store: Store, now = new Date()): Promise<void> {
  const folder = backupFolder(store.name);
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) if (name.includes('.partial')) rmSync(join(folder, name));
  await backUp(store, join(folder, `${now.toISOString().slice(0, 10)}.tarifnik`));
  for (const old of backupsOf(store.name).slice(DAYS_KEPT)) rmSync(old);
}

/** Opens a copy of the backup as a new workspace beside `workspace`. Neither of the two is touched. */
export function restoreBackup(backup: string, workspace: string): Store {
  const { dir, name } = parse(workspace);
  const stem = join(dir, name.replace(/-restored-\d+$/, ''));
  let number = 1;
  while (existsSync(`${stem}-restored-${number}.tarifnik`)) number++;
  const file = `${stem}-restored-${number}.tarifnik`;
  try {
    copyFileSync(backup, file, constants.COPYFILE_EXCL);
    return openWorkspace(
      file,
      () => {
        throw refusal(words(`${backup} is empty.`, `Файл ${backup} пуст.`));
      },
      undefined,
      backup,
    );
  } catch (error) {
    if (existsSync(file)) rmSync(file);
    throw explained(file, error);
  }
}
