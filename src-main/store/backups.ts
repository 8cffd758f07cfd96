import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join, parse } from 'node:path';
import { localDate } from '../files/clock';
import { isSameFile } from '../files/disk';
import { discard, ifPossible, putInPlace, replaceFile, temporaryBeside } from '../files/temporary';
import { words } from '../text/language';
import { refusal } from '../text/problem';
import { setLogsAside } from './sqlite';
import { explained, openWorkspace, refuseIfOpenElsewhere, refuseIfTaken, type Store } from './workspace';

const DAYS_KEPT = 10;

export const backupFolder = (workspace: string): string => `${workspace}.backups`;

function refuseIfOpen(file: string, workspace: string): void {
  if (isSameFile(file, workspace))
    throw refusal(
      words(
        'That is the open workspace itself; choose another file.',
        'Это сама открытая рабочая область; выберите другой файл.',
      ),
    );
}

/** Copied beside the target and renamed, so that an earlier backup is never left half overwritten. */
export async function backUp(store: Store, file: string): Promise<void> {
  refuseIfOpen(file, store.name);
  refuseIfOpenElsewhere(file);
  const temporary = temporaryBeside(file);
  try {
    // better-sqlite3 reports a missing folder with no error code, so the file is made here.
    writeFileSync(temporary, '', { flag: 'wx' });
    await store.backup(temporary);
    setLogsAside(file);
    putInPlace(temporary, file);
  } catch (error) {
    discard(temporary);
    throw explained(file, error);
  }
}

/** The automatic backups of a workspace, newest first. */
export function backupsOf(workspace: string): string[] {
  const folder = backupFolder(workspace);
  let names: string[];
  try {
    names = readdirSync(folder).filter((name) => /^\d{4}-\d\d-\d\d\.tarifnik$/.test(name));
  } catch {
    return [];
  }
  return names
    .sort()
    .reverse()
    .map((name) => join(folder, name));
}

/** One file for each day of work, for the last ten such days. */
export async function rotateBackups(store: Store, now = new Date()): Promise<void> {
  refuseIfTaken(store);
  const folder = backupFolder(store.name);
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw explained(folder, error);
  }
  await backUp(store, join(folder, `${localDate(now)}.tarifnik`));
  for (const old of backupsOf(store.name).slice(DAYS_KEPT)) ifPossible(() => rmSync(old));
}

/** Opens a copy of the backup as a new workspace beside `workspace`. Neither of the two is touched. */
export function restoreBackup(backup: string, workspace: string): Store {
  refuseIfOpen(backup, workspace);
  const { dir, name } = parse(workspace);
  const stem = join(dir, name.replace(/-restored-\d+$/, ''));
  let number = 1;
  while (existsSync(`${stem}-restored-${number}.tarifnik`)) number++;
  const file = `${stem}-restored-${number}.tarifnik`;
  try {
    setLogsAside(file);
    replaceFile(file, (temporary) => {
      copyFileSync(backup, temporary);
      // The copy of a read-only backup would be read-only too.
      chmodSync(temporary, statSync(temporary).mode | 0o200);
    });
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
